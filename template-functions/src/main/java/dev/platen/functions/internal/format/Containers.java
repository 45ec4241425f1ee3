package dev.platen.functions.internal.format;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Reads arrays and the JDK's lazy sequences. */
final class Containers {
  private Containers() {}

  /** Returns an array's elements. */
  static List<@Nullable Object> list(Object array) {
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      items.add(Array.get(array, i));
    }
    return items;
  }

  /** Returns the items of an iterable, an iterator or a stream, or null for any other value. */
  static @Nullable Iterator<?> iteratorOrNull(Object value) {
    if (value instanceof Iterable<?> iterable) {
      return value instanceof Path ? null : iterable.iterator();
    } else if (value instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    }
    return value instanceof Iterator<?> iterator ? iterator : null;
  }
}
