package dev.platen.layout;

import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column, and the keys that lead from its values to the wanted ones.
 *
 * @param name the path as it was written
 */
record ColumnPath(String name, int column, List<String> keys) {
  private static final int LONGEST_INDEX = 9;

  static ColumnPath of(int column) {
    return new ColumnPath("", column, List.of());
  }

  static List<ColumnPath> parse(Table table, String[] paths) {
    List<ColumnPath> parsed = new ArrayList<>();
    for (String path : paths) {
      parsed.add(parse(table, path));
    }
    return parsed;
  }

  /** A header may hold dots itself, so the longest one that starts the path is taken. */
  static ColumnPath parse(Table table, String path) {
    for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
      int column = find(table, path.substring(0, end));
      if (column >= 0 && end == path.length()) {
        return new ColumnPath(path, column, List.of());
      }
      if (column >= 0) {
        List<String> keys = List.of(path.substring(end + 1).split("\\.", -1));
        return new ColumnPath(path, column, keys).checked(table);
      }
    }
    return of(index(table, path));
  }

  static int index(Table table, String name) {
    int column = find(table, name);
    if (column >= 0) {
      return column;
    }
    List<String> names = names(table);
    String hint =
        names.isEmpty()
            ? "; without a header, columns are numbered from 1 to " + table.columnCount()
            : Spelling.hint(name, names, "columns");
    throw new IllegalArgumentException("no column \"" + name + "\"" + hint);
  }

  static int find(Table table, String name) {
    int column = indexOf(names(table), name);
    if (column >= 0) {
      return column;
    }
    int position = number(name);
    return position >= 1 && position <= table.columnCount() ? position - 1 : -1;
  }

  static List<String> names(Table table) {
    Rows header = table.parts.header;
    String[] names = new String[header.size() == 0 ? 0 : table.columnCount()];
    for (int row = 0; row < header.size(); row++) {
      for (int column = 0; column < names.length; column++) {
        Object entry = header.entry(row, column);
        if (Cell.valueOf(entry) != null || names[column] == null) {
          int span = entry instanceof Cell cell ? cell.columnSpan() : 1;
          for (int i = column; i < Math.min(names.length, column + span); i++) {
            names[i] = Text.strip(ValueText.of(Cell.valueOf(entry)));
          }
        }
      }
    }
    return List.of(names);
  }

  /** Returns the value in this row, or null where the path leads nowhere. */
  @Nullable Object value(@Nullable Object[] row, Adapter adapter) {
    Object value = Cell.valueOf(Rows.entry(row, column));
    for (String key : keys) {
      value = step(value, key, adapter);
    }
    return value;
  }

  /** A key that some rows lack is an empty cell, but one that all lack is a misspelling. */
  private ColumnPath checked(Table table) {
    Rows body = table.parts.body;
    for (int depth = 0; depth < keys.size(); depth++) {
      ColumnPath parent = new ColumnPath(name, column, keys.subList(0, depth));
      String key = keys.get(depth);
      Set<String> known = new LinkedHashSet<>();
      boolean found = false;
      boolean anyValue = false;
      boolean anyList = false;
      for (int row = 0; row < body.size() && !found; row++) {
        Object value = parent.value(body.row(row), table.adapter());
        anyValue |= value != null;
        anyList |= Values.isList(value);
        Collection<String> own = table.adapter().properties(value).orElse(Map.of()).keySet();
        known.addAll(own);
        found = Values.isList(value) ? number(key) >= 0 : indexOf(own, key) >= 0;
      }
      if (anyValue && !found) {
        String hint =
            anyList && known.isEmpty()
                ? "; a list's items go by position from 0, as in \"0." + key + "\""
                : Spelling.hint(key, known, "keys");
        throw new IllegalArgumentException("no key \"" + key + "\" in \"" + name + "\"" + hint);
      }
    }
    return this;
  }

  private static @Nullable Object step(@Nullable Object value, String key, Adapter adapter) {
    if (value != null && Values.isList(value)) {
      List<@Nullable Object> items = Values.list(value);
      int index = number(key);
      return index >= 0 && index < items.size() ? items.get(index) : null;
    }
    Map<String, @Nullable Object> properties = adapter.properties(value).orElse(Map.of());
    int index = indexOf(properties.keySet(), key);
    return index < 0 ? null : properties.values().toArray()[index];
  }

  private static int indexOf(Collection<String> names, String wanted) {
    int loose = -1;
    int index = 0;
    for (String name : names) {
      if (name.equals(wanted)) {
        return index;
      }
      if (loose < 0 && name.equalsIgnoreCase(wanted)) {
        loose = index;
      }
      index++;
    }
    return loose;
  }

  private static int number(String text) {
    boolean digits =
        text.length() <= LONGEST_INDEX
            && NumberKind.of(text) == NumberKind.INTEGER
            && text.indexOf(',') < 0;
    return digits ? Integer.parseInt(text.strip()) : -1;
  }
}
