package dev.platen.render.internal.data;

import dev.platen.layout.Cell;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import dev.platen.render.internal.output.OpenTable;
import dev.platen.render.internal.output.Unchecked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the data formats share: each row is written at once, and the footer follows as rows. */
public abstract class DataWriter extends OpenTable {
  /** The text of the row being written. */
  final StringBuilder text = new StringBuilder();

  final Table head;
  private final Appendable out;
  private final List<List<@Nullable Object>> footer;
  private int rows;

  DataWriter(Table head, Appendable out) {
    this.head = Objects.requireNonNull(head, "head");
    this.out = Objects.requireNonNull(out, "out");
    footer = new ArrayList<>(head.footer());
  }

  abstract void start();

  abstract void record(Section section, int row, List<@Nullable Object> cells);

  void end() {}

  /** Writes the head down to the end of its body. */
  public final RowWriter begin() {
    start();
    emit();
    for (List<@Nullable Object> cells : head.rows()) {
      body(cells);
      if (rows == 1 && writeOthers(out)) {
        rows = head.rows().size();
        break;
      }
    }
    return this;
  }

  /** Writes the head's rows after the first all at once, if there is a quicker way to. */
  boolean writeOthers(Appendable target) {
    return false;
  }

  @Override
  public final void row(@Nullable Object... cells) {
    body(placed(cells));
  }

  @Override
  public final void footer(@Nullable Object... cells) {
    footer.add(placed(cells.clone()));
  }

  @Override
  public final void flush() {
    Unchecked.flush(out);
  }

  @Override
  protected final void finish() {
    for (int row = 0; row < footer.size(); row++) {
      record(Section.FOOTER, row, footer.get(row));
    }
    end();
    emit();
  }

  private void body(List<@Nullable Object> cells) {
    record(Section.BODY, rows, cells);
    rows += rows < Integer.MAX_VALUE ? 1 : 0;
    emit();
  }

  /** Returns a row as a table would hold it: values alone, each in its column, and none too few. */
  private List<@Nullable Object> placed(@Nullable Object[] cells) {
    checkOpen();
    @Nullable Object[] values = cells;
    for (Object cell : cells) {
      if (cell instanceof Cell) {
        values = Table.builder().row(cells).build().rows().get(0).toArray();
        break;
      }
    }
    int columns = head.columnCount();
    return Arrays.asList(values.length < columns ? Arrays.copyOf(values, columns) : values);
  }

  private void emit() {
    Unchecked.append(out, text);
    text.setLength(0);
  }
}
