package dev.platen.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows that pass a test of their values. A row keeps its answer, so the test's columns can
 * later be renamed or removed. The bit sets are never changed.
 */
record RowChoice(Predicate<Map<String, @Nullable Object>> test, BitSet tested, BitSet chosen) {
  static RowChoice of(Predicate<Map<String, @Nullable Object>> test) {
    return new RowChoice(test, new BitSet(), new BitSet());
  }

  /** Tests the rows that have no answer yet. */
  RowChoice decided(SectionRows body, ColumnNames names) {
    if (tested.nextClearBit(0) >= body.size()) {
      return this;
    }
    BitSet all = new BitSet();
    all.set(0, body.size());
    BitSet passed = (BitSet) chosen.clone();
    for (int row = tested.nextClearBit(0); row < body.size(); row = tested.nextClearBit(row + 1)) {
      passed.set(row, passes(body.row(row), names));
    }
    return new RowChoice(test, all, passed);
  }

  boolean passes(@Nullable Object[] entries, ColumnNames names) {
    return test.test(new NamedValues(Arrays.asList(entries), names));
  }

  /** Returns a copy that will test this row again. */
  RowChoice forgetting(int row) {
    BitSet others = (BitSet) tested.clone();
    others.clear(row);
    return new RowChoice(test, others, chosen);
  }

  /** Follows the rows to their new places; {@code sources} holds the old index of each. */
  RowChoice moved(int[] sources) {
    RowChoice moved = of(test);
    for (int row = 0; row < sources.length; row++) {
      moved.tested.set(row, tested.get(sources[row]));
      moved.chosen.set(row, chosen.get(sources[row]));
    }
    return moved;
  }
}
