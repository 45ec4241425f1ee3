package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    return test.test(new NamedValues(entries, names));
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

  /** A row whose values are found as columns are: by header, in any letter case, or by position. */
  private static final class NamedValues extends AbstractMap<String, @Nullable Object> {
    private final @Nullable Object[] entries;
    private final ColumnNames names;

    NamedValues(@Nullable Object[] entries, ColumnNames names) {
      this.entries = entries;
      this.names = names;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String name && names.find(name) >= 0;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      int column = key instanceof String name ? names.find(name) : -1;
      return column < 0 ? null : value(column);
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      List<String> headers = names.list();
      for (int column = 0;
          column < (headers.isEmpty() ? entries.length : headers.size());
          column++) {
        values.putIfAbsent(
            headers.isEmpty() ? Integer.toString(column + 1) : headers.get(column), value(column));
      }
      return Collections.unmodifiableMap(values).entrySet();
    }

    private @Nullable Object value(int column) {
      return Values.unwrap(Cell.valueOf(SectionRows.entry(entries, column)));
    }
  }
}
