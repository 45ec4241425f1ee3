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
  private final Canvas canvas;
  private final char[] blank;

  /** Where an empty text stands in each column, in halves of a cell from the start of the line. */
  private final int[] anchors;

  /** How many halves of a text lie before that place: none, one if it is centred, or both. */
  private final byte[] halvesBefore;

  private Stencil(MeasuredSection cells, Lane[] lanes, String rightBar, Canvas canvas) {
    this.cells = cells;
    this.canvas = canvas;
    anchors = new int[lanes.length];
    halvesBefore = new byte[lanes.length];
    int length = rightBar.length();
    for (Lane lane : lanes) {
      length += lane.bar().length() + lane.width();
    }
    blank = new char[length];
    Arrays.fill(blank, ' ');
    int at = 0;
    for (int column = 0; column < lanes.length; column++) {
      Lane lane = lanes[column];
      Canvas.copy(lane.bar(), blank, at);
      at += lane.bar().length();
      int halves = lane.align() == Align.LEFT ? 0 : lane.align() == Align.CENTER ? 1 : 2;
      halvesBefore[column] = (byte) halves;
      anchors[column] = 2 * (at + lane.padLeft() - lane.tail()) + halves * lane.room();
      at += lane.width();
    }
    Canvas.copy(rightBar, blank, at);
  }

  /** Returns null unless every row of the section can be drawn in this way. */
  static @Nullable Stencil of(MeasuredSection cells, Lane[] lanes, String rightBar, Canvas canvas) {
    boolean fits = cells.isUniform() && cells.isEven();
    for (int column = 0; column < lanes.length && fits; column++) {
      Lane lane = lanes[column];
      fits =
          cells.extents.longestTail[column] <= lane.tail()
              && cells.extents.widestWhole[column] + lane.tail() <= lane.room();
    }
    return fits ? new Stencil(cells, lanes, rightBar, canvas) : null;
  }

  void draw(int row) {
    @Nullable Object[] entries = cells.rows.row(row);
    @Nullable Object[] texts = cells.storedTexts();
    int[] shapes = cells.storedShapes();
    int first = row * anchors.length;
    int line = canvas.put(blank);
    char[] target = canvas.chars();
    for (int column = 0; column < anchors.length; column++) {
      Object text = texts == null ? null : texts[first + column];
      text = text != null ? text : requireNonNull(entries[column]);
      int shape = shapes == null ? 0 : shapes[first + column];
      if (text instanceof String string) {
        int width = string.length();
        string.getChars(0, width, target, line + start(column, width, shape));
      } else {
        int at = line + start(column, shape >>> Figures.TAIL_BITS, shape);
        Figures.write(text, shape, target, at);
      }
    }
    canvas.endLine();
  }

  private int start(int column, int width, int shape) {
    int tail = cells.linesUpPoints(column) ? shape & Figures.LONGEST_TAIL : 0;
    return ((anchors[column] - halvesBefore[column] * width) >> 1) + tail;
  }
}
