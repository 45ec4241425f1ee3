package dev.platen.layout.internal.value;

import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.text.Escapes;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Tells the shapes of values apart. */
public final class Values {
  private Values() {}

  /** Returns what an optional, a stream or another library's type stands for, or else the value. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    return Plain.of(value);
  }

  /** Other iterables, such as a Path, are single values in a cell. */
  public static boolean isList(@Nullable Object value) {
    return value instanceof Collection || (value != null && value.getClass().isArray());
  }

  /** Tells whether {@link #iterator} takes the value as a source of rows. */
  public static boolean isSequence(@Nullable Object value) {
    return isList(value)
        || (value instanceof Iterable && !(value instanceof Path))
        || value instanceof Iterator
        || value instanceof BaseStream;
  }

  public static Iterator<?> iterator(Object sequence) {
    if (sequence instanceof Object[] array) {
      return Arrays.asList(array).iterator();
    }
    if (sequence instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (sequence instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    }
    return sequence instanceof Iterator<?> iterator ? iterator : list(sequence).iterator();
  }

  public static List<@Nullable Object> list(Object sequence) {
    List<@Nullable Object> items = new ArrayList<>();
    if (sequence.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(sequence); i++) {
        items.add(Array.get(sequence, i));
      }
    } else {
      for (Iterator<?> each = iterator(sequence); each.hasNext(); ) {
        items.add(each.next());
      }
    }
    return items;
  }

  public static boolean isEmpty(@Nullable Object wrapped) {
    Object value = unwrap(wrapped);
    return value == null
        || (value instanceof CharSequence text && text.length() == 0)
        || (value instanceof Collection<?> items && items.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty())
        || (value.getClass().isArray() && Array.getLength(value) == 0);
  }

  /** Tells what kind of number a value is, or that it is text. Colours around it do not count. */
  public static NumberKind numberKind(@Nullable Object value) {
    if (value instanceof String text) {
      NumberKind kind = NumberKind.of(text);
      return kind == NumberKind.TEXT && text.indexOf(Escapes.ESC) >= 0
          ? NumberKind.of(Escapes.strip(text))
          : kind;
    } else if (value instanceof Number number) {
      return NumberKind.of(number);
    } else if (value == null || value instanceof Boolean) {
      return NumberKind.NEUTRAL;
    }
    return value instanceof CharSequence ? numberKind(value.toString()) : NumberKind.TEXT;
  }
}
