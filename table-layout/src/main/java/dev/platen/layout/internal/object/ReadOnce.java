package dev.platen.layout.internal.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * The items of streams and iterators in cells. A cell is read more than once and they cannot be, so
 * their items are kept for as long as they live.
 */
final class ReadOnce {
  private static final Map<Object, List<@Nullable Object>> ITEMS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ReadOnce() {}

  /** Returns the items of a stream, an iterator or an iterable. */
  static List<@Nullable Object> list(Object sequence) {
    if (sequence instanceof Iterable<?> repeatable) {
      return read(repeatable.iterator());
    }
    List<@Nullable Object> items = known(sequence);
    if (items != null) {
      return items;
    }
    return keep(
        sequence,
        read(
            sequence instanceof BaseStream<?, ?> stream
                ? stream.iterator()
                : (Iterator<?>) sequence));
  }

  static @Nullable List<@Nullable Object> known(Object source) {
    return ITEMS.get(source);
  }

  static List<@Nullable Object> keep(Object source, List<@Nullable Object> items) {
    ITEMS.put(source, items);
    return items;
  }

  private static List<@Nullable Object> read(Iterator<?> each) {
    List<@Nullable Object> items = new ArrayList<>();
    while (each.hasNext()) {
      items.add(each.next());
    }
    return items;
  }
}
