package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.solve.WidthSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the words of a stream's later rows whole, and their lines within the width. Columns make
 * room for a row that needs it. If they cannot, the table ends and the rest follows as records.
 */
final class FittedStream implements RowWriter {
  private final SolvedTable solved;
  private final MeasuredTable measured;
  private final @Nullable HiddenColumns hidden;
  private final Canvas canvas;
  private final Drawing table;
  private final Readability readability;

  /** The widths that the rows so far needed, below which no column gives way. */
  private final int[] floors;

  private final List<@Nullable Object[]> footer = new ArrayList<>();
  private @Nullable RecordDrawing records;
  private int rows;

  FittedStream(SolvedTable solved, @Nullable HiddenColumns hidden, Canvas canvas) {
    this.solved = solved;
    this.hidden = hidden;
    this.canvas = canvas;
    measured = solved.measured;
    readability = new Readability(measured.typesetter, solved.limit);
    int[] comfortable = solved.needs().comfortable;
    floors = new int[comfortable.length];
    Arrays.setAll(floors, column -> Math.min(comfortable[column], solved.widths()[column]));
    rows = measured.body.size();
    table = Drawing.open(solved, canvas);
  }

  @Override
  public void row(@Nullable Object... cells) {
    @Nullable Object[] shown = hidden == null ? cells : hidden.shown(cells);
    if (records == null) {
      table.checkOpen();
      MeasuredSection row = measured.laterRow(Section.BODY, rows, shown);
      if (makeRoom(row)) {
        table.row(row);
        rows++;
        return;
      }
    }
    records().row(shown);
  }

  @Override
  public void separator() {
    writer().separator();
  }

  @Override
  public void footer(@Nullable Object... cells) {
    @Nullable Object[] shown = hidden == null ? cells.clone() : hidden.shown(cells);
    writer().footer(shown);
    footer.add(shown);
  }

  @Override
  public void flush() {
    canvas.flush();
  }

  @Override
  public void close() {
    for (int row = 0; row < footer.size() && records == null; row++) {
      if (!makeRoom(
          measured.laterRow(Section.FOOTER, measured.footer.size() + row, footer.get(row)))) {
        records();
      }
    }
    footer.clear();
    if (hidden != null) {
      table.closeWith(hidden.note);
    } else {
      writer().close();
    }
  }

  private RowWriter writer() {
    return records != null ? records : table;
  }

  private RecordDrawing records() {
    if (records == null) {
      table.breakOff();
      records = RecordDrawing.resume(solved, canvas, rows);
      footer.forEach(records::footer);
    }
    return records;
  }

  /** Changes the widths if the row needs that, and tells whether the table goes on. */
  private boolean makeRoom(MeasuredSection row) {
    int[] widths = table.widths();
    int[] needed = floors.clone();
    int[] wanted = new int[widths.length];
    boolean tight = false;
    for (int column = 0; column < widths.length; column++) {
      if (row.hasUnpacked(0) || row.width(0, column) > floors[column]) {
        MeasuredCell cell = row.cell(0, column);
        int extra = measured.metrics.extraRoom(cell.style, cell.column, cell.columnSpan);
        int least =
            Math.max(readability.whole(cell), Math.min(cell.width, Readability.NARROWEST_TEXT))
                - extra;
        int others = sum(needed, cell.column, cell.column + cell.columnSpan) - needed[column];
        tight |= least > sum(widths, cell.column, cell.column + cell.columnSpan);
        needed[column] = Math.max(needed[column], least - others);
        wanted[column] = cell.columnSpan == 1 ? cell.width - extra : 0;
      }
    }
    if (!tight) {
      return true;
    }
    int room = solved.limit - measured.metrics.overhead();
    if (ColumnSizes.sum(needed) > room) {
      return hidden != null || widths.length < 2;
    }
    System.arraycopy(needed, 0, floors, 0, floors.length);
    WidthSolver.raise(needed, widths, room);
    WidthSolver.raise(needed, wanted, room);
    System.arraycopy(needed, 0, widths, 0, widths.length);
    return true;
  }

  private static int sum(int[] widths, int from, int to) {
    return Arrays.stream(widths, from, to).sum();
  }
}
