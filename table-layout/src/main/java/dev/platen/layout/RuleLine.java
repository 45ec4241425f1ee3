package dev.platen.layout;

import dev.platen.layout.internal.draw.BoxDrawing;
import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.draw.Stroke;
import dev.platen.layout.internal.text.Palette;
import org.jspecify.annotations.Nullable;

/** One horizontal line of the border, with the right junction at every crossing. */
final class RuleLine {
  private final BorderMetrics metrics;
  private final SharedEdges edges;
  private final @Nullable Stroke stroke;
  private final DrawnCell @Nullable [] above;
  private final DrawnCell @Nullable [] below;
  private final boolean marksAlignment;

  /** The row whose bars come down to this line. */
  private final DrawnCell @Nullable [] barsAbove;

  /** The pattern over each column, or null where the line is hidden or a cell lies across it. */
  private final @Nullable String[] patterns;

  /** Without a stroke, the line has only what the cells ask for. */
  RuleLine(
      BorderMetrics metrics,
      @Nullable Stroke stroke,
      DrawnCell @Nullable [] above,
      DrawnCell @Nullable [] below,
      boolean marksAlignment) {
    this(metrics, stroke, above, above, below, marksAlignment);
  }

  /** Returns a line that lies directly under another, where the bars are already the next row's. */
  static RuleLine underAnother(
      BorderMetrics metrics,
      @Nullable Stroke stroke,
      DrawnCell @Nullable [] above,
      DrawnCell @Nullable [] below) {
    return new RuleLine(metrics, stroke, above, below, below, false);
  }

  private RuleLine(
      BorderMetrics metrics,
      @Nullable Stroke stroke,
      DrawnCell @Nullable [] above,
      DrawnCell @Nullable [] barsAbove,
      DrawnCell @Nullable [] below,
      boolean marksAlignment) {
    this.barsAbove = barsAbove;
    this.metrics = metrics;
    this.edges = new SharedEdges(metrics);
    this.stroke = stroke;
    this.above = above;
    this.below = below;
    this.marksAlignment = marksAlignment;
    patterns = new String[metrics.columns];
    for (int column = 0; column < patterns.length; column++) {
      if (crossing(column) == null && side(Setting.BORDER_GLYPH, column) instanceof String own) {
        patterns[column] = own.isEmpty() ? null : metrics.shown(own);
      } else if (crossing(column) == null && stroke != null) {
        patterns[column] = stroke.line();
      }
    }
  }

  /** A line of which nothing shows takes no room. */
  boolean isVisible() {
    for (String pattern : patterns) {
      if (pattern != null) {
        return true;
      }
    }
    return false;
  }

  void draw(Canvas canvas, int[] widths, Align[] marks, Palette palette) {
    int column = 0;
    while (column < metrics.columns) {
      canvas.put(junction(column));
      DrawnCell cell = crossing(column);
      if (cell != null) {
        cell.drawLine(canvas, metrics, palette);
        column += cell.measured.columnSpan;
      } else {
        canvas.put(
            segment(
                column,
                widths[column] + metrics.padding(column),
                marksAlignment ? marks[column] : null));
        column++;
      }
    }
    canvas.put(junction(column));
  }

  private @Nullable DrawnCell crossing(int column) {
    DrawnCell cell = SharedEdges.at(above, column);
    return cell == SharedEdges.at(below, column) ? cell : null;
  }

  private @Nullable Object side(Setting setting, int column) {
    return edges.between(
        setting,
        SharedEdges.at(above, column),
        Edge.BOTTOM,
        SharedEdges.at(below, column),
        Edge.TOP);
  }

  private String segment(int column, int width, @Nullable Align align) {
    String pattern = patterns[column];
    if (pattern == null) {
      return " ".repeat(width);
    }
    boolean marks = align != null && width >= 2;
    String left = marks && align != Align.RIGHT && align != Align.DECIMAL ? ":" : "";
    String right =
        marks
                && (align == Align.RIGHT
                    || align == Align.CENTER
                    || (align == Align.DECIMAL && !metrics.borders.keepsTextLeft))
            ? ":"
            : "";
    return metrics.paint(
        left + metrics.repeat(pattern, width - left.length() - right.length()) + right,
        side(Setting.BORDER_COLOR, column),
        side(Setting.BORDER_BACKGROUND, column));
  }

  private String junction(int boundary) {
    int gap = metrics.gaps[boundary];
    String left = boundary == 0 ? null : patterns[boundary - 1];
    String right = boundary == metrics.columns ? null : patterns[boundary];
    String glyph = gap == 0 ? "" : glyph(boundary, left, right);
    int missing = gap - metrics.width(glyph);
    if (missing != 0) {
      String line = right != null ? right : glyph.isEmpty() && left != null ? left : " ";
      glyph = missing < 0 ? metrics.repeat(glyph, gap) : glyph + metrics.repeat(line, missing);
    }
    return metrics.paint(
        glyph,
        glyph.isBlank() ? null : edges.corner(Setting.BORDER_COLOR, above, below, boundary),
        edges.corner(Setting.BORDER_BACKGROUND, above, below, boundary));
  }

  /** An empty result lets the line run through. */
  private String glyph(int boundary, @Nullable String left, @Nullable String right) {
    if (edges.corner(Setting.BORDER_GLYPH, above, below, boundary) instanceof String own
        && !own.isEmpty()) {
      return metrics.shown(own);
    }
    String up = edges.bar(barsAbove, boundary);
    String down = edges.bar(below, boundary);
    if (left == null && right == null) {
      return up != null && down != null ? down : "";
    }
    if (up == null && down == null) {
      return left != null && right != null ? "" : " ";
    }
    if (edges.corner(Setting.BORDER_GLYPH, above, below, boundary) != null) {
      return " ";
    }
    Stroke model = stroke != null ? stroke : metrics.separator();
    String usual = model == null ? "" : model.at(boundary, metrics.columns);
    return stroke != null && isUsual(stroke, boundary, up, down, left, right)
        ? usual
        : metrics.junction(BoxDrawing.junction(usual, up, down, left, right), usual);
  }

  /** Tells whether the lines that meet here are those that the stroke's own glyph was made for. */
  private boolean isUsual(
      Stroke rule,
      int boundary,
      @Nullable String up,
      @Nullable String down,
      @Nullable String left,
      @Nullable String right) {
    boolean belowHeader =
        above != null && below != null && rule.equals(metrics.rule(Borders.Rule.HEADER));
    String usualUp =
        (belowHeader ? metrics.headerBars : metrics.bars).at(boundary, metrics.columns);
    String usualDown =
        (above == null ? metrics.headerBars : metrics.bars).at(boundary, metrics.columns);
    return (above == null || usualUp.equals(up))
        && (below == null || usualDown.equals(down))
        && (boundary == 0 || rule.line().equals(left))
        && (boundary == metrics.columns || rule.line().equals(right));
  }
}
