package dev.platen.layout;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Shows the cells of a section as rows at a layout's widths. */
final class RowList extends AbstractList<RowLayout> implements RandomAccess {
  private final SolvedTable solved;
  private final MeasuredSection cells;

  RowList(SolvedTable solved, MeasuredSection cells) {
    this.solved = solved;
    this.cells = cells;
  }

  @Override
  public RowLayout get(int row) {
    Objects.checkIndex(row, size());
    return row(row, cells.section == Section.BODY ? solved.measured.separatorsAbove(row) : 0);
  }

  @Override
  public int size() {
    return cells.size();
  }

  RowLayout row(int row, int separatorsAbove) {
    CellLayout[] fitted = new CellLayout[cells.columns];
    for (int column = 0; column < fitted.length; column++) {
      MeasuredCell cell = cells.cell(row, column);
      fitted[column] =
          cells.startsAt(cell, row, column)
              ? solved.fit(cell, solved.widths())
              : CellLayout.covered(cell, row, column, solved.widths()[column]);
    }
    return new RowLayout(List.of(fitted), separatorsAbove);
  }
}
