package dev.platen.functions.internal.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of one column of {@code table TEMPLATE}. As in Docker, a column of several fields is
 * headed by its own text with each field's title in place of its value. A column of one field is
 * headed by the title alone, and one with a condition or a loop by its last field's.
 */
final class ColumnHeader {
  private static final List<String> BLOCKS = List.of("if ", "with ", "range ", "else", "end");

  private final StringBuilder whole = new StringBuilder();
  private String last = "";
  private int fields;
  private boolean straight = true;
  private boolean trimming;

  void addText(char c) {
    trimming &= Character.isWhitespace(c);
    if (!trimming && c != '\n') {
      whole.append(c);
    }
  }

  /** Adds the titles of something that is not understood further. */
  void addTitles(List<String> titles) {
    if (!titles.isEmpty()) {
      last = titles.get(titles.size() - 1);
      straight = false;
    }
  }

  void addAction(String action, List<String> titles) {
    boolean trimsBefore = action.startsWith("{{- ");
    if (trimsBefore) {
      whole.setLength(whole.toString().stripTrailing().length());
    }
    trimming = action.endsWith(" -}}");
    String body = action.substring(trimsBefore ? 3 : 2).strip();
    for (String block : BLOCKS) {
      straight &= !body.startsWith(block);
    }
    if (!titles.isEmpty()) {
      last = spelt(body, titles);
      whole.append(last);
      fields++;
    }
  }

  String text() {
    return straight && fields > 1 ? whole.toString() : last;
  }

  /** Of Docker's functions, only {@code pad} and {@code printf} shape a header. */
  private static String spelt(String body, List<String> titles) {
    String title = titles.get(titles.size() - 1);
    if (body.startsWith("pad ")) {
      Matcher sides = Pattern.compile("\\s(\\d{1,3})\\s+(\\d{1,3})\\s*-?}}$").matcher(body);
      return sides.find()
          ? " ".repeat(Integer.parseInt(sides.group(1)))
              + title
              + " ".repeat(Integer.parseInt(sides.group(2)))
          : title;
    }
    if (body.startsWith("printf \"") && titles.size() > 1) {
      String format = body.split("\"", -1)[1];
      String[] texts = format.split("%[-+# 0-9.]*[a-zA-Z]", -1);
      if (texts.length == titles.size() + 1 && format.indexOf('\\') < 0) {
        StringBuilder header = new StringBuilder(texts[0]);
        for (int i = 0; i < titles.size(); i++) {
          header.append(titles.get(i)).append(texts[i + 1]);
        }
        return header.toString().replace("%%", "%");
      }
    }
    return title;
  }
}
