package dev.platen.helm.internal.values;

import dev.platen.functions.Dialect;
import dev.platen.template.Engine;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies the application's data into the plain maps, lists and scalars that a chart may see. */
public final class JavaValues {
  /** The view of data outside any render. A dialect has it read JSON trees and similar types. */
  static final Values PLAIN = Engine.builder().with(Dialect.GO).build().values();

  private final boolean keepsIntegers;

  private JavaValues(boolean keepsIntegers) {
    this.keepsIntegers = keepsIntegers;
  }

  /** Copies as a values file is read, so that every number is a float. */
  public static Map<String, @Nullable Object> asValuesFile(Map<String, ?> data) {
    return new JavaValues(false).table(data, 1);
  }

  /** Copies as a cluster's resource is read, so that an integer is an {@code int64}. */
  public static Map<String, @Nullable Object> asResource(Map<String, ?> data) {
    return new JavaValues(true).table(data, 1);
  }

  private Map<String, @Nullable Object> table(Object data, int depth) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> entry : PLAIN.asMap(data).entrySet()) {
      copy.put(entry.getKey(), value(entry.getValue(), depth + 1));
    }
    return copy;
  }

  private @Nullable Object value(@Nullable Object given, int depth) {
    PLAIN.checkDepth(depth);
    Object value = PLAIN.plain(given);
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Long whole && keepsIntegers) {
      return PLAIN.int64(whole);
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (Kind.of(value) == Kind.LIST) {
      var items = new ArrayList<@Nullable Object>();
      for (Object item : PLAIN.asList(value)) {
        items.add(value(item, depth + 1));
      }
      return items;
    }
    return PLAIN.hasFields(value) ? table(value, depth) : value.toString();
  }
}
