package dev.platen.functions.internal.tabular;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Values;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of laying out a table before it starts, since the layout cannot be stopped
 * halfway. Every row is as wide as the widest, so a table can have far more cells than its data has
 * values.
 */
final class TableCost {
  private static final int CELL = 256;
  private static final int CHARACTER = 16;

  private final Cost cost;

  private TableCost(Values values) {
    cost = new Cost(values);
  }

  /** Counts a table of tab-separated text. */
  static void ofText(Values values, String text) {
    long rows = text.lines().count();
    long columns =
        1
            + text.lines()
                .mapToLong(line -> line.chars().filter(c -> c == '\t').count())
                .max()
                .orElse(0);
    Cost.units(values, rows * columns * CELL + (long) text.length() * CHARACTER);
  }

  /** Counts a table of lists, maps and scalars. */
  static void ofData(Values values, @Nullable Object data) {
    new TableCost(values).add(data);
  }

  private void add(@Nullable Object value) {
    if (value instanceof String text) {
      cost.add((long) text.length() * CHARACTER);
    } else if (value instanceof List<?> items) {
      addRows(items);
    } else if (value instanceof Map<?, ?> fields) {
      fields.keySet().forEach(this::add);
      addRows(fields.values());
    }
  }

  private void addRows(Collection<?> rows) {
    Set<Object> keys = new HashSet<>();
    long columns = 1;
    for (Object row : rows) {
      add(row);
      if (row instanceof Map<?, ?> fields) {
        keys.addAll(fields.keySet());
      } else if (row instanceof List<?> cells) {
        columns = Math.max(columns, cells.size());
      }
    }
    cost.add(rows.size() * Math.max(columns, keys.size()) * CELL);
  }
}
