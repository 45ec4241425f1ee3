package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.value.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Draws the rows of a section that are nothing but text, spaces and the usual bars. That is most
 * rows of most tables, and they are drawn without an object for each cell.
 */
final class BareRows {
  private final MeasuredSection cells;
  private final Canvas canvas;
  private final Lane[] lanes;
  private final String rightBar;
  private final @Nullable PackedDrawing packed;
  private final @Nullable Stencil stencil;

  private BareRows(MeasuredSection cells, MeasuredTable measured, int[] widths, Canvas canvas) {
    this.cells = cells;
    this.canvas = canvas;
    BorderMetrics metrics = measured.metrics;
    lanes = new Lane[widths.length];
    String bar = "";
    for (int column = 0; column < lanes.length; column++) {
      if (column < 2 || metrics.gaps[column] != metrics.gaps[column - 1]) {
        bar = metrics.paddedBar(cells.section, column);
      }
      ResolvedStyle style = cells.styles[column];
      Align align = cells.aligns[column];
      lanes[column] =
          new Lane(
              bar,
              style.padLeft,
              widths[column] + metrics.extraRoom(style, column, 1),
              style.padRight,
              align,
              align == Align.DECIMAL ? measured.sizes.tails[column] : 0);
    }
    rightBar = metrics.paddedBar(cells.section, lanes.length);
    stencil = Stencil.of(cells, lanes, rightBar, canvas);
    packed = cells.packed != null ? new PackedDrawing(cells.packed, lanes, rightBar, canvas) : null;
  }

  /** Returns null if the section's styles leave no row bare. */
  static @Nullable BareRows of(
      MeasuredSection cells, MeasuredTable measured, int[] widths, Canvas canvas) {
    ResolvedStyle checked = null;
    for (int column = 0; column < cells.columns; column++) {
      ResolvedStyle style = cells.styles[column];
      if (cells.aligns[column] == Align.NONE
          || (style != checked
              && (!style.isBare(measured.typesetter.palette)
                  || style.has(Setting.VERTICAL_ALIGN)))) {
        return null;
      }
      checked = style;
    }
    return measured.metrics.prefixWidth + measured.metrics.suffixWidth > 0
        ? null
        : new BareRows(cells, measured, widths, canvas);
  }

  /** Draws the rows from this one on for as long as they are alike, and returns the row after. */
  int drawAlike(int from) {
    if (stencil == null) {
      return packed == null ? from : packed.draw(from, cells.size());
    }
    for (int row = from; row < cells.size(); row++) {
      stencil.draw(row);
    }
    return cells.size();
  }

  /** Returns the number of lines in a row, or 0 if the row is not bare. */
  int height(int row) {
    if (stencil != null || (packed != null && packed.draws(row))) {
      return 1;
    }
    int height = 1;
    for (int column = 0; column < lanes.length; column++) {
      MeasuredCell cell = cells.unpacked(row, column);
      if (cell != null) {
        if (!cell.isOrdinary(cells.styles[column]) || cell.width > lanes[column].room()) {
          return 0;
        }
        height = Math.max(height, cell.lines.size());
      } else if (!allFit(column) && cells.width(row, column) > lanes[column].room()) {
        return 0;
      }
    }
    return height;
  }

  private boolean allFit(int column) {
    return cells.extents.widest[column] <= lanes[column].room();
  }

  void draw(int row, int height) {
    if (stencil != null) {
      stencil.draw(row);
      return;
    }
    if (packed != null && packed.draws(row)) {
      packed.draw(row, row + 1);
      return;
    }
    for (int line = 0; line < height; line++) {
      for (int column = 0; column < lanes.length; column++) {
        MeasuredCell cell = cells.unpacked(row, column);
        Lane lane = lanes[column];
        canvas.put(lane.bar());
        if (cell != null) {
          Line own = line < cell.lines.size() ? cell.lines.get(line) : Line.EMPTY;
          putText(lane, own.text(), own.width(), cell.tail);
        } else if (line == 0) {
          put(lane, cells.text(row, column), cells.shape(row, column));
        } else {
          canvas.skip(lane.width());
        }
      }
      canvas.put(rightBar);
      canvas.endLine();
    }
  }

  private void put(Lane lane, Object text, int shape) {
    int tail = lane.align() == Align.DECIMAL ? shape & Figures.LONGEST_TAIL : 0;
    int width = shape >>> Figures.TAIL_BITS;
    if (text instanceof String string) {
      putText(lane, string, width, tail);
      return;
    }
    int before = lane.before(width, tail);
    canvas.skip(before);
    canvas.putFigure(text, shape);
    canvas.skip(lane.width() - before - width);
  }

  private void putText(Lane lane, String text, int width, int tail) {
    int before = lane.before(width, tail);
    canvas.skip(before);
    canvas.put(text);
    canvas.skip(lane.width() - before - width);
  }
}
