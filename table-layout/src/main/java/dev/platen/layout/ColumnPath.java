package dev.platen.layout;

import dev.platen.layout.internal.path.KeyPath;
import dev.platen.layout.internal.path.PathWalker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A column, and the keys that lead from its values to the wanted ones.
 *
 * @param name the path as it was written, without a leading dot
 */
record ColumnPath(String name, int column, KeyPath keys) {
  /** Returns a column for each path. One that reaches into values has its column's styles. */
  static TableParts select(Table table, String[] names) {
    ColumnPath[] paths = new ColumnPath[names.length];
    int[] styled = new int[names.length];
    int[] copied = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      paths[i] = parse(table, names[i]);
      styled[i] = paths[i].column;
      copied[i] = paths[i].keys.size() == 0 ? styled[i] : Reshape.NEW_COLUMN;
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

  /** Returns what picks the values at these paths from any row with the table's columns. */
  static UnaryOperator<List<@Nullable Object>> selector(Table table, String[] names) {
    ColumnPath[] paths = new ColumnPath[names.length];
    for (int i = 0; i < paths.length; i++) {
      paths[i] = parse(table, names[i]);
    }
    Adapter adapter = table.adapter();
    return row -> {
      @Nullable Object[] entries = row.toArray();
      @Nullable Object[] picked = new Object[paths.length];
      for (int i = 0; i < picked.length; i++) {
        picked[i] = paths[i].value(entries, adapter);
      }
      return Arrays.asList(picked);
    };
  }

  static ColumnPath parse(Table table, String path) {
    ColumnPath found = startingWithHeader(table, path);
    String bare = path.startsWith(".") ? path.substring(1) : path;
    found = found != null ? found : startingWithHeader(table, bare);
    found = found != null ? found : startingWithKey(table, bare);
    if (found == null) {
      return new ColumnPath(path, table.names.index(bare), KeyPath.parse(""));
    }
    if (found.keys.size() > 0) {
      found.check(table);
    }
    return found;
  }

  /** A header may hold dots and brackets itself, so the longest that starts the path is taken. */
  private static @Nullable ColumnPath startingWithHeader(Table table, String path) {
    for (int end = path.length(); end > 0; end--) {
      boolean stepEnds = end == path.length() || ".[".indexOf(path.charAt(end)) >= 0;
      int column = stepEnds ? table.names.find(path.substring(0, end)) : -1;
      if (column >= 0) {
        return new ColumnPath(path, column, KeyPath.parse(path.substring(end)));
      }
    }
    return null;
  }

  /** The header can be quoted or escaped as any key can, and {@code [0]} is the first column. */
  private static @Nullable ColumnPath startingWithKey(Table table, String path) {
    KeyPath steps = KeyPath.parse(path);
    if (steps.size() == 0) {
      return null;
    }
    int column =
        steps.needsList(0) ? steps.index(0, table.columnCount()) : table.names.find(steps.key(0));
    String rest = path.substring(steps.written(0, 0).length());
    return column < 0 || column >= table.columnCount()
        ? null
        : new ColumnPath(path, column, KeyPath.parse(rest));
  }

  /** Returns the value in this row, or null where the path leads nowhere. */
  @Nullable Object value(@Nullable Object[] row, Adapter adapter) {
    return valueOf(SectionRows.entry(row, column), adapter);
  }

  /** Follows the path from the entry in its column. */
  @Nullable Object valueOf(@Nullable Object entry, Adapter adapter) {
    Object value = Cell.valueOf(entry);
    return keys.size() == 0 ? value : new PathWalker(keys, adapter::properties).find(value);
  }

  private void check(Table table) {
    SectionRows body = table.parts.body();
    List<@Nullable Object> values = new ArrayList<>(body.size());
    for (int row = 0; row < body.size(); row++) {
      values.add(Cell.valueOf(body.entry(row, column)));
    }
    new PathWalker(keys, table.adapter()::properties).check(values, name);
  }
}
