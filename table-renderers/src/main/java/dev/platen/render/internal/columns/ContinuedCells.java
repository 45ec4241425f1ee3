package dev.platen.render.internal.columns;

import dev.platen.layout.DisplayWidth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Joins the lines of psql's cells. It marks a cell that goes on with a sign in place of the space
 * after it, which tells the mark from the end of a value such as {@code C++}.
 */
record ContinuedCells(List<String> lines, Bars bars, String rule) {
  private static final String MARKS = "+↵";

  /** Takes one row for each line, and returns one for each record. */
  List<Row> join(List<Row> block) {
    List<Row> rows = new ArrayList<>();
    BitSet open = new BitSet();
    for (Row line : block) {
      if (!open.isEmpty() && continues(line, rows.get(rows.size() - 1), open)) {
        rows.add(joined(rows.remove(rows.size() - 1), line, open));
      } else {
        rows.add(line);
      }
      open = markedColumns(line);
    }
    return rows;
  }

  private BitSet markedColumns(Row row) {
    String line = lines.get(row.index()).stripTrailing();
    List<Integer> ends = Bars.indexes(line, bars.marks());
    if (bars.framed() && !ends.isEmpty()) {
      ends.remove(0);
    } else {
      // psql does not pad the last cell unless it has a mark.
      ends.add(DisplayWidth.of(line) == rule.length() ? line.length() : 0);
    }
    BitSet marked = new BitSet();
    for (int column = 0; ends.size() == row.cells().size() && column < ends.size(); column++) {
      int end = ends.get(column);
      boolean hasMark = end > 0 && MARKS.indexOf(line.charAt(end - 1)) >= 0;
      marked.set(column, hasMark && !row.cells().get(column).isEmpty());
    }
    return marked;
  }

  private static boolean continues(Row line, Row above, BitSet open) {
    for (int column = 0; column < line.cells().size(); column++) {
      if (!open.get(column) && !line.cells().get(column).isEmpty()) {
        return false;
      }
    }
    return line.cells().size() == above.cells().size();
  }

  private static Row joined(Row above, Row line, BitSet open) {
    List<String> cells = new ArrayList<>(above.cells());
    for (int column = open.nextSetBit(0); column >= 0; column = open.nextSetBit(column + 1)) {
      String cell = cells.get(column);
      int end = cell.length() - 1;
      while (end > 0 && cell.charAt(end - 1) == ' ') {
        end--;
      }
      cells.set(column, cell.substring(0, end) + "\n" + line.cells().get(column));
    }
    return new Row(above.index(), cells);
  }
}
