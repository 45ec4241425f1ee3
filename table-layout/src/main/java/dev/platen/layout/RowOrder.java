package dev.platen.layout;

import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.sort.ColumnOrder;
import dev.platen.layout.internal.sort.IndexSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a table's rows by columns that are given as {@code name}, {@code -name} or {@code
 * name:order}.
 */
final class RowOrder {
  private final Table table;
  private final SectionRows rows;

  RowOrder(Table table) {
    this.table = table;
    SectionRows body = table.parts.body();
    PackedRows packed = body.packed();
    if (packed != null) {
      packed.expectAnyOrder();
    }
    rows = body.hasCells() ? RowSelection.parted(body) : body;
  }

  TableParts sortedBy(String[] keys) {
    List<ColumnOrder> orders = new ArrayList<>();
    for (String key : keys) {
      orders.add(order(key));
    }
    return sorted(orders);
  }

  TableParts sortedBy(String column, Comparator<Object> comparator) {
    return sorted(List.of(ColumnOrder.by(comparator, values(column))));
  }

  /** A header that starts with a minus or holds a colon is taken as it is. */
  private ColumnOrder order(String key) {
    int colon = key.lastIndexOf(':');
    boolean down =
        key.startsWith("-")
            && !table.columnNames().contains(key)
            && !(colon > 0 && table.columnNames().contains(key.substring(0, colon)));
    String name = down ? key.substring(1) : key;
    Function<Object, String> toText = value -> ValueText.of(value, table.adapter());
    if (colon < 0 || exists(name)) {
      return ColumnOrder.byValue(values(name), toText, down);
    }
    String order = key.substring(colon + 1);
    return ColumnOrder.named(order, values(name.substring(0, name.lastIndexOf(':'))), toText, down);
  }

  private boolean exists(String path) {
    try {
      ColumnPath.parse(table, path);
      return true;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  private @Nullable Object[] values(String column) {
    @Nullable Object[] values = new Object[rows.size()];
    // An empty list of records has no columns to name.
    if (values.length > 0 || table.columnCount() > 0) {
      ColumnPath path = ColumnPath.parse(table, column);
      for (int row = 0; row < values.length; row++) {
        values[row] = path.valueOf(rows.entry(row, path.column()), table.adapter());
      }
    }
    return values;
  }

  private TableParts sorted(List<ColumnOrder> orders) {
    TableParts parts = table.parts;
    int[] sources = new int[rows.size()];
    Arrays.setAll(sources, row -> row);
    IndexSort sort = new IndexSort(orders);
    TreeSet<Integer> ends = new TreeSet<>(parts.separators().keySet());
    ends.add(sources.length);
    int start = 0;
    for (int end : ends) {
      sort.sort(sources, start, end);
      start = end;
    }
    TreeRows tree = TreeRows.of(parts.body());
    return RowSelection.pick(parts, tree == null ? sources : tree.keepingFamilies(sources));
  }
}
