package dev.platen.layout.internal.object;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Turns optionals and other libraries' types into the maps, lists and values that they stand for.
 */
public final class Plain {
  private Plain() {}

  /**
   * Returns a value as a cell shows it: as {@link #lazy} does, but with a stream read into a list.
   */
  public static @Nullable Object of(@Nullable Object given) {
    if (given == null || isUsual(given) || ClassShape.of(given.getClass()).isPlain()) {
      return given;
    }
    Object value = lazy(given);
    return value != null && ClassShape.of(value.getClass()).isSequence()
        ? ReadOnce.list(value)
        : value;
  }

  /** Returns what a value stands for, or else the value. A stream or an iterator is left unread. */
  public static @Nullable Object lazy(@Nullable Object given) {
    if (isUsual(given)) {
      return given;
    }
    Object value = content(given);
    ForeignType type = value == null ? null : ClassShape.of(value.getClass()).foreign();
    return value == null || type == null ? value : lazy(ForeignValues.convert(type, value));
  }

  /** Returns what one of the JDK's optionals holds, or any other value itself. */
  public static @Nullable Object content(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return content(optional.orElse(null));
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  public static boolean isResultSet(@Nullable Object value) {
    return value != null && ClassShape.of(value.getClass()).foreign() == ForeignType.RESULT_SET;
  }

  /** A test for a final class costs less than finding the shape. */
  private static boolean isUsual(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Long
        || value instanceof Integer
        || value instanceof Double
        || value instanceof Boolean;
  }
}
