package dev.platen.layout.internal.value;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A formatter for one type of value, and those to try after it. */
public record Formatters(
    Class<?> type, Function<Object, String> function, @Nullable Formatters next) {
  public static <T> Formatters of(Class<T> type, Function<? super T, String> function) {
    if (type.isPrimitive()) {
      throw new IllegalArgumentException(
          "cells hold objects, so a formatter needs the wrapper class of " + type);
    }
    requireNonNull(function, "formatter");
    return new Formatters(type, value -> function.apply(type.cast(value)), null);
  }

  public Formatters then(@Nullable Formatters others) {
    return new Formatters(type, function, next == null ? others : next.then(others));
  }

  /** Returns the text, or null if no formatter is for this value. */
  public @Nullable String format(Object value) {
    if (type.isInstance(value)) {
      return function.apply(value);
    }
    return next == null ? null : next.format(value);
  }
}
