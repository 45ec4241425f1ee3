package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes tables with other columns. */
final class Reshape {
  private static final int NEW_COLUMN = -1;

  private Reshape() {}

  static Table select(Table table, List<ColumnPath> paths) {
    return selected(table, paths).build();
  }

  static Table remove(Table table, String[] names) {
    List<ColumnPath> paths = first(table.columnCount());
    for (String name : names) {
      paths.remove(ColumnPath.of(ColumnPath.index(table, name)));
    }
    return select(table, paths);
  }

  static Table removeEmptyColumns(Table table) {
    Rows body = table.parts.body;
    List<ColumnPath> paths = new ArrayList<>();
    for (int column = 0; column < table.columnCount(); column++) {
      if (body.size() == 0 || hasValue(body, column) || hasValue(table.parts.footer, column)) {
        paths.add(ColumnPath.of(column));
      }
    }
    return select(table, paths);
  }

  private static boolean hasValue(Rows rows, int column) {
    for (int row = 0; row < rows.size(); row++) {
      if (!Values.isEmpty(Cell.valueOf(rows.entry(row, column)))) {
        return true;
      }
    }
    return false;
  }

  static Table rename(Table table, int column, String name) {
    Table.Builder renamed = table.toBuilder();
    Rows header = renamed.header;
    if (header.size() == 0) {
      header.add(new Object[0]);
    }
    int row = header.size() - 1;
    while (row > 0 && Cell.isCovered(header.entry(row, column))) {
      row--;
    }
    header.set(row, column, name);
    return renamed.build();
  }

  static Table withHeader(Table table, @Nullable Object[] cells) {
    Table.Builder result =
        new Table.Builder(table.parts, new Rows(), table.parts.body, table.parts.footer);
    result.hidden.remove(Section.HEADER);
    return result.header(cells).build();
  }

  static Table promoteFirstRow(Table table) {
    Rows body = table.parts.body;
    if (body.size() == 0) {
      return table;
    }
    Table.Builder result =
        new Table.Builder(table.parts, new Rows(), new Rows(), table.parts.footer);
    result.hidden.remove(Section.HEADER);
    result.header.addPlaced(body.row(0));
    for (int row = 1; row < body.size(); row++) {
      result.body.addPlaced(body.row(row));
    }
    result.separators.clear();
    table.parts.separators.forEach(
        (row, count) -> result.separators.merge(Math.max(0, row - 1), count, Integer::sum));
    return result.build();
  }

  static Table index(Table table, String name, IntFunction<@Nullable Object> labels) {
    List<ColumnPath> paths = first(table.columnCount());
    paths.add(0, ColumnPath.of(NEW_COLUMN));
    Table.Builder indexed = selected(table, paths);
    for (int row = 0; row < indexed.body.size(); row++) {
      indexed.body.set(row, 0, labels.apply(row));
    }
    if (indexed.header.size() > 0) {
      indexed.header.set(indexed.header.size() - 1, 0, name);
    }
    return indexed.build();
  }

  /** Keeps the first columns, and adds one that shows the marker in place of the others. */
  static Table abbreviate(Table table, int columns, String marker, int markerWidth) {
    List<ColumnPath> paths = first(columns);
    paths.add(ColumnPath.of(NEW_COLUMN));
    Table.Builder shorter = selected(table, paths);
    Cell cell = Cell.of(marker).withStyle(Style.NONE.width(markerWidth).merge(Merge.NONE));
    for (Rows rows : List.of(shorter.header, shorter.body, shorter.footer)) {
      for (int row = 0; row < rows.size(); row++) {
        rows.set(row, columns, cell);
      }
    }
    return shorter.build();
  }

  static Table transpose(Table table) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Section section : List.of(Section.HEADER, Section.BODY, Section.FOOTER)) {
      Rows shown = table.shown(section);
      for (int row = 0; row < shown.size(); row++) {
        rows.add(shown.row(row));
      }
    }
    Table.Builder turned = new Table.Builder(table.parts, new Rows(), new Rows(), new Rows());
    turned.separators.clear();
    turned.hidden.remove(Section.BODY);
    turned.rules.removeIf(rule -> rule.area().isPositional());
    for (int column = 0; column < table.columnCount(); column++) {
      @Nullable Object[] row = new Object[rows.size()];
      for (int i = 0; i < row.length; i++) {
        row[i] = turned(Rows.entry(rows.get(i), column), row.length - i);
      }
      turned.body.addPlaced(row);
    }
    return turned.build();
  }

  private static @Nullable Object turned(@Nullable Object entry, int room) {
    return entry instanceof Cell cell && !Cell.isCovered(cell)
        ? cell.withColumnSpan(Math.min(room, cell.rowSpan())).withRowSpan(cell.columnSpan())
        : entry;
  }

  private static List<ColumnPath> first(int count) {
    List<ColumnPath> paths = new ArrayList<>();
    for (int column = 0; column < count; column++) {
      paths.add(ColumnPath.of(column));
    }
    return paths;
  }

  private static Table.Builder selected(Table table, List<ColumnPath> paths) {
    Table.Builder result =
        new Table.Builder(
            table.parts,
            selected(table, Section.HEADER, paths),
            selected(table, Section.BODY, paths),
            selected(table, Section.FOOTER, paths));
    int[] sources = new int[paths.size()];
    for (int i = 0; i < sources.length; i++) {
      ColumnPath path = paths.get(i);
      sources[i] = path.column();
      if (!path.keys().isEmpty() && result.header.size() > 0) {
        result.header.set(result.header.size() - 1, i, path.name());
      }
    }
    for (int i = 0; i < result.rules.size(); i++) {
      Table.Rule rule = result.rules.get(i);
      result.rules.set(i, new Table.Rule(rule.area().moved(sources), rule.style()));
    }
    return result;
  }

  private static Rows selected(Table table, Section section, List<ColumnPath> paths) {
    Rows source = table.parts.rows(section);
    Rows result = new Rows();
    for (int row = 0; row < source.size(); row++) {
      @Nullable Object[] entries = source.row(row);
      @Nullable Object[] picked = new Object[paths.size()];
      for (int i = 0; i < picked.length; i++) {
        ColumnPath path = paths.get(i);
        if (!path.keys().isEmpty()) {
          picked[i] = path.value(entries, table.adapter());
        } else if (path.column() != NEW_COLUMN) {
          picked[i] =
              source.hasCells() ? spanned(entries, paths, i) : Rows.entry(entries, path.column());
        }
      }
      result.addPlaced(picked);
    }
    return result;
  }

  /** A cell that spans columns goes on spanning those of them that are still side by side. */
  private static @Nullable Object spanned(
      @Nullable Object[] entries, List<ColumnPath> paths, int at) {
    int column = paths.get(at).column();
    int start = column;
    while (start > 0 && Cell.isCovered(Rows.entry(entries, start))) {
      start--;
    }
    if (!(Rows.entry(entries, start) instanceof Cell cell)
        || cell.columnSpan() == 1
        || start + cell.columnSpan() <= column) {
      return Rows.entry(entries, column);
    }
    if (at > 0 && isUnder(paths.get(at - 1), start, cell)) {
      return Cell.COVERED;
    }
    int span = 1;
    while (at + span < paths.size() && isUnder(paths.get(at + span), start, cell)) {
      span++;
    }
    return cell.withColumnSpan(span);
  }

  private static boolean isUnder(ColumnPath path, int start, Cell cell) {
    return path.keys().isEmpty()
        && path.column() >= start
        && path.column() < start + cell.columnSpan();
  }
}
