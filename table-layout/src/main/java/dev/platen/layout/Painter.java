package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.draw.Stroke;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Palette;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws single lines: those of rows, rules and labels, each between its prefix and suffix. */
final class Painter {
  /** A stream can widen a column, so these are not the layout's own. */
  final int[] widths;

  private final SolvedTable solved;
  private final BorderMetrics metrics;
  private final SharedEdges edges;
  private final Canvas canvas;
  private final Palette palette;

  Painter(SolvedTable solved, Canvas canvas) {
    this.solved = solved;
    this.canvas = canvas;
    metrics = solved.measured.metrics;
    edges = new SharedEdges(metrics);
    palette = solved.measured.typesetter.palette;
    widths = solved.widths().clone();
  }

  /** Returns a row's cells at the present widths. A cell that spans down is the one from above. */
  DrawnCell[] drawnCells(MeasuredSection cells, int row, DrawnCell @Nullable [] above) {
    DrawnCell[] drawn = new DrawnCell[metrics.columns];
    for (int column = 0; column < drawn.length; column++) {
      MeasuredCell cell = cells.cell(row, column);
      if (cell.column < column) {
        drawn[column] = drawn[column - 1];
      } else if (above != null && above[column].measured == cell) {
        drawn[column] = above[column];
      } else {
        drawn[column] = new DrawnCell(solved.fit(cell, widths));
      }
    }
    return drawn;
  }

  void row(DrawnCell[] row, int height) {
    String[] bars = new String[row.length + 1];
    for (int boundary = 0; boundary < bars.length; boundary++) {
      bars[boundary] = edges.paintedBar(row, boundary, palette);
    }
    for (int line = 0; line < height; line++) {
      int lastText = row.length - 1;
      while (lastText > 0 && !row[lastText].hasNextText()) {
        lastText--;
      }
      lastText = row[lastText].measured.column;
      startLine(row[0].style);
      for (int column = 0; column < row.length; column += row[column].measured.columnSpan) {
        canvas.put(bars[column]);
        row[column].drawLine(canvas, metrics, palette, column >= lastText);
      }
      canvas.put(bars[row.length]);
      endLine(row[row.length - 1].style);
    }
  }

  void rule(RuleLine rule) {
    startLine(metrics.tableStyle);
    rule.draw(canvas, widths, marks(), palette);
    endLine(metrics.tableStyle);
  }

  /** Returns the alignment that colons show for each column, if the borders have them. */
  private Align[] marks() {
    Align[] marks = new Align[metrics.borders.marksAlignment ? widths.length : 0];
    for (int column = 0; column < marks.length; column++) {
      Object given = solved.measured.body.styles[column].get(Setting.ALIGN);
      marks[column] =
          !metrics.borders.keepsTextLeft
              ? solved.measured.typesetter.align(column)
              : given instanceof Align align ? align : Align.LEFT;
    }
    return marks;
  }

  /** Draws a rule that no cell changes, just as its stroke has it. Without one, it is blank. */
  void usualRule(@Nullable Stroke stroke) {
    startLine(metrics.tableStyle);
    if (stroke != null && isEven(stroke)) {
      evenRule(stroke);
    } else {
      unevenRule(stroke);
    }
    endLine(metrics.tableStyle);
  }

  /** Tells whether each part of a stroke takes one cell for each of its characters. */
  private boolean isEven(Stroke stroke) {
    return stroke.line().length() == 1
        && isEven(stroke.line())
        && isEven(stroke.left())
        && isEven(stroke.crossing())
        && isEven(stroke.right());
  }

  private boolean isEven(String glyphs) {
    return metrics.width(glyphs) == glyphs.length();
  }

  /** Draws one long line, and writes the junctions over it. */
  private void evenRule(Stroke stroke) {
    int columns = widths.length;
    int length = 0;
    for (int column = 0; column < columns; column++) {
      length += metrics.gaps[column] + widths[column] + metrics.padding(column);
    }
    int at = canvas.repeat(stroke.line().charAt(0), length);
    for (int column = 0; column < columns; column++) {
      Canvas.copy(column == 0 ? stroke.left() : stroke.crossing(), canvas.chars(), at);
      at += metrics.gaps[column] + widths[column] + metrics.padding(column);
    }
    String right = stroke.at(columns, columns);
    canvas.put(right);
    canvas.skip(metrics.gaps[columns] - right.length());
  }

  private void unevenRule(@Nullable Stroke stroke) {
    for (int column = 0; column <= widths.length; column++) {
      String junction = stroke == null ? "" : stroke.at(column, widths.length);
      String line = stroke == null || column == widths.length ? " " : stroke.line();
      canvas.put(junction);
      repeat(line, metrics.gaps[column] - metrics.width(junction));
      repeat(line, column == widths.length ? 0 : widths[column] + metrics.padding(column));
    }
  }

  private void repeat(String pattern, int width) {
    if (width > 0) {
      canvas.put(metrics.repeat(pattern, width));
    }
  }

  /** Draws a title or caption over the table's width. It wraps only at the layout's limit. */
  void label(@Nullable MeasuredCell label) {
    if (label == null) {
      return;
    }
    int margins = metrics.prefixWidth + metrics.suffixWidth;
    List<Line> lines =
        solved.measured.typesetter.fitter.refit(label, Math.max(1, solved.limit - margins));
    int table = metrics.overhead() + ColumnSizes.sum(widths);
    int room = Math.min(solved.limit, table) - margins - label.style.padding();
    DrawnCell cell =
        new DrawnCell(new CellLayout(label, lines, Math.max(room, Lines.widest(lines)), 0));
    cell.height = cell.neededHeight();
    for (int line = 0; line < cell.height; line++) {
      startLine(metrics.tableStyle);
      cell.drawLine(canvas, metrics, palette);
      endLine(metrics.tableStyle);
    }
  }

  private void startLine(ResolvedStyle style) {
    if (metrics.prefixWidth > 0 || style.hasAffixes) {
      String prefix = style.text(Setting.PREFIX, "");
      canvas.put(prefix);
      canvas.skip(Math.max(0, metrics.prefixWidth - metrics.width(prefix)));
    }
  }

  private void endLine(ResolvedStyle style) {
    if (style.hasAffixes) {
      canvas.put(style.text(Setting.SUFFIX, ""));
    }
    canvas.endLine();
  }
}
