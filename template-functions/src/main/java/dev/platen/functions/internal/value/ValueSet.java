package dev.platen.functions.internal.value;

import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set under deep equality. Scalars are hashed, so that long lists of them stay quick. */
public final class ValueSet {
  private final Values values;
  private final Set<Object> scalars = new HashSet<>();
  private final List<@Nullable Object> others = new ArrayList<>();

  public ValueSet(Values values) {
    this.values = values;
  }

  /** Adds a value, and tells whether it was new. */
  public boolean add(@Nullable Object value) {
    if (contains(value)) {
      return false;
    }
    Object key = key(value);
    return key == null ? others.add(value) : scalars.add(key);
  }

  boolean contains(@Nullable Object value) {
    Object key = key(value);
    return key == null ? isAmong(values, value, others) : scalars.contains(key);
  }

  public static boolean isAmong(
      Values values, @Nullable Object value, List<@Nullable Object> items) {
    for (Object item : items) {
      if (Equality.holds(values, value, item)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object key(@Nullable Object given) {
    Object value = values.plain(given);
    if (value instanceof Double real) {
      // NaN equals nothing, and adding zero turns -0 into the 0 that it equals.
      return real.isNaN() ? new Object() : Double.valueOf(real + 0.0);
    }
    if (value instanceof Long whole) {
      return new Whole(values.typeName(given), whole);
    }
    return value instanceof String ? value : null;
  }

  private record Whole(String type, long value) {}
}
