package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.draw.Lines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a table from top to bottom: its title, its rows as they come, and its caption. */
final class Drawing implements RowWriter {
  private final SolvedTable solved;
  private final MeasuredTable measured;
  private final BorderMetrics metrics;
  private final Canvas canvas;
  private final Painter painter;
  private final List<@Nullable Object[]> laterFooter = new ArrayList<>();

  private final HorizontalRules rules;
  private int bodyRows;
  private boolean closed;

  private Drawing(SolvedTable solved, Canvas canvas) {
    this.solved = solved;
    this.canvas = canvas;
    measured = solved.measured;
    metrics = measured.metrics;
    painter = new Painter(solved, canvas);
    rules = new HorizontalRules(solved, painter);
    bodyRows = measured.body.size();
  }

  /** Draws a table down to the end of its body, and returns the writer for further rows. */
  static Drawing open(SolvedTable table, Canvas canvas) {
    return new Drawing(table, canvas).begin();
  }

  private Drawing begin() {
    if (measured.framedTitle != null) {
      rules.drawTitle(measured.framedTitle);
    } else {
      painter.label(measured.title);
    }
    draw(measured.header, false);
    draw(measured.body, true);
    rules.separate(measured.separatorsAbove(measured.body.size()));
    canvas.drain();
    return this;
  }

  @Override
  public void row(@Nullable Object... cells) {
    checkOpen();
    row(measured.laterRow(Section.BODY, bodyRows, cells));
  }

  void row(MeasuredSection cells) {
    bodyRows++;
    drawLater(cells);
    canvas.drain();
  }

  /** Returns the widths themselves, which the caller can change for the rows to come. */
  int[] widths() {
    return painter.widths;
  }

  /** Ends the table below the rows so far, and leaves its footer and caption to another drawing. */
  void breakOff() {
    closed = true;
    rules.endBody(true);
    rules.drawEnd();
  }

  /** Ends the table, with a note below its caption. */
  void closeWith(MeasuredCell note) {
    if (!closed) {
      close();
      painter.label(note);
      canvas.drain();
    }
  }

  @Override
  public void separator() {
    checkOpen();
    rules.separate(1);
  }

  @Override
  public void footer(@Nullable Object... cells) {
    checkOpen();
    laterFooter.add(cells.clone());
  }

  @Override
  public void flush() {
    canvas.flush();
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    rules.endBody(measured.footer.size() + laterFooter.size() > 0);
    draw(measured.footer, false);
    for (int row = 0; row < laterFooter.size(); row++) {
      drawLater(
          measured.laterRow(Section.FOOTER, measured.footer.size() + row, laterFooter.get(row)));
    }
    rules.drawEnd();
    painter.label(measured.caption);
    canvas.drain();
  }

  void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the table is closed");
    }
  }

  /** What cannot wrap, such as a number, widens its column from here on. */
  private void drawLater(MeasuredSection cells) {
    for (int column = 0; column < metrics.columns; column++) {
      int room = painter.widths[column] + metrics.extraRoom(cells.styles[column], column, 1);
      if (cells.hasUnpacked(0) || cells.width(0, column) > room) {
        CellLayout fitted = solved.fit(cells.cell(0, column), painter.widths);
        painter.widths[column] += Math.max(0, Lines.widest(fitted.lines) - fitted.room);
      }
    }
    draw(cells, false);
  }

  private void draw(MeasuredSection cells, boolean separated) {
    if (cells.size() == 0 || metrics.columns == 0) {
      return;
    }
    BareRows bare = BareRows.of(cells, measured, painter.widths, canvas);
    int row = 0;
    while (row < cells.size()) {
      rules.separate(separated ? measured.separatorsAbove(row) : 0);
      int height = bare == null ? 0 : bare.height(row);
      if (bare != null && height > 0) {
        rules.drawAbove(cells, row, null);
        bare.draw(row, height);
        row = separated && rules.areAbsentInBody() ? bare.drawAlike(row + 1) : row + 1;
        rules.remember(cells, row - 1, null);
      } else {
        row = drawJoinedRows(cells, row, separated);
      }
    }
  }

  /** Draws a row and all that spans tie to it, and returns the row after them. */
  private int drawJoinedRows(MeasuredSection cells, int first, boolean separated) {
    List<DrawnCell[]> rows = new ArrayList<>(1);
    List<List<RuleLine>> rulesAbove = new ArrayList<>(1);
    int end = first + 1;
    for (int row = first; row < end; row++) {
      DrawnCell[] above = row == first ? null : rows.get(rows.size() - 1);
      DrawnCell[] drawn = painter.drawnCells(cells, row, above);
      for (DrawnCell cell : drawn) {
        end = Math.max(end, cells.end(cell.measured));
      }
      int separators = separated ? measured.separatorsAbove(row) : 0;
      rows.add(drawn);
      rulesAbove.add(
          above == null ? List.of() : rules.within(cells.section, separators, above, drawn));
    }
    int[] heights = RowHeights.share(rows, rulesAbove);
    rules.drawAbove(cells, first, rows.get(0));
    for (int i = 0; i < heights.length; i++) {
      for (RuleLine rule : rulesAbove.get(i)) {
        painter.rule(rule);
      }
      painter.row(rows.get(i), heights[i]);
    }
    rules.remember(cells, end - 1, rows.get(rows.size() - 1));
    return end;
  }
}
