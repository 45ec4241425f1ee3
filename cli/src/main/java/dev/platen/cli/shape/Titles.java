package dev.platen.cli.shape;

import dev.platen.render.input.RecordKeys;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives an object's keys the titles of {@code -H}, and adds no key. */
final class Titles {
  private Titles() {}

  /** A map renames the keys that it has, and a list renames the last keys. */
  static @Nullable Object apply(@Nullable Object headers, @Nullable Object value) {
    if (!(value instanceof Map<?, ?> object)
        || !(headers instanceof Map || headers instanceof List)) {
      return value;
    }
    List<String> names = new ArrayList<>();
    for (Object key : object.keySet()) {
      Object title = null;
      if (headers instanceof Map<?, ?> titles) {
        title = titles.get(key);
      } else if (headers instanceof List<?> titles) {
        int index = names.size() - Math.max(0, object.size() - titles.size());
        title = index < 0 ? null : titles.get(index);
      }
      names.add(String.valueOf(title == null ? key : title));
    }
    Iterator<String> keys = RecordKeys.of(names, names.size()).iterator();
    Map<String, @Nullable Object> retitled = new LinkedHashMap<>();
    for (Object member : object.values()) {
      retitled.put(keys.next(), member);
    }
    return retitled;
  }
}
