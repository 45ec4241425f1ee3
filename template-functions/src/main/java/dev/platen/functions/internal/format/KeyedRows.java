package dev.platen.functions.internal.format;

import dev.platen.layout.Table;
import dev.platen.layout.internal.object.ResultRows;
import dev.platen.render.internal.data.TableRecords;
import java.util.Arrays;
import java.util.Iterator;

/** A result set's rows as records, under the keys that JSON gives a table with its labels. */
final class KeyedRows implements Iterator<Object> {
  private final ResultRows rows;
  private final TableRecords records;

  KeyedRows(ResultRows rows) {
    this.rows = rows;
    this.records = TableRecords.of(Table.builder().header(rows.labels()).build());
  }

  @Override
  public boolean hasNext() {
    return rows.hasNext();
  }

  @Override
  public Object next() {
    return records.record(Arrays.asList(rows.next()));
  }
}
