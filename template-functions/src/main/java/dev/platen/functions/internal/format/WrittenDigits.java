package dev.platen.functions.internal.format;

import dev.platen.render.internal.values.PaddedDouble;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes text of numbers that were written as 3.10, which a template would print as 3.1. */
final class WrittenDigits {
  /** The readers refuse data that is nested more deeply. */
  private static final int DEEPEST = 1000;

  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  private WrittenDigits() {}

  /** Returns the value itself unless it is or holds such a number. */
  static @Nullable Object in(@Nullable Object value) {
    return value instanceof PaddedDouble || isContainer(value)
        ? new WrittenDigits().replace(value)
        : value;
  }

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof Map || value instanceof List;
  }

  private @Nullable Object replace(@Nullable Object value) {
    if (value instanceof PaddedDouble) {
      return value.toString();
    } else if (value == null
        || !isContainer(value)
        || enclosing.size() == DEEPEST
        || !enclosing.add(value)) {
      return value;
    }
    Object replaced = value instanceof Map<?, ?> map ? inMap(map) : inList((List<?>) value);
    enclosing.remove(value);
    return replaced;
  }

  @SuppressWarnings("ReferenceEquality") // Only a replaced value is another object.
  private Object inMap(Map<?, ?> map) {
    Map<Object, @Nullable Object> copy = null;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object value = entry.getValue();
      Object replaced = replace(value);
      if (replaced != value) {
        copy = copy == null ? new LinkedHashMap<>(map) : copy;
        copy.put(entry.getKey(), replaced);
      }
    }
    return copy == null ? map : copy;
  }

  @SuppressWarnings("ReferenceEquality") // Only a replaced value is another object.
  private Object inList(List<?> items) {
    List<@Nullable Object> copy = new ArrayList<>(items.size());
    boolean changed = false;
    for (Object item : items) {
      Object replaced = replace(item);
      changed |= replaced != item;
      copy.add(replaced);
    }
    return changed ? copy : items;
  }
}
