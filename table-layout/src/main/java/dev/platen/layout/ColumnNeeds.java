package dev.platen.layout;

import dev.platen.layout.internal.solve.WidthSolver;
import java.util.Arrays;
import java.util.List;

/**
 * What each column needs to read well within a limit, as steps from narrow to wide. All columns
 * reach one step before any goes on to the next:
 *
 * <ol>
 *   <li>{@link #whole}: no short word, number or date is broken;
 *   <li>the shares that styles ask for;
 *   <li>{@link #comfortable}: text takes a few lines at most;
 *   <li>{@link #usual}: nine cells in ten are not wrapped;
 *   <li>{@link #content}: nothing is wrapped.
 * </ol>
 */
final class ColumnNeeds {
  private static final int SAMPLED_ROWS = 500;

  final int[] whole;
  final int[] comfortable;
  final int[] usual;
  final int[] content;

  private final MeasuredTable measured;
  private final Readability readability;

  /** What the limit leaves for the columns' text. */
  private final int room;

  ColumnNeeds(MeasuredTable measured, int limit) {
    this.measured = measured;
    readability = new Readability(measured.typesetter, limit);
    room = limit - measured.metrics.overhead();
    ColumnSizes sizes = measured.sizes;
    whole = sizes.minimum();
    comfortable = sizes.minimum();
    content = sizes.content();
    for (MeasuredSection cells : List.of(measured.header, measured.body, measured.footer)) {
      add(cells);
    }
    sizes.widenForSpans(whole, readability::whole);
    raise(comfortable, whole);
    sizes.widenForSpans(comfortable, readability::comfortable);
    usual = usualWidths();
    raise(usual, comfortable);
    raise(content, usual);
  }

  boolean keepsWords() {
    return ColumnSizes.sum(whole) <= room;
  }

  boolean readsWell() {
    return ColumnSizes.sum(comfortable) <= room;
  }

  /** Returns widths that are as far up the steps as the limit allows. */
  int[] widths() {
    int[] shares = measured.sizes.shares(room);
    int[] widths = keepsWords() ? whole.clone() : measured.sizes.narrowest();
    WidthSolver.raise(widths, whole, room);
    WidthSolver.raise(widths, shares, room);
    for (int[] step : List.of(comfortable, usual, content)) {
      int[] ceilings = new int[step.length];
      Arrays.setAll(ceilings, column -> shares[column] > 0 ? 0 : step[column]);
      WidthSolver.raise(widths, ceilings, room);
    }
    return widths;
  }

  private void add(MeasuredSection cells) {
    int[] widest = new int[cells.columns];
    for (int row = 0; row < cells.size(); row++) {
      for (int column = 0; column < cells.columns; column++) {
        if (whole[column] < content[column] && !addsNothing(cells, row, column, widest[column])) {
          add(cells.cell(row, column));
          widest[column] =
              Math.max(widest[column], cells.hasUnpacked(row) ? 0 : cells.width(row, column));
        }
      }
    }
  }

  /** Tells without unpacking a cell that an earlier one of its column needs as much. */
  private boolean addsNothing(MeasuredSection cells, int row, int column, int widestBefore) {
    if (cells.section != Section.BODY || cells.hasUnpacked(row)) {
      return false;
    }
    int width = cells.width(row, column);
    if (cells.linesUpPoints(column)) {
      return width + measured.sizes.tails[column] - cells.tail(row, column) <= whole[column];
    }
    return width <= whole[column]
        || (width <= widestBefore
            && cells.text(row, column) instanceof String text
            && measured.typesetter.measure.plainWidth(text) == width
            && readability.breaksOnlyAtSpaces(text, whole[column], cells.styles[column]));
  }

  private void add(MeasuredCell cell) {
    int column = cell.column;
    int beside = measured.sizes.roomBeside(cell);
    if (cell.columnSpan == 1 && cell.width + beside > whole[column]) {
      whole[column] =
          Math.max(whole[column], Math.min(content[column], readability.whole(cell) + beside));
    }
    if (cell.columnSpan == 1 && cell.width + beside > comfortable[column]) {
      comfortable[column] =
          Math.max(
              comfortable[column],
              Math.min(content[column], readability.comfortable(cell) + beside));
    }
  }

  /** Returns the width that nine in ten of each column's cells keep within, by a sample of rows. */
  private int[] usualWidths() {
    MeasuredSection body = measured.body;
    int rows = Math.min(SAMPLED_ROWS, body.size());
    int[][] sample = new int[body.columns][rows];
    for (int i = 0; i < rows; i++) {
      for (int column = 0; column < body.columns; column++) {
        MeasuredCell cell = body.cell((int) ((long) i * body.size() / rows), column);
        sample[column][i] = cell.columnSpan == 1 ? cell.width + measured.sizes.roomBeside(cell) : 0;
      }
    }
    int[] widths = new int[body.columns];
    for (int column = 0; column < widths.length && rows > 0; column++) {
      Arrays.sort(sample[column]);
      widths[column] = Math.min(content[column], sample[column][rows * 9 / 10]);
    }
    return widths;
  }

  private static void raise(int[] widths, int[] floors) {
    Arrays.setAll(widths, column -> Math.max(widths[column], floors[column]));
  }
}
