package dev.platen.layout;

import dev.platen.layout.internal.text.Line;
import java.util.List;

/** A measured table whose columns have widths. */
final class SolvedTable {
  final MeasuredTable measured;

  /** The width that no line should exceed. */
  final int limit;

  final int[] widths;

  SolvedTable(MeasuredTable measured, int limit) {
    this.measured = measured;
    this.limit = limit;
    widths =
        measured.sizes.solve(limit, limit < Integer.MAX_VALUE && measured.settings.has(Fit.FILL));
  }

  /** Brings a cell to the room that it has in columns of these widths. */
  CellLayout fit(MeasuredCell cell, int[] columnWidths) {
    int room = measured.metrics.extraRoom(cell.style, cell.column, cell.columnSpan);
    for (int column = cell.column; column < cell.column + cell.columnSpan; column++) {
      room += columnWidths[column];
    }
    boolean refit = cell.width > room && measured.settings.draws();
    List<Line> lines = refit ? measured.typesetter.fitter.fit(cell, room) : cell.lines;
    int point = cell.align == Align.DECIMAL ? measured.sizes.tails[cell.column] - cell.tail : 0;
    return new CellLayout(cell, lines, room, Math.max(0, point));
  }

  long estimatedLength() {
    long lines = measured.header.size() + measured.body.size() + measured.footer.size() + 4L;
    return lines * (measured.metrics.overhead() + ColumnSizes.sum(widths) + 1);
  }
}
