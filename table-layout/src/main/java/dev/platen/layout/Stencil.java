package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * Draws rows whose texts all fit on one line and take one cell for each character. Every such line
 * has its bars at the same places, so it starts as a copy of an empty one.
 */
final class Stencil {
  private final MeasuredSection cells;
  private final Lane[] lanes;
  private final Canvas canvas;
  private final BlankLine blank;

  private Stencil(MeasuredSection cells, Lane[] lanes, String rightBar, Canvas canvas) {
    this.cells = cells;
    this.lanes = lanes;
    this.canvas = canvas;
    blank = new BlankLine(lanes, rightBar);
  }

  /** Returns null unless every row of the section can be drawn in this way. */
  static @Nullable Stencil of(MeasuredSection cells, Lane[] lanes, String rightBar, Canvas canvas) {
    boolean fits = cells.size() > 1 && cells.isUniform() && cells.isEven();
    for (int column = 0; column < lanes.length && fits; column++) {
      fits = cells.extents.widest[column] <= lanes[column].room();
    }
    return fits ? new Stencil(cells, lanes, rightBar, canvas) : null;
  }

  void draw(int row) {
    @Nullable Object[] entries = cells.entries(row);
    canvas.put(blank.text);
    for (int column = 0; column < lanes.length; column++) {
      Lane lane = lanes[column];
      Object text = cells.text(entries, row, column);
      int at = blank.starts[column];
      at +=
          lane.align() == Align.LEFT
              ? lane.padLeft()
              : lane.before(cells.width(row, column), cells.tail(row, column));
      if (text instanceof String string) {
        canvas.overwrite(at, string);
      } else {
        canvas.overwrite(at + cells.width(row, column), ((Number) text).longValue());
      }
    }
    canvas.endLine();
  }
}
