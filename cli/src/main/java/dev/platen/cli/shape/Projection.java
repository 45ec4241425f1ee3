package dev.platen.cli.shape;

import dev.platen.layout.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the same columns from each later row of a stream as were chosen from its first rows. */
public final class Projection {
  private static final int PATH = -1;

  private final Object[] names;
  private final List<String> columns;
  private final int[] places;

  public Projection(Table sample, List<String> columns) {
    this.names = sample.columnNames().toArray();
    this.columns = columns;
    Object[] numbers = new Object[sample.columnCount()];
    for (int place = 0; place < numbers.length; place++) {
      numbers[place] = place;
    }
    places = new int[columns.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = pick(numbers, columns.get(i)) instanceof Integer place ? place : PATH;
    }
  }

  public @Nullable Object[] apply(List<?> row) {
    @Nullable Object[] cells = row.toArray();
    if (columns.isEmpty()) {
      return cells;
    }
    @Nullable Object[] chosen = new Object[places.length];
    for (int i = 0; i < places.length; i++) {
      if (places[i] == PATH) {
        chosen[i] = pick(cells, columns.get(i));
      } else if (places[i] < cells.length) {
        chosen[i] = cells[places[i]];
      }
    }
    return chosen;
  }

  private @Nullable Object pick(@Nullable Object[] cells, String column) {
    try {
      return Table.builder().header(names).row(cells).build().select(column).rows().get(0).get(0);
    } catch (IllegalArgumentException notInThisRow) {
      return null;
    }
  }
}
