package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.value.Figures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Draws rows whose texts all fit on one line and take one cell for each character. Every such line
 * has its bars at the same places, so it starts as a copy of an empty one.
 */
final class Stencil {
  private final MeasuredSection cells;
  private final Lane[] lanes;
  private final Canvas canvas;
  private final char[] blank;

  /** Where each column's room starts in the line. */
  private final int[] starts;

  private Stencil(MeasuredSection cells, Lane[] lanes, String rightBar, Canvas canvas) {
    this.cells = cells;
    this.lanes = lanes;
    this.canvas = canvas;
    starts = new int[lanes.length];
    int length = 0;
    for (int column = 0; column < lanes.length; column++) {
      length += lanes[column].bar().length();
      starts[column] = length + lanes[column].padLeft();
      length += lanes[column].width();
    }
    blank = new char[length + rightBar.length()];
    Arrays.fill(blank, ' ');
    for (int column = 0; column < lanes.length; column++) {
      String bar = lanes[column].bar();
      Canvas.copy(bar, blank, starts[column] - lanes[column].padLeft() - bar.length());
    }
    Canvas.copy(rightBar, blank, length);
  }

  /** Returns null unless every row of the section can be drawn in this way. */
  static @Nullable Stencil of(MeasuredSection cells, Lane[] lanes, String rightBar, Canvas canvas) {
    boolean fits = cells.isUniform() && cells.isEven();
    for (int column = 0; column < lanes.length && fits; column++) {
      fits = cells.extents.widest[column] <= lanes[column].room();
    }
    return fits ? new Stencil(cells, lanes, rightBar, canvas) : null;
  }

  void draw(int row) {
    @Nullable Object[] entries = cells.rows.row(row);
    @Nullable Object[] texts = cells.storedTexts();
    int[] shapes = cells.storedShapes();
    int first = row * starts.length;
    int line = canvas.put(blank);
    char[] target = canvas.chars();
    for (int column = 0; column < starts.length; column++) {
      Object text = texts == null ? null : texts[first + column];
      text = text != null ? text : requireNonNull(entries[column]);
      int shape = shapes == null ? 0 : shapes[first + column];
      int at = line + starts[column];
      if (text instanceof String string) {
        at += indent(column, string.length(), shape);
        string.getChars(0, string.length(), target, at);
      } else {
        Figures.write(text, shape, target, at + indent(column, shape >>> Figures.TAIL_BITS, shape));
      }
    }
    canvas.endLine();
  }

  private int indent(int column, int width, int shape) {
    Lane lane = lanes[column];
    if (lane.align() == Align.LEFT) {
      return 0;
    }
    int tail = cells.linesUpPoints(column) ? shape & Figures.LONGEST_TAIL : 0;
    return lane.before(width, tail) - lane.padLeft();
  }
}
