package dev.platen.layout;

import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.value.Values;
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
  static ColumnPath of(int column) {
    return new ColumnPath("", column, List.of());
  }

  /** Returns a column for each path. One that reaches into values has its column's styles. */
  static TableParts select(Table table, String[] names) {
    ColumnPath[] paths = new ColumnPath[names.length];
    int[] styled = new int[names.length];
    int[] copied = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      paths[i] = parse(table, names[i]);
      styled[i] = paths[i].column;
      copied[i] = paths[i].keys.isEmpty() ? styled[i] : Reshape.NEW_COLUMN;
    }
    TableParts parts = table.parts;
    TableParts selected =
        Reshape.select(parts, copied).withRules(Reshape.movedRules(parts, styled));
    for (int i = 0; i < paths.length; i++) {
      if (copied[i] == Reshape.NEW_COLUMN) {
        paths[i].fill(selected, i, table);
      }
    }
    return selected;
  }

  /** Writes this path's values into a column of rows that no table holds yet. */
  private void fill(TableParts target, int at, Table source) {
    for (Section section : List.of(Section.HEADER, Section.BODY, Section.FOOTER)) {
      SectionRows rows = target.rows(section);
      for (int row = 0; row < rows.size(); row++) {
        boolean title = section == Section.HEADER && row == rows.size() - 1;
        rows.fill(
            row, at, title ? name : value(source.parts.rows(section).row(row), source.adapter()));
      }
    }
  }

  /** A header may hold dots itself, so the longest one that starts the path is taken. */
  static ColumnPath parse(Table table, String path) {
    for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
      int column = table.names.find(path.substring(0, end));
      if (column >= 0 && end == path.length()) {
        return new ColumnPath(path, column, List.of());
      }
      if (column >= 0) {
        List<String> keys = List.of(path.substring(end + 1).split("\\.", -1));
        return new ColumnPath(path, column, keys).checked(table);
      }
    }
    return of(table.names.index(path));
  }

  /** Returns the value in this row, or null where the path leads nowhere. */
  @Nullable Object value(@Nullable Object[] row, Adapter adapter) {
    Object value = Cell.valueOf(SectionRows.entry(row, column));
    for (String key : keys) {
      value = step(value, key, adapter);
    }
    return value;
  }

  /** A key that some rows lack is an empty cell, but one that all lack is a misspelling. */
  private ColumnPath checked(Table table) {
    SectionRows body = table.parts.body();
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
        found = Values.isList(value) ? ColumnNames.number(key) >= 0 : indexOf(own, key) >= 0;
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
      int index = ColumnNames.number(key);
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
}
