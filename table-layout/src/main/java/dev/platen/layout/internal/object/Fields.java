package dev.platen.layout.internal.object;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A map that stands for a record. As a record does, it answers to {@code Name} for {@code name},
 * and it can answer to names that it does not list.
 */
@SuppressWarnings("serial") // It is never stored.
public final class Fields extends LinkedHashMap<String, @Nullable Object> {
  private final Map<String, String> aliases;
  private final @Nullable Object source;
  private final @Nullable UnaryOperator<@Nullable Object> reading;

  /** Creates an empty map. */
  public Fields() {
    this(Map.of());
  }

  /** Creates an empty map, given the key for each other name that it will answer to. */
  public Fields(Map<String, String> aliases) {
    this.aliases = aliases;
    this.source = null;
    this.reading = null;
  }

  /**
   * Creates an empty map in which an object's properties, hidden ones too, answer for absent keys.
   *
   * @param reading is applied to the value of such a property
   */
  public Fields(Object source, UnaryOperator<@Nullable Object> reading) {
    this.aliases = Map.of();
    this.source = source;
    this.reading = reading;
  }

  /** Tells whether two names differ only in letter case, spaces, hyphens and underscores. */
  public static boolean alike(String first, String second) {
    int i = skipBreaks(first, 0);
    int j = skipBreaks(second, 0);
    boolean any = i < first.length();
    while (i < first.length()
        && j < second.length()
        && first.regionMatches(true, i, second, j, 1)) {
      i = skipBreaks(first, i + 1);
      j = skipBreaks(second, j + 1);
    }
    return any ? i == first.length() && j == second.length() : first.equals(second);
  }

  /** Adds a value. A name that is taken gets {@code _2}, {@code _3} and so on. */
  public void add(String name, @Nullable Object value) {
    String unique = name;
    for (int n = 2; super.containsKey(unique); n++) {
      unique = name + '_' + n;
    }
    put(unique, value);
  }

  /** Returns the value under just this key, or null. */
  public @Nullable Object exactly(String key) {
    return super.get(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Object value = super.get(key);
    if (value != null || super.containsKey(key) || !(key instanceof String name)) {
      return value;
    }
    String listed = keyFor(name);
    if (listed != null) {
      return super.get(listed);
    }
    Property property = unlisted(name);
    return property == null
        ? null
        : requireNonNull(reading).apply(property.read(requireNonNull(source)));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return super.containsKey(key)
        || (key instanceof String name && (keyFor(name) != null || unlisted(name) != null));
  }

  private @Nullable String keyFor(String name) {
    for (String key : keySet()) {
      if (alike(key, name)) {
        return key;
      }
    }
    for (Map.Entry<String, String> alias : aliases.entrySet()) {
      if (alike(alias.getKey(), name) && super.containsKey(alias.getValue())) {
        return alias.getValue();
      }
    }
    return null;
  }

  private @Nullable Property unlisted(String name) {
    return source == null ? null : ClassShape.of(source.getClass()).named(name);
  }

  private static int skipBreaks(String name, int from) {
    int at = from;
    while (at < name.length() && " _-".indexOf(name.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
