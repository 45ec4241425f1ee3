package dev.platen.cli.print;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Guards against objects that each have keys of their own, whose table is nearly all gaps. */
final class Sparseness {
  private static final long MOST_EMPTY_CELLS = 10_000_000;
  private static final int MOST_CELLS_FOR_A_VALUE = 100;

  /** Fewer items cannot leave 99 in 100 cells empty. */
  private static final int FEWEST_ITEMS = MOST_CELLS_FOR_A_VALUE;

  private Sparseness() {}

  static boolean isTooSparse(List<?> items) {
    if (items.size() < FEWEST_ITEMS) {
      return false;
    }
    Set<Object> keys = new HashSet<>();
    long values = 0;
    for (Object item : items) {
      if (item instanceof Map<?, ?> object) {
        keys.addAll(object.keySet());
        values += object.size();
      }
    }
    long cells = (long) keys.size() * items.size();
    return cells - values > MOST_EMPTY_CELLS && cells > values * MOST_CELLS_FOR_A_VALUE;
  }

  /** Refuses data whose table, or a table in one object, would fill the memory with empty cells. */
  static void check(Data data) {
    if (data instanceof Data.Items || data instanceof Data.OneObject) {
      check(data.value());
    }
  }

  private static void check(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      for (Object member : object.values()) {
        check(member);
      }
    } else if (value instanceof List<?> items && isTooSparse(items)) {
      throw new Failure(
          Failure.RUN,
          "the "
              + items.size()
              + " rows share so few keys that their table would have over 10 million empty cells;"
              + " choose some with --columns, or use -f jsonl, -f yaml or -f csv");
    }
  }
}
