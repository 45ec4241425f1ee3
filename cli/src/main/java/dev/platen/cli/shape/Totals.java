package dev.platen.cli.shape;

import dev.platen.cli.io.Failure;
import dev.platen.layout.Aggregate;
import dev.platen.layout.Table;
import dev.platen.layout.internal.total.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sums of {@code --total}, which grow as rows are added. */
public final class Totals {
  private final List<String> names;
  private final Map<Integer, Sum> sums = new LinkedHashMap<>();
  private final int width;
  private long rows;

  /** Starts with the rows of a table. */
  Totals(Table table, List<Integer> columns) {
    names = table.columnNames();
    width = table.columnCount();
    for (int column : columns) {
      sums.put(column, new Sum());
    }
    table.rows().forEach(this::add);
  }

  public void add(List<?> row) {
    rows++;
    sums.forEach(
        (column, sum) -> {
          Object value = column < row.size() ? row.get(column) : null;
          try {
            if (value instanceof Number || (value != null && counts(value))) {
              sum.add(value);
            }
          } catch (IllegalArgumentException e) {
            String name = names.isEmpty() ? "column " + (column + 1) : names.get(column);
            throw new Failure(
                Failure.RUN, "--total: " + name + ", row " + rows + ": " + e.getMessage());
          }
        });
  }

  /** Returns the last row. Its first cell is a label, unless it has a sum of its own. */
  public List<@Nullable Object> row() {
    List<@Nullable Object> row = new ArrayList<>(Collections.nCopies(width, null));
    row.set(0, "Total");
    sums.forEach((column, sum) -> row.set(column, sum.total()));
    return row;
  }

  private static boolean counts(Object value) {
    return Long.valueOf(1).equals(Aggregate.COUNT.of(List.of(value)));
  }
}
