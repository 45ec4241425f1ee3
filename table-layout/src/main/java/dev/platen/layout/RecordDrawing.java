package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.text.Line;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a block for each row, with a line for each column: its name and its value. */
final class RecordDrawing implements RowWriter {
  /** How far a value is indented when it stands below its name. */
  private static final int INDENT = 2;

  private final MeasuredTable measured;
  private final int limit;
  private final Canvas canvas;
  private final RecordFrame frame;
  private final Readability readability;
  private final List<MeasuredCell> names;
  private final List<List<MeasuredCell>> footer = new ArrayList<>();
  private final int nameWidth;

  /** The width at which values wrap, and the one that the rules are drawn for. */
  private final int valueRoom;

  private int valueWidth;
  private int records;
  private boolean begun;
  private boolean closed;

  private RecordDrawing(SolvedTable solved, Canvas canvas) {
    // Merging would leave values out of their records.
    LayoutSettings settings = solved.measured.settings;
    measured = settings.spans() ? solved.measured.with(settings.withoutSpans()) : solved.measured;
    limit = solved.limit;
    this.canvas = canvas;
    frame = new RecordFrame(measured.metrics, canvas);
    readability = new Readability(measured.typesetter, limit);
    names = RecordFields.names(measured);
    for (int row = 0; row < measured.footer.size(); row++) {
      footer.add(RecordFields.row(measured.footer, row));
    }
    int widestValue = widestValue();
    int shared = limit - frame.margins() - frame.gutter();
    nameWidth = nameWidth(shared, widestValue);
    valueRoom = Math.max(1, shared - nameWidth);
    if (frame.isBoxed()) {
      int heading = frame.widthOf("RECORD " + measured.body.size()) - nameWidth - frame.gutter();
      boolean full = limit < Integer.MAX_VALUE && settings.has(Fit.FILL);
      widestValue = full ? valueRoom : Math.max(widestValue, heading);
    }
    valueWidth = Math.min(valueRoom, widestValue);
  }

  /** Draws the title and the rows so far, and returns the writer for more. */
  static RecordDrawing open(SolvedTable table, Canvas canvas, boolean stream) {
    RecordDrawing drawing = new RecordDrawing(table, canvas);
    drawing.label(drawing.measured.title);
    int count = RecordFields.count(drawing.measured);
    boolean alone = count == 1 && !stream && drawing.frame.isBoxed();
    while (drawing.records < count) {
      List<MeasuredCell> values = RecordFields.values(drawing.measured, drawing.records++);
      drawing.draw(alone ? "" : "RECORD " + drawing.records, values);
    }
    canvas.drain();
    return drawing;
  }

  /** Returns the writer for the rest of a stream whose first rows were drawn as a table. */
  static RecordDrawing resume(SolvedTable table, Canvas canvas, int rows) {
    RecordDrawing drawing = new RecordDrawing(table, canvas);
    drawing.records = rows;
    return drawing;
  }

  @Override
  public void row(@Nullable Object... cells) {
    checkOpen();
    List<MeasuredCell> values =
        RecordFields.row(measured.laterRow(Section.BODY, records++, cells), 0);
    if (measured.table.isOneObject()) {
      widenFor(values);
      field(values.get(0), values.get(1));
    } else {
      draw("RECORD " + records, values);
    }
    canvas.drain();
  }

  @Override
  public void footer(@Nullable Object... cells) {
    checkOpen();
    footer.add(RecordFields.row(measured.laterRow(Section.FOOTER, footer.size(), cells), 0));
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
    if (records == 0 && footer.isEmpty() && measured.header.size() > 0) {
      draw("NO RECORDS", RecordFields.row(measured.laterRow(Section.FOOTER, 0, new Object[0]), 0));
    }
    for (List<MeasuredCell> values : footer) {
      draw("FOOTER", values);
    }
    if (begun) {
      frame.end(nameWidth, valueWidth);
    }
    label(measured.caption);
    canvas.drain();
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the table is closed");
    }
  }

  private int widestValue() {
    int widest = 0;
    for (int record = 0; record < RecordFields.count(measured); record++) {
      widest = Math.max(widest, widest(RecordFields.values(measured, record)));
    }
    for (List<MeasuredCell> values : footer) {
      widest = Math.max(widest, widest(values));
    }
    return widest;
  }

  /** Names take up to half of the room, and more only if the values leave it. */
  private int nameWidth(int shared, int widestValue) {
    int widest = widest(names);
    return Math.min(
        widest,
        Math.max(1, Math.max(shared / 2, shared - Math.max(frame.isBoxed() ? 1 : 0, widestValue))));
  }

  private void draw(String heading, List<MeasuredCell> values) {
    widenFor(values);
    boolean crowded =
        measured.settings.keepsWords() && frame.widthOf(heading) > limit - frame.margins();
    frame.heading(crowded ? "" : heading, !begun, nameWidth, valueWidth);
    begun = true;
    if (measured.table.isOneObject() && values.get(0).section == Section.FOOTER) {
      field(values.get(0), values.get(1));
      return;
    }
    for (int i = 0; i < values.size(); i++) {
      field(names.get(i), values.get(i));
    }
  }

  /** A box grows for a later record that is wider than those before it. */
  private void widenFor(List<MeasuredCell> values) {
    if (frame.isBoxed()) {
      valueWidth = Math.max(valueWidth, Math.min(valueRoom, widest(values)));
    }
  }

  private void field(MeasuredCell name, MeasuredCell value) {
    if (measured.settings.keepsWords() && (breaks(name, nameWidth) || breaks(value, valueRoom))) {
      stack(name, value);
      return;
    }
    List<Line> left = lines(name, nameWidth);
    List<Line> right = lines(value, valueRoom);
    for (int line = 0; line < Math.max(left.size(), right.size()); line++) {
      frame.field(
          line < left.size() ? left.get(line) : Line.EMPTY,
          nameWidth,
          line < right.size() ? right.get(line) : Line.EMPTY,
          valueWidth);
    }
  }

  private boolean breaks(MeasuredCell cell, int room) {
    return cell.width > room && readability.whole(cell) > room;
  }

  /** Puts a value below its name, where both have nearly the whole width. */
  private void stack(MeasuredCell name, MeasuredCell value) {
    int width = nameWidth + frame.gutter() + valueWidth;
    int room = Math.max(1, limit - frame.margins());
    room = frame.isBoxed() ? Math.min(width, room) : room;
    for (Line line : lines(name, room)) {
      frame.across(line, 0, width);
    }
    int indent = room <= INDENT || breaks(value, room - INDENT) ? 0 : INDENT;
    for (Line line : lines(value, room - indent)) {
      frame.across(line, indent, width);
    }
  }

  private void label(@Nullable MeasuredCell label) {
    if (label != null) {
      lines(label, Math.max(1, limit - frame.affixes())).forEach(frame::label);
    }
  }

  private List<Line> lines(MeasuredCell cell, int room) {
    List<Line> lines =
        cell.width > room ? measured.typesetter.fitter.refit(cell, room) : cell.lines;
    if (cell.style.pen.isPlain()) {
      return lines;
    }
    List<Line> painted = new ArrayList<>(lines.size());
    for (Line line : lines) {
      painted.add(
          new Line(cell.style.pen.paint(line.text(), measured.typesetter.palette), line.width()));
    }
    return painted;
  }

  private static int widest(List<MeasuredCell> cells) {
    int widest = 0;
    for (MeasuredCell cell : cells) {
      widest = Math.max(widest, cell.width);
    }
    return widest;
  }
}
