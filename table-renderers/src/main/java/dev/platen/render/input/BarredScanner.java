package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.render.internal.columns.Row;
import java.util.Iterator;
import java.util.List;

/** Hands out the rows of a table with bars. An empty row counts, since it was drawn. */
final class BarredScanner implements RecordScanner {
  private final Iterator<Row> rows;
  private final BlockBuilder fields = new BlockBuilder();
  private long line;

  BarredScanner(List<Row> rows) {
    this.rows = rows.iterator();
  }

  @Override
  public boolean next() {
    if (!rows.hasNext()) {
      return false;
    }
    Row row = rows.next();
    line = row.index() + 1L;
    fields.dropRow();
    for (String cell : row.cells()) {
      fields.add(cell);
    }
    return true;
  }

  @Override
  public BlockBuilder fields() {
    return fields;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean isBlank() {
    return false;
  }

  @Override
  public boolean ready() {
    return true;
  }
}
