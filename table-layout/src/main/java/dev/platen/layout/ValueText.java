package dev.platen.layout;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Depth;
import dev.platen.layout.internal.object.Secrets;
import dev.platen.layout.internal.object.Times;
import dev.platen.layout.internal.text.JsonScalars;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells any value as plain text. */
final class ValueText {
  private final StringBuilder text = new StringBuilder();
  private Adapter adapter;
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> path = new ArrayList<>();

  /** Set inside an object or a list of them, where texts are quoted. */
  private boolean json;

  private ValueText(Adapter adapter) {
    this.adapter = adapter;
  }

  static String of(@Nullable Object value) {
    return of(value, Adapter.defaults());
  }

  /**
   * Returns a value's text: nothing for null, JSON for objects and lists of them, and {@code [a,
   * b]} for other lists.
   *
   * @throws IllegalArgumentException if the value contains itself
   */
  static String of(@Nullable Object wrapped, Adapter adapter) {
    Object value = Values.unwrap(wrapped);
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Number number) {
      return Decimals.text(number);
    }
    if (value == null) {
      return "";
    }
    if (value instanceof Date date) {
      return Times.text(date);
    }
    if (value instanceof Calendar) {
      return String.valueOf(Times.text(value));
    }
    if (value instanceof Map.Entry && !ClassShape.isObject(value)) {
      return Secrets.text(value);
    }
    if (!Values.isList(value) && !ClassShape.isObject(value) && !(value instanceof Table)) {
      return String.valueOf(value.toString());
    }
    ValueText writer = new ValueText(adapter);
    writer.write(value);
    return writer.text.toString();
  }

  private void write(@Nullable Object wrapped) {
    Object value = Values.unwrap(wrapped);
    if (value != null
        && (value instanceof Table || Values.isList(value) || ClassShape.isObject(value))) {
      if (!enclosing.add(value)) {
        throw new IllegalArgumentException(
            "the data has a cycle: "
                + String.join(".", path)
                + " leads back to a "
                + value.getClass().getSimpleName()
                + " that contains it");
      }
      if (value instanceof Table table) {
        writeTable(table);
      } else {
        writeContainer(value);
      }
      enclosing.remove(value);
    } else {
      String plain = value == null ? "null" : of(value, adapter);
      text.append(json && !JsonScalars.isBare(value, plain) ? JsonScalars.quoted(plain) : plain);
    }
  }

  private void writeContainer(Object value) {
    boolean outer = json;
    int index = 0;
    if (Values.isList(value)) {
      List<@Nullable Object> items = Values.list(value);
      for (int i = 0; i < items.size() && !json; i++) {
        json = ClassShape.isObject(Values.unwrap(items.get(i)));
      }
      text.append('[');
      for (Object item : items) {
        text.append(index == 0 ? "" : ", ");
        writeAt(Integer.toString(index++), item);
      }
      text.append(']');
    } else {
      json = true;
      text.append('{');
      for (Map.Entry<String, @Nullable Object> property :
          adapter.properties(value).orElseThrow().entrySet()) {
        text.append(index++ == 0 ? "" : ", ")
            .append(JsonScalars.quoted(property.getKey()))
            .append(": ");
        writeAt(property.getKey(), property.getValue());
      }
      text.append('}');
    }
    json = outer;
  }

  private void writeAt(String key, @Nullable Object value) {
    path.add(key);
    Depth.check(path);
    write(value);
    path.remove(path.size() - 1);
  }

  private void writeTable(Table table) {
    Adapter outer = adapter;
    boolean quotes = json;
    json = false;
    adapter = table.adapter();
    int start = text.length();
    table.title().ifPresent(title -> text.append(title).append('\n'));
    for (List<List<@Nullable Object>> rows :
        List.of(table.header(), table.rows(), table.footer())) {
      for (List<@Nullable Object> row : rows) {
        for (int column = 0; column < row.size(); column++) {
          text.append(column == 0 ? "" : ", ");
          if (Values.unwrap(row.get(column)) != null) {
            writeAt(Integer.toString(column), row.get(column));
          }
        }
        text.append('\n');
      }
    }
    table.caption().ifPresent(caption -> text.append(caption).append('\n'));
    text.setLength(Math.max(start, text.length() - 1));
    if (quotes) {
      text.replace(start, text.length(), JsonScalars.quoted(text.substring(start)));
    }
    adapter = outer;
    json = quotes;
  }
}
