package dev.platen.layout.internal.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies nested maps and lists with another value at the end of a path. */
public final class PathSetter {
  private final KeyPath path;
  private final @Nullable Object value;
  private final UnaryOperator<@Nullable Object> opening;

  /** Takes a function that gives the map or the list which a value stands for. */
  public PathSetter(KeyPath path, @Nullable Object value, UnaryOperator<@Nullable Object> opening) {
    this.opening = opening;
    this.path = path;
    this.value = value;
  }

  public @Nullable Object in(@Nullable Object data) {
    return set(data, 0);
  }

  private @Nullable Object set(@Nullable Object given, int step) {
    if (step == path.size()) {
      return value;
    }
    Object data = opening.apply(given);
    if (data instanceof Map<?, ?> object) {
      return inObject(object, step);
    }
    if (data instanceof List<?> items) {
      return inList(items, step);
    }
    return path.needsList(step) || path.isEvery(step)
        ? inList(List.of(), step)
        : inObject(Map.of(), step);
  }

  private List<?> inList(List<?> items, int step) {
    List<@Nullable Object> copy = new ArrayList<>(items);
    if (path.isEvery(step)) {
      copy.replaceAll(item -> set(item, step + 1));
      return copy;
    }
    int index = path.index(step, items.size());
    if (index < 0 || index > items.size()) {
      throw new IllegalArgumentException(
          "\"%s\" leads to a list of %d, where \"%s\" is no position; use 0 to %d, or [*]"
              .formatted(path, items.size(), path.key(step), items.size()));
    }
    if (index == items.size()) {
      copy.add(null);
    }
    copy.set(index, set(copy.get(index), step + 1));
    return copy;
  }

  private Map<?, ?> inObject(Map<?, ?> object, int step) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(object);
    if (path.isEvery(step)) {
      copy.replaceAll((key, old) -> set(old, step + 1));
      return copy;
    }
    // A key that is there already may hold dots. Otherwise each dot starts a new object.
    int last = path.size() - 1;
    while (last > step && ownKey(object, path.written(step, last)) == null) {
      last--;
    }
    String name = last > step ? path.written(step, last) : path.key(step);
    Object key = Objects.requireNonNullElse(ownKey(object, name), name);
    copy.put(key, set(copy.get(key), last + 1));
    return copy;
  }

  /** Goes by text, since a key can be a number. */
  private static @Nullable Object ownKey(Map<?, ?> object, String name) {
    for (Object key : object.keySet()) {
      if (String.valueOf(key).equals(name)) {
        return key;
      }
    }
    return null;
  }
}
