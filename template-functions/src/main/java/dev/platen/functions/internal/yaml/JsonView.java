package dev.platen.functions.internal.yaml;

import dev.platen.functions.internal.json.GoValue;
import dev.platen.functions.internal.json.JsonScalars;
import dev.platen.functions.internal.json.JsonString;
import dev.platen.functions.internal.json.NilList;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sees a value as Go's JSON does, which is the route by which Helm's data becomes YAML. */
public final class JsonView {
  private JsonView() {}

  /**
   * Returns nil, a {@code Boolean}, {@code Number}, {@code String}, {@code List} or {@code Map}.
   * What a list or a map holds is left as it is.
   */
  public static @Nullable Object of(Values values, @Nullable Object given) {
    if (isUsualScalar(given)) {
      return given;
    } else if (given instanceof GoValue named) {
      return named.asJson();
    } else if (given instanceof Map) {
      return given;
    }
    Object value = values.plain(given);
    if (value instanceof NilList) {
      return null;
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value == null
        ? null
        : switch (Kind.of(value)) {
          case LIST -> values.asList(value);
          case TIME -> JsonScalars.time(values, value);
          case OBJECT -> object(values, value);
          default -> value;
        };
  }

  /** A test for a final class is far cheaper than one for an interface that fails. */
  static boolean isUsualScalar(@Nullable Object value) {
    return value instanceof String
        || value instanceof Double
        || value instanceof Long
        || value instanceof Boolean;
  }

  private static Object object(Values values, Object value) {
    if (value instanceof Duration duration) {
      return JsonScalars.nanoseconds(duration);
    }
    return value instanceof JsonString || !values.hasFields(value)
        ? values.text(value)
        : values.asMap(value);
  }
}
