package dev.platen.layout.internal.sort;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.value.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses what each value of a column is compared by. An empty value has the key null. */
final class SortKeys {
  /** The key of a mark such as {@code NA}, which goes after the values in both directions. */
  static final Object NOT_AVAILABLE = new Object();

  private SortKeys() {}

  /** Returns numbers and other comparable values as they are, and text as what it stands for. */
  static @Nullable Object[] byValue(@Nullable Object[] values, Function<Object, String> toText) {
    @Nullable Object[] keys = new Object[values.length];
    boolean hasText = false;
    boolean hasOthers = false;
    boolean hasMarks = false;
    for (int row = 0; row < keys.length; row++) {
      Object key = plainKey(Values.unwrap(values[row]), toText);
      boolean mark = key instanceof String text && NumberKind.isNotAvailable(text);
      hasMarks |= mark;
      hasText |= key instanceof String && !mark;
      hasOthers |= key != null && !(key instanceof String);
      keys[row] = key;
    }
    if (hasText) {
      @Nullable Object[] meant = byMeaning(values, keys, toText);
      return meant == null ? keys : meant;
    }
    for (int row = 0; row < keys.length && hasMarks && hasOthers; row++) {
      keys[row] = keys[row] instanceof String ? NOT_AVAILABLE : keys[row];
    }
    return keys;
  }

  private static @Nullable Object plainKey(
      @Nullable Object value, Function<Object, String> toText) {
    if (value instanceof Number) {
      return value;
    } else if (value == null || Values.isEmpty(value)) {
      return null;
    } else if (value instanceof Comparable && !(value instanceof CharSequence)) {
      return value;
    }
    String text = Escapes.strip(toText.apply(value));
    return NumberKind.of(text).isNumber() ? Decimals.parse(text) : text;
  }

  private static @Nullable Object @Nullable [] byMeaning(
      @Nullable Object[] values, @Nullable Object[] plain, Function<Object, String> toText) {
    @Nullable Object[] keys = new Object[values.length];
    for (Meaning meaning : Meaning.values()) {
      int row = 0;
      boolean found = false;
      for (; row < keys.length; row++) {
        Object value = values[row];
        if (value == null || plain[row] == null) {
          continue;
        }
        // A number is read again from its text, since the version 1.10 is not 1.1.
        String text =
            (plain[row] instanceof String own ? own : Escapes.strip(toText.apply(value))).strip();
        keys[row] = NumberKind.isPlaceholder(text) ? NOT_AVAILABLE : meaning.read(text);
        if (keys[row] == null) {
          break;
        }
        found |=
            plain[row] instanceof String
                && !NumberKind.isPlaceholder(text)
                && meaning.isShownBy(text);
      }
      if (row == keys.length) {
        return found ? keys : null;
      }
    }
    return null;
  }
}
