package dev.platen.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Computes a footer row from the body. */
final class Summary {
  /** A count is no size or price, whatever its column's formatter makes of other numbers. */
  private static final Style AS_COUNT = Style.NONE.formatter(Long.class, String::valueOf);

  private Summary() {}

  static TableParts add(
      TableParts table, ColumnNames names, String label, Map<String, Aggregate> aggregates) {
    @Nullable Object[] row = new Object[table.columnCount()];
    boolean[] taken = new boolean[row.length];
    // Sorted, so that the first fault is the same one in every run.
    for (Map.Entry<String, Aggregate> wanted : new TreeMap<>(aggregates).entrySet()) {
      int column = names.index(wanted.getKey());
      taken[column] = true;
      try {
        row[column] = cell(wanted.getValue(), values(table.body(), column));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "column \"" + wanted.getKey() + "\", " + e.getMessage(), e);
      }
    }
    for (int column = 0; column < row.length; column++) {
      if (!taken[column]) {
        row[column] = label;
        break;
      }
    }
    SectionRows footer = new SectionRows(table.footer());
    footer.addPlaced(row);
    return table.withRows(table.header(), table.body(), footer);
  }

  private static @Nullable Object cell(Aggregate aggregate, List<@Nullable Object> values) {
    Object value = aggregate.of(values);
    return aggregate == Aggregate.COUNT ? Cell.of(value).withStyle(AS_COUNT) : value;
  }

  private static List<@Nullable Object> values(SectionRows body, int column) {
    List<@Nullable Object> values = new ArrayList<>(body.size());
    for (int row = 0; row < body.size(); row++) {
      values.add(body.entry(row, column));
    }
    return values;
  }
}
