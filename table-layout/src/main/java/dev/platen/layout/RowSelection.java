package dev.platen.layout;

import dev.platen.layout.internal.packed.PackedRows;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the parts of tables with fewer or more rows. */
final class RowSelection {
  private RowSelection() {}

  /** Keeps some rows of the body. Separating lines stay where they still part two rows. */
  static TableParts keep(TableParts table, BitSet kept) {
    Map<Integer, Integer> separators = new HashMap<>();
    int lines = 0;
    int count = 0;
    for (int row = 0; row < kept.length(); row++) {
      lines = Math.max(lines, table.separators().getOrDefault(row, 0));
      if (kept.get(row)) {
        if (lines > 0 && count > 0) {
          separators.put(count, lines);
        }
        lines = 0;
        count++;
      }
    }
    return pick(table, kept.stream().toArray()).withSeparators(separators);
  }

  /** Returns the body's rows at these indexes. Row styles and a tree's guides follow them. */
  static TableParts pick(TableParts table, int[] sources) {
    SectionRows body = new SectionRows();
    PackedRows packed = table.body().packed();
    // Packed rows know their widths only as a whole, so some of them must be measured afresh.
    if (packed != null && sources.length == packed.size()) {
      body.addAll(packed.reordered(sources));
    } else {
      SectionRows rows = table.body().hasCells() ? parted(table.body()) : table.body();
      for (int row : sources) {
        body.addPlaced(rows.row(row));
      }
    }
    TreeRows tree = TreeRows.of(table.body());
    if (tree != null) {
      tree.moved(sources).drawOn(body);
    }
    return table
        .withRows(table.header(), body, table.footer())
        .withRules(Reshape.rulesForRows(table, sources));
  }

  /** Adds another table's body. Columns are matched by name, or by position where one has none. */
  static TableParts append(
      TableParts table, List<String> names, TableParts other, List<String> otherNames) {
    boolean byName = !names.isEmpty() && !otherNames.isEmpty();
    SectionRows header = new SectionRows(names.isEmpty() ? other.header() : table.header());
    int[] places = new int[other.columnCount()];
    Map<String, Deque<Integer>> free = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      free.computeIfAbsent(names.get(column), name -> new ArrayDeque<>()).add(column);
    }
    int width = byName ? names.size() : places.length;
    for (int column = 0; column < places.length; column++) {
      Deque<Integer> namesakes = byName ? free.get(otherNames.get(column)) : null;
      if (!byName) {
        places[column] = column;
      } else if (namesakes != null && !namesakes.isEmpty()) {
        places[column] = namesakes.remove();
      } else {
        places[column] = width++;
        header.set(header.size() - 1, places[column], otherNames.get(column));
      }
    }
    SectionRows body = new SectionRows(table.body());
    for (@Nullable Object[] entries : withoutRowSpans(other.body())) {
      @Nullable Object[] moved = new Object[width];
      for (int column = 0; column < entries.length; column++) {
        moved[places[column]] = Cell.valueOf(entries[column]);
      }
      body.addPlaced(moved);
    }
    return table.withRows(header, body, table.footer());
  }

  static SectionRows parted(SectionRows body) {
    SectionRows rows = new SectionRows();
    for (@Nullable Object[] entries : withoutRowSpans(body)) {
      rows.addPlaced(entries);
    }
    return rows;
  }

  /** Returns the rows so that they can part: a cell that spans several is repeated in each. */
  static List<@Nullable Object[]> withoutRowSpans(SectionRows body) {
    List<@Nullable Object[]> rows = new ArrayList<>(body.size());
    for (int row = 0; row < body.size(); row++) {
      rows.add(body.hasCells() ? body.row(row).clone() : body.row(row));
    }
    for (int row = 0; row < rows.size() && body.hasCells(); row++) {
      @Nullable Object[] entries = rows.get(row);
      for (int column = 0; column < entries.length; column++) {
        if (entries[column] instanceof Cell cell && cell.rowSpan() > 1) {
          entries[column] = cell.withRowSpan(1);
          if (row + 1 < rows.size()
              && Cell.isCovered(SectionRows.entry(rows.get(row + 1), column))) {
            rows.get(row + 1)[column] = cell.withRowSpan(cell.rowSpan() - 1);
          }
        }
      }
    }
    return rows;
  }
}
