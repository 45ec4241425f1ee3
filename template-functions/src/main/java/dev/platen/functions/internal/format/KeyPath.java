package dev.platen.functions.internal.format;

import dev.platen.layout.Column;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.Property;
import dev.platen.layout.internal.object.Secrets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a name, or a dotted path such as {@code ports.0.name}. It reaches hidden properties too.
 */
final class KeyPath implements Function<Object, @Nullable Object> {
  private static final int LONGEST_INDEX = 9;

  private final @Nullable Column<Object> start;
  private final String path;
  private final @Nullable Function<Object, ? extends @Nullable Object> converter;

  /** Creates a path from a column's value, or from the record itself if there is no column. */
  KeyPath(
      @Nullable Column<Object> start,
      String path,
      @Nullable Function<Object, ? extends @Nullable Object> converter) {
    this.start = start;
    this.path = path;
    this.converter = converter;
  }

  @Override
  public @Nullable Object apply(Object record) {
    Object found = find(record);
    return found instanceof Absence ? null : found;
  }

  /** Returns where the path stops in a record, or null if it leads to a value or to a nil. */
  @Nullable Absence absenceIn(Object record) {
    return find(record) instanceof Absence absence ? absence : null;
  }

  /** A key that a value lacks, and those that it has. */
  record Absence(String key, Collection<String> known) {}

  private @Nullable Object find(Object record) {
    return follow(start == null ? record : start.valueOf(record), path);
  }

  /** A key may hold dots itself, so the longest one that starts the path is taken. */
  private @Nullable Object follow(@Nullable Object given, String rest) {
    Object value = Snapshot.convert(given, converter);
    if (value == null) {
      return null;
    }
    Object found = null;
    for (int end = rest.length(); end >= 0; end = rest.lastIndexOf('.', end - 1)) {
      found = step(value, rest.substring(0, end));
      if (!(found instanceof Absence)) {
        return end == rest.length() ? found : follow(found, rest.substring(end + 1));
      }
    }
    return found;
  }

  private static @Nullable Object step(Object value, String key) {
    if (value instanceof Map<?, ?> map) {
      return entry(map, key);
    } else if (value instanceof Collection || value.getClass().isArray()) {
      List<?> items =
          value instanceof Collection<?> all ? new ArrayList<>(all) : Containers.list(value);
      if (key.isEmpty()
          || key.length() > LONGEST_INDEX
          || !key.chars().allMatch(Character::isDigit)) {
        return new Absence(key, List.of());
      }
      int index = Integer.parseInt(key);
      return index < items.size() ? items.get(index) : null;
    }
    ClassShape shape = ClassShape.of(value.getClass());
    Property property = shape.named(key);
    return property != null
        ? property.read(value)
        : new Absence(key, shape.shown(Set.of()).stream().map(Property::name).toList());
  }

  private static @Nullable Object entry(Map<?, ?> map, String key) {
    if (map instanceof HashMap && map.containsKey(key)) {
      return map.get(key);
    }
    List<String> keys = new ArrayList<>();
    Map.Entry<?, ?> alike = null;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String name = Secrets.text(entry.getKey());
      if (name.equals(key)) {
        return entry.getValue();
      }
      alike = alike == null && Fields.alike(name, key) ? entry : alike;
      keys.add(name);
    }
    return alike != null ? alike.getValue() : new Absence(key, keys);
  }
}
