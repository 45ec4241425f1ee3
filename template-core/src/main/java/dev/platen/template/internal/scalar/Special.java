package dev.platen.template.internal.scalar;

import org.jspecify.annotations.Nullable;

/** What a lookup gives besides a value or nil. None is ever handed to the application. */
public enum Special {
  /** The key is not there, and {@code missingkey} has yet to decide what that means. */
  ABSENT,
  /** Go's invalid value. It differs from nil in that a field of it is no value again. */
  NO_VALUE,
  /** The index is not in the list, which ends a chain. */
  OUT_OF_RANGE;

  /** What Go prints for nil and for no value. */
  public static final String NO_VALUE_TEXT = "<no value>";

  /** Returns the value as functions and callers see it. */
  public static @Nullable Object toNil(@Nullable Object value) {
    return value == NO_VALUE ? null : value;
  }

  /** Returns the value as it leaves a pipeline, where Go turns nil into no value. */
  public static Object fromNil(@Nullable Object value) {
    return value == null ? NO_VALUE : value;
  }
}
