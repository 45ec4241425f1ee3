package dev.platen.functions.internal.format;

import dev.platen.template.FieldReference;
import dev.platen.template.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The header line of a table in Docker's or kubectl's manner. */
final class Headers {
  static final int DOCKER_WIDTH = 10;
  static final int KUBECTL_WIDTH = 6;

  private Headers() {}

  /** Returns a field's name in upper case with its words apart: CreatedAt gives CREATED AT. */
  static String title(String field) {
    StringBuilder title = new StringBuilder();
    boolean parted = false;
    for (int i = 0; i < field.length(); i++) {
      char c = field.charAt(i);
      if (c == '-' || c == '_' || Character.isWhitespace(c)) {
        parted = true;
      } else {
        title.append(!title.isEmpty() && (parted || startsWord(field, i)) ? " " : "").append(c);
        parted = false;
      }
    }
    return title.toString().toUpperCase(Locale.ROOT);
  }

  /** A word starts at a capital after a small letter or a digit, and where an acronym ends. */
  private static boolean startsWord(String name, int at) {
    char before = name.charAt(at - 1);
    boolean endsAcronym =
        Character.isUpperCase(before)
            && at + 2 < name.length()
            && Character.isLowerCase(name.charAt(at + 1))
            && Character.isLowerCase(name.charAt(at + 2));
    return Character.isUpperCase(name.charAt(at))
        && (Character.isLowerCase(before) || Character.isDigit(before) || endsAcronym);
  }

  /** Returns the header of each tab-separated column in a template's first line. */
  static List<String> of(String source, List<FieldReference> references) {
    NavigableMap<Integer, String> fields = new TreeMap<>();
    for (FieldReference reference : references) {
      fields.put(offset(source, reference.position()), title(reference.key()));
    }
    List<String> headers = new ArrayList<>();
    ColumnHeader column = new ColumnHeader();
    int at = 0;
    while (at < source.length() && (source.charAt(at) != '\n' || fields.lowerKey(at) == null)) {
      boolean action = source.startsWith("{{", at);
      int end = action ? SpecText.endOfAction(source, at) : at + 1;
      int tabs = action ? SpecText.quotedTabs(source, at, end) : source.charAt(at) == '\t' ? 1 : 0;
      List<String> titles = List.copyOf(fields.subMap(at, end).values());
      if (tabs > 0 && (titles.isEmpty() || titles.size() == tabs + 1)) {
        // An action such as printf "%s\t%s" .A .B has a field for each of its columns.
        for (int i = 0; i <= tabs; i++) {
          column.addTitles(titles.isEmpty() ? titles : titles.subList(i, i + 1));
          if (i < tabs) {
            headers.add(column.text());
            column = new ColumnHeader();
          }
        }
      } else if (action) {
        column.addAction(source.substring(at, end), titles);
      } else if (titles.isEmpty()) {
        column.addText(source.charAt(at));
      } else {
        column.addTitles(titles);
      }
      at = end;
    }
    headers.add(column.text());
    return headers;
  }

  private static int offset(String source, Position position) {
    int lineStart = 0;
    for (int line = 1; line < position.line(); line++) {
      lineStart = source.indexOf('\n', lineStart) + 1;
    }
    return source.offsetByCodePoints(lineStart, position.column() - 1);
  }
}
