package dev.platen.functions.internal.value;

import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A set of values under deep equality. */
public final class ValueSet {
  private final Equality equality;
  private final DeepHash hash;
  private final Map<Long, List<@Nullable Object>> byHash = new HashMap<>();

  public ValueSet(Values values) {
    equality = new Equality(values);
    hash = new DeepHash(values);
  }

  /** Adds a value, and tells whether it was new. */
  public boolean add(@Nullable Object value) {
    if (value instanceof Double real && real.isNaN()) {
      return true; // It equals nothing, not even itself.
    }
    List<@Nullable Object> alike =
        byHash.computeIfAbsent(hash.of(value), key -> new ArrayList<>(1));
    return !equality.isAmong(value, alike) && alike.add(value);
  }
}
