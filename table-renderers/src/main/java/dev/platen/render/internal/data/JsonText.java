package dev.platen.render.internal.data;

import dev.platen.layout.Adapter;
import dev.platen.layout.Cell;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.layout.internal.object.Depth;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Times;
import dev.platen.render.input.RecordKeys;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells values as JSON, indented or on one line. */
public final class JsonText {
  private final StringBuilder text;
  private final Adapter adapter;
  private final boolean indents;
  private final boolean raw;
  private final List<String> path = new ArrayList<>();
  private int depth;
  private boolean empty;

  public JsonText(StringBuilder text, Adapter adapter, boolean indents, boolean raw) {
    this.text = text;
    this.adapter = adapter;
    this.indents = indents;
    this.raw = raw;
  }

  public void open(char bracket) {
    depth++;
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
    String time = value instanceof String ? null : Times.text(value);
    String plain = time != null ? time : Unstyled.text(value);
    return raw ? plain : Text.strip(plain);
  }

  public void value(@Nullable Object given) {
    Object value = Plain.of(given);
    if (value instanceof String) {
      string(keyText(value));
    } else if (value == null
        || value instanceof Boolean
        || value instanceof Long
        || value instanceof Integer) {
      text.append(value);
    } else if (value instanceof CharSequence) {
      string(keyText(value.toString()));
    } else if (value instanceof Number) {
      number(Unstyled.text(value));
    } else if (value instanceof Collection<?> items) {
      array(items);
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
      valueAt("[]", item);
    }
    close(']');
  }

  private void valueAt(String key, @Nullable Object value) {
    path.add(key);
    Depth.check(path);
    value(value);
    path.remove(path.size() - 1);
  }

  private void object(Object value) {
    Map<String, @Nullable Object> properties = adapter.properties(value).orElse(null);
    if (properties == null && value instanceof Record) {
      members(List.of(), List.of());
    } else if (properties == null) {
      string(keyText(value));
    } else {
      members(new ArrayList<>(properties.keySet()), new ArrayList<>(properties.values()));
    }
  }

  private void table(Table table) {
    TableRecords records = TableRecords.of(table);
    List<Object> items = new ArrayList<>();
    for (List<List<@Nullable Object>> section : List.of(table.rows(), table.footer())) {
      for (List<@Nullable Object> cells : section) {
        items.add(table.header().isEmpty() ? cells : records.record(cells));
      }
    }
    array(items);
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
      valueAt(keys.get(i), values.get(i));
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
