package dev.platen.layout;

import java.util.List;

/** Gives heights to rows that spans tie together. */
final class RowHeights {
  private RowHeights() {}

  /**
   * Returns the height of each row, and tells each cell its own. A cell also uses the lines of the
   * rules that it crosses, and what it still lacks goes to its last row.
   */
  static int[] share(List<DrawnCell[]> rows, List<List<RuleLine>> rulesAbove) {
    int[] heights = new int[rows.size()];
    for (int row = 0; row < heights.length; row++) {
      DrawnCell[] drawn = rows.get(row);
      heights[row] = 1;
      for (int column = 0; column < drawn.length; column += drawn[column].measured.columnSpan) {
        DrawnCell cell = drawn[column];
        if (row > 0 && rows.get(row - 1)[column] == cell) {
          cell.height += rulesAbove.get(row).size();
        }
        if (row + 1 == heights.length || rows.get(row + 1)[column] != cell) {
          heights[row] = Math.max(heights[row], cell.neededHeight() - cell.height);
        }
      }
      for (int column = 0; column < drawn.length; column += drawn[column].measured.columnSpan) {
        drawn[column].height += heights[row];
      }
    }
    return heights;
  }
}
