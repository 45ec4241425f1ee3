package dev.platen.template.internal.builtin;

import dev.platen.template.internal.value.Member;
import dev.platen.template.internal.value.Shape;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An object's properties, which are found with either case of their first letter, as fields are. A
 * hidden one is not listed, but its name finds it.
 */
final class PropertyMap extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1L;

  private final transient Object owner;
  private final transient Shape shape;

  PropertyMap(Object owner, Shape shape) {
    this.owner = owner;
    this.shape = shape;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return getOrDefault(key, null);
  }

  @Override
  public @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object fallback) {
    Member hidden = hidden(key);
    return hidden != null ? hidden.read(owner) : super.getOrDefault(spelling(key), fallback);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return super.containsKey(spelling(key)) || hidden(key) != null;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    return super.remove(spelling(key));
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    return super.put(
        spelling(key) instanceof String known && super.containsKey(known) ? known : key, value);
  }

  private @Nullable Member hidden(@Nullable Object key) {
    return key instanceof String name && !super.containsKey(spelling(key))
        ? shape.unlisted(owner, name)
        : null;
  }

  private @Nullable Object spelling(@Nullable Object key) {
    return key instanceof String name && !name.isEmpty() && !super.containsKey(name)
        ? Shape.flipFirst(name)
        : key;
  }
}
