package dev.platen.cli.data;

import dev.platen.layout.Table;
import dev.platen.render.input.RecordKeys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a table's rows into what templates range over: objects under a header, else lists. */
public final class Records {
  private final Table table;
  private final List<String> names;
  private List<String> keys = List.of();

  public Records(Table table) {
    this.table = table;
    this.names = table.header().isEmpty() ? List.of() : table.columnNames();
  }

  public List<@Nullable Object> all() {
    List<@Nullable Object> records = new ArrayList<>();
    for (List<@Nullable Object> cells : table.rows()) {
      records.add(of(cells));
    }
    return records;
  }

  /** Returns the record of one of the table's rows, or of a later row of its stream. */
  public Object of(List<@Nullable Object> cells) {
    List<@Nullable Object> values = new ArrayList<>(cells);
    if (names.isEmpty()) {
      return values;
    }
    if (keys.size() < values.size()) {
      keys = RecordKeys.of(names, values.size());
    }
    Map<String, @Nullable Object> record = new LinkedHashMap<>();
    for (int column = 0; column < values.size(); column++) {
      if (values.get(column) instanceof Map.Entry<?, ?> late) {
        record.put(String.valueOf(late.getKey()), late.getValue());
      } else {
        record.put(keys.get(column), values.get(column));
      }
    }
    return record;
  }
}
