package dev.platen.functions.internal.value;

import dev.platen.functions.internal.cost.Cost;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A dict that a template has made. A key that came from a record or a bean is still found with
 * either case of its first letter; any other key is exact.
 */
@SuppressWarnings("serial") // It is never serialized.
public final class Dict extends LinkedHashMap<String, @Nullable Object> {
  // Replaced rather than changed, since clones share it.
  private Map<Object, String> otherSpellings = Map.of();

  public Dict() {}

  /** Returns a shallow copy, of the same class where it can, so that it has the same methods. */
  @SuppressWarnings("unchecked")
  public static Map<String, @Nullable Object> copyOf(Map<String, @Nullable Object> dict) {
    if (dict instanceof HashMap<?, ?> hashed) {
      return (Map<String, @Nullable Object>) hashed.clone();
    } else if (dict instanceof TreeMap<?, ?> sorted && sorted.getClass() != TreeMap.class) {
      return (Map<String, @Nullable Object>) sorted.clone();
    }
    return new LinkedHashMap<>(dict);
  }

  public static IllegalArgumentException immutable(UnsupportedOperationException cause) {
    return new IllegalArgumentException("the map is immutable; change a deepCopy of it", cause);
  }

  /** Where the source finds one key as both Name and name, this dict does so too from now on. */
  public void adoptSpellings(Map<String, ?> source, Cost cost) {
    Map<Object, String> spellings = null;
    Set<String> exact = null;
    for (String key : source.keySet()) {
      cost.add(key.length());
      String other = withOtherCase(key);
      if (other.equals(key) || !source.containsKey(other)) {
        continue;
      }
      exact = exact == null ? new HashSet<>(source.keySet()) : exact;
      if (!exact.contains(other)) {
        if (spellings == null) {
          cost.add((long) otherSpellings.size() * Cost.NEW_ENTRY);
          spellings = new HashMap<>(otherSpellings);
        }
        spellings.put(key, other);
        spellings.put(other, key);
      }
    }
    otherSpellings = spellings == null ? otherSpellings : spellings;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return super.get(stored(key));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return super.containsKey(stored(key));
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return super.remove(stored(key));
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    return super.put(stored(key) instanceof String known ? known : key, value);
  }

  private @Nullable Object stored(@Nullable Object key) {
    String other = otherSpellings.isEmpty() ? null : otherSpellings.get(key);
    return other != null && !super.containsKey(key) && super.containsKey(other) ? other : key;
  }

  private static String withOtherCase(String key) {
    if (key.isEmpty()) {
      return key;
    }
    char first = key.charAt(0);
    char upper = Character.toUpperCase(first);
    return (first == upper ? Character.toLowerCase(first) : upper) + key.substring(1);
  }
}
