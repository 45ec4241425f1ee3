package dev.platen.functions.internal.format;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Column;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts records as a table sorts its rows. */
final class RecordOrder {
  private RecordOrder() {}

  /** Returns the name in a key such as {@code -size} or {@code name:natural}. */
  private static String nameIn(String key, Selection columns) {
    for (Column<Object> column : columns.all()) {
      if (column.name().equals(key)) {
        return key;
      }
    }
    String direction = key.startsWith("-") ? "-" : "";
    int colon = key.lastIndexOf(':');
    boolean whole = colon < 0 || columns.find(key.substring(direction.length())) != null;
    String manner = whole ? "" : key.substring(colon);
    return key.substring(direction.length(), key.length() - manner.length());
  }

  /** Tries the keys on one empty record. */
  static void check(List<String> keys, Selection columns) {
    if (!keys.isEmpty()) {
      sort(Collections.singletonList(null), keys, columns);
    }
  }

  static List<@Nullable Object> sort(
      List<@Nullable Object> records, List<String> keys, Selection selection) {
    List<Column<Object>> columns = new ArrayList<>();
    List<String> header = new ArrayList<>();
    String[] order = keys.toArray(new String[0]);
    for (String key : keys) {
      String name = nameIn(key, selection);
      columns.add(selection.named(name));
      header.add(name);
    }
    Table.Builder table = Table.builder().header(header);
    for (int row = 0; row < records.size(); row++) {
      @Nullable Object[] cells =
          Arrays.copyOf(Selection.values(records.get(row), columns), order.length + 1);
      cells[order.length] = row;
      table.row(cells);
    }
    List<@Nullable Object> sorted = new ArrayList<>(records.size());
    for (List<@Nullable Object> row : table.build().sort(order).rows()) {
      sorted.add(records.get((Integer) requireNonNull(row.get(order.length))));
    }
    return sorted;
  }
}
