package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;

/**
 * A row of a drawn table.
 *
 * @param index the index of its first line
 */
public record Row(int index, List<String> cells) {
  boolean hasFigure() {
    for (String cell : cells) {
      if (Figures.isFigure(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Returns one row of the lines into which its cells were wrapped. */
  static Row join(List<Row> lines, String separator) {
    List<String> cells = new ArrayList<>();
    for (Row line : lines) {
      for (int column = 0; column < line.cells.size(); column++) {
        String part = line.cells.get(column);
        if (column == cells.size()) {
          cells.add(part);
        } else if (!part.isEmpty()) {
          String above = cells.get(column);
          cells.set(column, above.isEmpty() ? part : above + separator + part);
        }
      }
    }
    return new Row(lines.get(0).index, cells);
  }
}
