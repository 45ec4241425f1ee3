package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import java.util.List;

/** Decides what becomes of a table that is too wide: wrapped, panels, records or fewer columns. */
final class Arrangement {
  /** A table of so few rows is shorter as records than as panels. */
  private static final int MOST_ROWS_AS_RECORDS = 2;

  /** Rows with a taller outline are hard to follow from panel to panel. */
  private static final int TALLEST_OBJECT_IN_PANELS = 6;

  private enum Form {
    TABLE,
    PANELS,
    RECORDS,
    FEWER_COLUMNS
  }

  private Arrangement() {}

  /**
   * Chooses the widths. Where nested tables make the whole too wide, they become outlines first.
   */
  static SolvedTable solve(MeasuredTable measured, int limit) {
    LayoutSettings settings = measured.settings;
    if (!settings.keepsWords()) {
      return new SolvedTable(
          settings.has(Fit.HIDE_COLUMNS) ? measured.abbreviated(limit) : measured, limit);
    }
    boolean outlines =
        !settings.outlines()
            && measured.sizes.tallestObject() > 0
            && measured.sizes.contentTotal() > limit;
    return new SolvedTable(outlines ? measured.with(settings.withOutlines(true)) : measured, limit);
  }

  static String text(SolvedTable table) {
    Canvas canvas = new Canvas(null, table.estimatedLength());
    draw(table, canvas);
    return canvas.finish();
  }

  /** Draws a table that has all its rows. */
  static void draw(SolvedTable table, Canvas canvas) {
    MeasuredTable measured = table.measured;
    if (!measured.settings.keepsWords()) {
      Drawing.open(table, canvas).close();
      return;
    }
    List<Table> pieces =
        measured.settings.nesting() == 0 ? Document.pieces(measured.table) : List.of();
    for (Table piece : pieces) {
      canvas.startParagraph();
      LayoutSettings settings = measured.settings.withOutlines(piece.isOneObject());
      drawPiece(
          solve(new MeasuredTable(piece, settings, measured.typesetter.nesting), table.limit),
          canvas);
    }
    if (pieces.isEmpty()) {
      drawPiece(table, canvas);
    }
  }

  /** Draws a table down to the end of its body, and returns the writer for further rows. */
  static RowWriter open(SolvedTable table, Canvas canvas) {
    if (!table.measured.settings.keepsWords()) {
      return Drawing.open(table, canvas);
    }
    Form form = form(table, true);
    if (form == Form.RECORDS) {
      return RecordDrawing.open(table, canvas, true);
    }
    HiddenColumns hidden = form == Form.FEWER_COLUMNS ? new HiddenColumns(table) : null;
    return new FittedStream(hidden == null ? table : hidden.table, hidden, canvas);
  }

  private static void drawPiece(SolvedTable table, Canvas canvas) {
    switch (form(table, false)) {
      case TABLE -> Drawing.open(table, canvas).close();
      case RECORDS -> RecordDrawing.open(table, canvas, false).close();
      case FEWER_COLUMNS -> {
        HiddenColumns hidden = new HiddenColumns(table);
        Drawing.open(hidden.table, canvas).closeWith(hidden.note);
      }
      case PANELS ->
          Panels.split(
              table,
              panel -> {
                canvas.startParagraph();
                Drawing.open(panel, canvas).close();
              });
    }
  }

  private static Form form(SolvedTable table, boolean stream) {
    MeasuredTable measured = table.measured;
    Fit fit = measured.settings.arrangement();
    if (measured.metrics.columns < 2 || !table.isTooWide()) {
      return Form.TABLE;
    }
    if (fit == Fit.VERTICAL) {
      return Form.RECORDS;
    }
    // Two columns gain nothing by parting, as long as their words are whole.
    if (measured.metrics.columns == 2
        ? table.keepsWords()
        : fit != Fit.PANELS && table.readsWell()) {
      return Form.TABLE;
    }
    if (fit == Fit.HIDE_BY_PRIORITY) {
      return Form.FEWER_COLUMNS;
    }
    boolean shorterAsRecords =
        measured.body.size() <= MOST_ROWS_AS_RECORDS
            || measured.sizes.tallestObject() > TALLEST_OBJECT_IN_PANELS
            || measured.metrics.columns == 2;
    return stream || (fit == Fit.AUTO && shorterAsRecords) ? Form.RECORDS : Form.PANELS;
  }
}
