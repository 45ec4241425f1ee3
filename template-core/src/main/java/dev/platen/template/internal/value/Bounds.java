package dev.platen.template.internal.value;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limits of an engine, and the checks against them. */
public record Bounds(int depth, int valueSize, long steps, long output, long nanos) {
  /** What an element of a list or a map counts as, beside a character's 1. */
  public static final int ELEMENT = 16;

  public void checkText(long characters) {
    if (characters > valueSize) {
      throw new IllegalArgumentException(
          "the text is too large: its size is over the limit of " + valueSize + " characters");
    }
  }

  public void checkList(long elements) {
    if (elements > valueSize / ELEMENT) {
      throw new IllegalArgumentException(
          "the list is too large: its size is over the limit of "
              + valueSize / ELEMENT
              + " elements");
    }
  }

  /** Checks a string, a list or a map that has been built. */
  public void check(@Nullable Object value) {
    if (value instanceof String text) {
      checkText(text.length());
    } else {
      checkList(sizeOf(value) / ELEMENT);
    }
  }

  public void checkDepth(int levels) {
    if (levels > depth) {
      throw new IllegalArgumentException(
          "the data holds a cycle, or its nesting depth is over the limit of " + depth);
    }
  }

  /** Returns a value's own size, without what its elements hold. */
  public static long sizeOf(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length();
    } else if (value instanceof Collection<?> list) {
      return (long) list.size() * ELEMENT;
    }
    return value instanceof Map<?, ?> map ? (long) map.size() * ELEMENT : 0;
  }
}
