package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.object.Depth;
import dev.platen.layout.internal.object.Secrets;
import dev.platen.layout.internal.path.KeyPath;
import dev.platen.layout.internal.path.PathSetter;
import dev.platen.layout.internal.path.PathWalker;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads, and makes changed copies of, nested maps and lists, such as JSON and YAML give. The data
 * that is handed in is never changed, and shares its unchanged parts with the result. A record, a
 * bean or a JSON tree counts as a map of its properties, and its changed copy is such a map.
 */
public final class NestedData {
  private NestedData() {}

  /**
   * Returns an object's values under dotted keys: {@code {a: {b: 1}}} gives {@code {a.b: 1}}. Lists
   * and empty objects stay as they are. A key that comes again gets {@code _2}, {@code _3} and so
   * on. {@link Table#flatten} does the same for many rows.
   *
   * @throws IllegalArgumentException if the object contains itself
   */
  public static Map<String, @Nullable Object> flatten(Map<?, ?> object) {
    Map<String, @Nullable Object> flat = new LinkedHashMap<>();
    flatten(object, new ArrayList<>(), flat);
    return flat;
  }

  private static void flatten(
      Map<?, ?> object, List<String> path, Map<String, @Nullable Object> flat) {
    Depth.check(path);
    for (Map.Entry<?, ?> entry : object.entrySet()) {
      path.add(Secrets.text(entry.getKey()));
      if (opened(entry.getValue()) instanceof Map<?, ?> inner && !inner.isEmpty()) {
        flatten(inner, path, flat);
      } else {
        String name = String.join(".", path);
        String key = name;
        for (int use = 2; flat.containsKey(key); use++) {
          key = name + '_' + use;
        }
        flat.put(key, entry.getValue());
      }
      path.remove(path.size() - 1);
    }
  }

  /**
   * Returns two objects as one. Where both have a map under a key, those are merged too. Otherwise
   * the later value wins, even if it is a list or null.
   */
  public static <K> Map<K, @Nullable Object> merge(
      Map<? extends K, ?> earlier, Map<? extends K, ?> later) {
    Map<K, @Nullable Object> merged = new LinkedHashMap<>(earlier);
    for (Map.Entry<? extends K, ?> entry : later.entrySet()) {
      Object value = entry.getValue();
      if (opened(merged.get(entry.getKey())) instanceof Map<?, ?> old
          && opened(value) instanceof Map<?, ?> newer) {
        value = merge(old, newer);
      }
      merged.put(entry.getKey(), value);
    }
    return merged;
  }

  /**
   * Returns the value at a path, which is written as for {@link Table#select}. It is null if the
   * path meets a null or goes past the end of a list.
   *
   * @throws IllegalArgumentException if a key is not there; the message suggests the nearest
   */
  public static @Nullable Object get(@Nullable Object data, String path) {
    KeyPath steps = KeyPath.parse(requireNonNull(path, "path"));
    PathWalker walker = new PathWalker(steps, Adapter.defaults()::properties);
    walker.check(Collections.singleton(data), path);
    return walker.find(data);
  }

  /**
   * Returns the data with another value at a path, which is written as for {@link Table#select}.
   * Maps and lists that are missing on the way are made. The position after a list's last item adds
   * an item, and {@code [*]} sets the value in each.
   *
   * @throws IllegalArgumentException if the path names a position that a list cannot have
   */
  public static @Nullable Object set(@Nullable Object data, String path, @Nullable Object value) {
    return new PathSetter(KeyPath.parse(requireNonNull(path, "path")), value, NestedData::opened)
        .in(data);
  }

  /** Returns an object as a map, an array or a set as a list, and any other value itself. */
  private static @Nullable Object opened(@Nullable Object given) {
    Object value = Values.unwrap(given);
    if (value == null || value instanceof Map || value instanceof List) {
      return value;
    } else if (Values.isList(value)) {
      return Values.list(value);
    }
    Map<String, @Nullable Object> properties = Adapter.defaults().propertiesOrNull(value);
    return properties == null ? value : properties;
  }
}
