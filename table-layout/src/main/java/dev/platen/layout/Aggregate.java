package dev.platen.layout;

import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.sort.ColumnOrder;
import dev.platen.layout.internal.total.Sum;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value that sums up a column, for its footer. Nulls, empty texts, {@code NA}, {@code n/a},
 * {@code #N/A}, {@code -}, {@code <none>} and {@code <unknown>} are left out.
 *
 * <p>Later releases may add aggregates.
 */
public enum Aggregate {
  /**
   * The exact sum: 0.1 and 0.2 give 0.3. It takes numbers, texts that are numbers, {@code
   * Duration}s, or texts with one and the same unit, such as {@code $1,200.00} or {@code 5 kg}.
   * Sizes and lengths of time may have several units; a size is then rounded.
   */
  SUM,
  /** The mean of what {@link #SUM} takes, with up to two more decimals than the values have. */
  MEAN,
  /** The number of values, as a {@code Long}. */
  COUNT,
  /** The least value, in the order in which a table is sorted. */
  MIN,
  /** The greatest value, in the order in which a table is sorted. */
  MAX;

  /**
   * Returns the aggregate of these values. Without any, a sum and a count are 0, and the others are
   * null.
   *
   * @throws IllegalArgumentException if a sum or a mean meets a value that it cannot add; the
   *     message names the value and its row, counted from 1
   */
  public @Nullable Object of(Iterable<?> values) {
    List<Object> present = new ArrayList<>();
    Sum sum = new Sum();
    long row = 0;
    for (Object entry : values) {
      row++;
      Object value = Values.unwrap(entry instanceof Cell cell ? cell.value() : entry);
      if (value == null || isAbsent(value)) {
        continue;
      }
      if (this == SUM || this == MEAN) {
        add(sum, value, row);
      } else {
        present.add(value);
      }
    }
    return switch (this) {
      case SUM -> sum.total();
      case MEAN -> sum.mean();
      case COUNT -> (long) present.size();
      case MIN, MAX -> first(present, this == MAX);
    };
  }

  private static boolean isAbsent(Object value) {
    if (value instanceof CharSequence) {
      String text = Text.strip(value.toString()).strip();
      return text.isEmpty() || NumberKind.isPlaceholder(text);
    }
    return Values.isEmpty(value);
  }

  private static void add(Sum sum, Object value, long row) {
    try {
      sum.add(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("row " + row + ": " + e.getMessage(), e);
    }
  }

  private static @Nullable Object first(List<Object> values, boolean down) {
    ColumnOrder order = ColumnOrder.byValue(values.toArray(), Object::toString, down);
    int first = 0;
    for (int row = 1; row < values.size(); row++) {
      first = order.compare(row, first) < 0 ? row : first;
    }
    return values.isEmpty() ? null : values.get(first);
  }
}
