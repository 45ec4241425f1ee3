package dev.platen.template.internal.value;

import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.FieldSource;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads maps, whose keys may be of any type. */
public final class Maps {
  private Maps() {}

  private record KeyOrder(Meter meter) implements Comparator<Map.Entry<?, ?>> {
    @Override
    public int compare(Map.Entry<?, ?> left, Map.Entry<?, ?> right) {
      meter.poll();
      return Ordering.ofKeys(Scalars.plain(left.getKey()), Scalars.plain(right.getKey()));
    }
  }

  /**
   * Returns a key's value, or {@link Special#ABSENT}. A name finds an enum, and 1 any integer 1.
   */
  public static @Nullable Object get(Map<?, ?> map, Object key) {
    try {
      Object value = map.get(key);
      if (value != null || map.containsKey(key)) {
        return value;
      }
    } catch (ClassCastException sortedByAnotherType) {
      return search(map, key);
    }
    return map.isEmpty() || firstKeyIs(map, key.getClass()) ? Special.ABSENT : search(map, key);
  }

  /** Returns what an absent key gives where Go gives the zero value. */
  public static @Nullable Object zeroOf(@Nullable Object map) {
    return map instanceof FieldSource source ? source.zero() : null;
  }

  public static boolean firstKeyIs(Map<?, ?> map, Class<?> type) {
    Iterator<?> keys = map.keySet().iterator();
    return keys.hasNext() && type.isInstance(keys.next());
  }

  /** Returns a copy of the entries, in Go's order. */
  public static List<Map.Entry<?, ?>> sortedEntries(Map<?, ?> map, Meter meter) {
    meter.charge(Bounds.sizeOf(map));
    var entries = new ArrayList<Map.Entry<?, ?>>(map.size());
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      entries.add(new AbstractMap.SimpleImmutableEntry<>(entry));
    }
    entries.sort(new KeyOrder(meter));
    return entries;
  }

  // The common integer keys are tried first, since a loop over a large map would be quadratic.
  private static @Nullable Object search(Map<?, ?> map, Object key) {
    Object wanted = Scalars.plain(key);
    if (wanted instanceof Long whole
        && whole == whole.intValue()
        && firstKeyIs(map, Integer.class)) {
      Object value = map.get(whole.intValue());
      if (value != null) {
        return value;
      }
    } else if (wanted instanceof Long && !(key instanceof Long) && firstKeyIs(map, Long.class)) {
      return get(map, wanted);
    }
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (Objects.equals(wanted, Scalars.plain(entry.getKey()))) {
        return entry.getValue();
      }
    }
    return Special.ABSENT;
  }
}
