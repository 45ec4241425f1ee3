package dev.platen.helm.internal.base;

import dev.platen.functions.internal.yaml.HelmYaml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A YAML map read as Helm reads one into a Go struct: a field's name has any letter case, a number
 * or a bool serves as text, and null is the empty value. A field of the wrong shape is an {@link
 * IllegalArgumentException}.
 */
public final class Fields {
  private final Map<?, ?> map;

  private Fields(Map<?, ?> map) {
    this.map = map;
  }

  /** Takes a map or null, and what errors call it. */
  public static Fields of(@Nullable Object value, String name) {
    if (value instanceof Map<?, ?> map) {
      return new Fields(map);
    } else if (value != null) {
      throw wrong(name, "a map", value);
    }
    return new Fields(Map.of());
  }

  public @Nullable Object get(String name) {
    Object exact = map.get(name);
    if (exact == null) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (name.equalsIgnoreCase((String) entry.getKey())) {
          return entry.getValue();
        }
      }
    }
    return exact;
  }

  public String text(String name) {
    return asText(get(name), name);
  }

  public boolean flag(String name) {
    Object value = get(name);
    if (value != null && !(value instanceof Boolean)) {
      throw wrong(name, "true or false", value);
    }
    return Boolean.TRUE.equals(value);
  }

  public List<?> list(String name) {
    Object value = get(name);
    if (value instanceof List<?> list) {
      return list;
    } else if (value != null) {
      throw wrong(name, "a list", value);
    }
    return List.of();
  }

  public List<String> texts(String name) {
    var texts = new ArrayList<String>();
    for (Object item : list(name)) {
      texts.add(asText(item, "each of " + name));
    }
    return texts;
  }

  public Map<String, String> textsByKey(String name) {
    var texts = new LinkedHashMap<String, String>();
    for (Map.Entry<?, ?> entry : of(get(name), name).map.entrySet()) {
      String key = (String) entry.getKey();
      texts.put(key, asText(entry.getValue(), name + "." + key));
    }
    return texts;
  }

  private static String asText(@Nullable Object value, String name) {
    if (value instanceof Map || value instanceof List) {
      throw wrong(name, "text", value);
    }
    return value == null ? "" : HelmYaml.asText(value);
  }

  private static IllegalArgumentException wrong(String name, String wanted, Object value) {
    String found = value instanceof Map ? "a map" : value instanceof List ? "a list" : "a scalar";
    return new IllegalArgumentException(name + " must be " + wanted + ", but is " + found);
  }
}
