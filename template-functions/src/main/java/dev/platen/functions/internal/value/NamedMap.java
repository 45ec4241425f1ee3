package dev.platen.functions.internal.value;

import dev.platen.functions.internal.json.GoValue;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map seen as one of Go's named map types, such as a chart's {@code .Values}. The plain map
 * behind it can be reached in other ways, and changes with it.
 */
public abstract class NamedMap extends AbstractMap<String, @Nullable Object> implements GoValue {
  private final Map<String, @Nullable Object> entries;

  protected NamedMap(Map<String, @Nullable Object> entries) {
    this.entries = entries;
  }

  /** Returns other entries as this type. A deep copy keeps its type in this way. */
  protected abstract NamedMap withEntries(Map<String, @Nullable Object> others);

  /** Returns a map without its name, as a function that returns a plain map does in Go. */
  public static Map<String, @Nullable Object> plain(Map<String, @Nullable Object> map) {
    return map instanceof NamedMap named ? named.entries : map;
  }

  @Override
  public final Set<Entry<String, @Nullable Object>> entrySet() {
    return entries.entrySet();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return entries.containsKey(key);
  }

  @Override
  public final @Nullable Object get(@Nullable Object key) {
    return entries.get(key);
  }

  @Override
  public final @Nullable Object put(String key, @Nullable Object value) {
    return entries.put(key, value);
  }

  @Override
  public final @Nullable Object remove(@Nullable Object key) {
    return entries.remove(key);
  }

  @Override
  public final Object asJson() {
    return entries;
  }
}
