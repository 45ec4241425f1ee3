package dev.platen.render.internal.data;

import dev.platen.layout.Adapter;
import dev.platen.layout.Cell;
import dev.platen.layout.CellFormatter;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.render.input.RecordKeys;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Spells values as JSON, indented or on one line. */
public final class JsonText {
  /** Past what the readers take, and well within a thread's stack. */
  private static final int DEEPEST = 1024;

  private static final CellFormatter UNSTYLED = CellFormatter.of(Table.builder().row("").build());

  private final StringBuilder text;
  private final Adapter adapter;
  private final boolean indents;
  private final boolean raw;
  private int depth;
  private boolean empty;

  public JsonText(StringBuilder text, Adapter adapter, boolean indents, boolean raw) {
    this.text = text;
    this.adapter = adapter;
    this.indents = indents;
    this.raw = raw;
  }

  /** Returns each column's header cells joined by dots, or no names without a header. */
  static List<String> names(Table table) {
    List<List<@Nullable Object>> header = table.header();
    if (header.size() < 2) {
      return header.isEmpty() ? List.of() : table.columnNames();
    }
    String[] names = new String[table.columnCount()];
    Arrays.fill(names, "");
    for (int row = 0; row < header.size(); row++) {
      List<@Nullable Object> cells = header.get(row);
      String name = "";
      for (int column = 0; column < names.length; column++) {
        // Above the last row, an empty place over a named column lies in the span on its left.
        boolean spanned =
            cells.get(column) == null
                && row + 1 < header.size()
                && header.get(row + 1).get(column) != null;
        name = spanned ? name : Text.strip(plainText(cells.get(column)));
        names[column] += names[column].isEmpty() || name.isEmpty() ? name : "." + name;
      }
    }
    return List.of(names);
  }

  public void open(char bracket) {
    if (++depth > DEEPEST) {
      throw new IllegalArgumentException(
          "the data has a cycle, or nests deeper than " + DEEPEST + " levels");
    }
    text.append(bracket);
    empty = true;
  }

  public void item() {
    if (!empty) {
      text.append(',');
    }
    breakLine();
    empty = false;
  }

  void key(String key) {
    item();
    string(key);
    text.append(indents ? ": " : ":");
  }

  public void close(char bracket) {
    depth--;
    if (!empty) {
      breakLine();
    }
    text.append(bracket);
    empty = false;
  }

  String keyText(@Nullable Object value) {
    return raw ? plainText(value) : Text.strip(plainText(value));
  }

  public void value(@Nullable Object value) {
    if (value == null
        || value instanceof Boolean
        || value instanceof Long
        || value instanceof Integer) {
      text.append(value);
    } else if (value instanceof CharSequence) {
      string(keyText(value.toString()));
    } else if (value instanceof Number
        || value instanceof OptionalInt
        || value instanceof OptionalLong
        || value instanceof OptionalDouble) {
      number(plainText(value));
    } else if (value instanceof Collection<?> items) {
      array(items);
    } else if (value instanceof Optional<?> optional) {
      value(optional.orElse(null));
    } else if (value instanceof Cell cell) {
      value(cell.value());
    } else if (value instanceof Table table) {
      table(table);
    } else if (value.getClass().isArray()) {
      @Nullable Object[] items = new Object[Array.getLength(value)];
      Arrays.setAll(items, index -> Array.get(value, index));
      array(Arrays.asList(items));
    } else {
      object(value);
    }
  }

  private void array(Collection<?> items) {
    open('[');
    for (Object item : items) {
      item();
      value(item);
    }
    close(']');
  }

  private void object(Object value) {
    Map<String, @Nullable Object> properties = adapter.properties(value).orElse(null);
    if (properties == null) {
      string(keyText(value));
    } else {
      members(new ArrayList<>(properties.keySet()), new ArrayList<>(properties.values()));
    }
  }

  private void table(Table table) {
    List<String> names = names(table);
    List<List<@Nullable Object>> rows = new ArrayList<>(table.rows());
    rows.addAll(table.footer());
    open('[');
    for (List<@Nullable Object> cells : rows) {
      item();
      if (names.isEmpty()) {
        array(cells);
      } else {
        members(RecordKeys.of(names, names.size()), cells);
      }
    }
    close(']');
  }

  private void members(List<String> names, List<@Nullable Object> values) {
    List<String> keys = names;
    for (String name : names) {
      if (!raw && name.indexOf('\u001b') >= 0) {
        // Without their colours, two names may be one.
        keys = RecordKeys.of(names.stream().map(Text::strip).toList(), names.size());
        break;
      }
    }
    open('{');
    for (int i = 0; i < keys.size(); i++) {
      key(keys.get(i));
      value(values.get(i));
    }
    close('}');
  }

  private void number(String digits) {
    if (digits.isEmpty()) {
      text.append("null");
    } else if (isNumber(digits)) {
      text.append(digits);
    } else {
      string(digits);
    }
  }

  /**
   * Control characters, C1 too, and halves of surrogate pairs are escaped, so none reach a screen.
   */
  private void string(String value) {
    text.append('"');
    int from = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (Character.isHighSurrogate(c)
          && Character.isSupplementaryCodePoint(value.codePointAt(i))) {
        i++;
      } else if (c == '"' || c == '\\' || Character.isISOControl(c) || Character.isSurrogate(c)) {
        text.append(value, from, i).append('\\');
        int brief = "\"\\\n\r\t".indexOf(c);
        if (brief >= 0) {
          text.append("\"\\nrt".charAt(brief));
        } else {
          text.append('u').append(HexFormat.of().toHexDigits(c));
        }
        from = i + 1;
      }
    }
    text.append(from == 0 ? value : value.substring(from)).append('"');
  }

  private void breakLine() {
    if (indents) {
      text.append('\n');
      for (int i = 0; i < depth; i++) {
        text.append("  ");
      }
    }
  }

  private static String plainText(@Nullable Object value) {
    return value instanceof String text ? text : UNSTYLED.text(Section.BODY, 0, 0, value);
  }

  private static boolean isNumber(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int at = afterDigits(text, first);
    if (at < 0 || (text.charAt(first) == '0' && at > first + 1)) {
      return false;
    }
    if (text.startsWith(".", at)) {
      at = afterDigits(text, at + 1);
    }
    if (text.regionMatches(true, at, "e", 0, 1)) {
      at =
          afterDigits(
              text, at + (text.startsWith("+", at + 1) || text.startsWith("-", at + 1) ? 2 : 1));
    }
    return at == text.length();
  }

  /** Returns where a run of digits ends, or -1 if none starts here. */
  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at == from ? -1 : at;
  }
}
