package dev.platen.layout.internal.sort;

import dev.platen.layout.internal.locale.Locales;
import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compares rows, given by their index, by the values of one column. Empty cells come last in both
 * directions.
 */
public final class ColumnOrder {
  private static final double EXACT_INTEGERS = 0x1p53;

  private final @Nullable Object[] keys;
  private final @Nullable Comparator<Object> comparator;
  private final boolean down;

  /** Each number as a double, which settles most comparisons without a visit to the key. */
  private final double[] rough;

  /** Whether each row's double is its whole value. */
  private final boolean[] exact;

  private ColumnOrder(
      @Nullable Object[] keys, @Nullable Comparator<Object> comparator, boolean down) {
    this.keys = keys;
    this.comparator = comparator;
    this.down = down;
    rough = new double[keys.length];
    exact = new boolean[keys.length];
    for (int row = 0; row < keys.length; row++) {
      Object key = keys[row];
      rough[row] = comparator == null && key instanceof Number n ? n.doubleValue() : Double.NaN;
      exact[row] =
          key instanceof Double
              || ((key instanceof Integer || key instanceof Long)
                  && Math.abs(rough[row]) < EXACT_INTEGERS);
    }
  }

  /** Orders numbers by value, and text by its meaning if the whole column has one. */
  public static ColumnOrder byValue(
      @Nullable Object[] values, Function<Object, String> toText, boolean down) {
    return new ColumnOrder(SortKeys.byValue(values, toText), null, down);
  }

  /** Orders the values that are not empty with a comparator. */
  public static ColumnOrder by(Comparator<Object> comparator, @Nullable Object[] values) {
    return new ColumnOrder(keys(values, value -> value), comparator, false);
  }

  /**
   * Orders the values as text: {@code text}, {@code natural}, or as in the language of a tag.
   *
   * @throws IllegalArgumentException if the name is none of these
   */
  public static ColumnOrder named(
      String name, @Nullable Object[] values, Function<Object, String> toText, boolean down) {
    UnaryOperator<Object> text = value -> Escapes.strip(toText.apply(value));
    if (name.equals("text")) {
      return new ColumnOrder(keys(values, text), null, down);
    } else if (name.equals("natural")) {
      return new ColumnOrder(
          keys(values, value -> NaturalText.key((String) text.apply(value))), null, down);
    }
    Comparator<? super String> collation = Locales.collation(language(name));
    return new ColumnOrder(
        keys(values, text), (a, b) -> collation.compare((String) a, (String) b), down);
  }

  private static Locale language(String tag) {
    Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
    if (!Arrays.asList(Locale.getISOLanguages()).contains(locale.getLanguage())) {
      throw new IllegalArgumentException(
          "no order \""
              + tag
              + "\"; the orders are natural, text, and languages such as de or sv, and a - before the name sorts downwards");
    }
    return locale;
  }

  private static @Nullable Object[] keys(@Nullable Object[] values, UnaryOperator<Object> key) {
    @Nullable Object[] keys = new Object[values.length];
    for (int row = 0; row < keys.length; row++) {
      Object value = Values.unwrap(values[row]);
      keys[row] = value == null || Values.isEmpty(value) ? null : key.apply(value);
    }
    return keys;
  }

  /** Of two rows, the one with the lower rank comes first. Equal ranks and NaN say nothing. */
  double rank(int row) {
    return down ? -rough[row] : rough[row];
  }

  public int compare(int first, int second) {
    double x = rough[first];
    double y = rough[second];
    if (x < y || x > y) {
      return (x < y) == down ? 1 : -1;
    } else if (x == y && exact[first] && exact[second]) {
      return 0;
    }
    Object a = keys[first];
    Object b = keys[second];
    if (a == null || b == null || lateness(a) + lateness(b) > 0) {
      return lateness(a) - lateness(b);
    }
    int order = comparator == null ? compareKeys(a, b) : comparator.compare(a, b);
    return down ? -Integer.signum(order) : order;
  }

  private static int lateness(@Nullable Object key) {
    return key == null ? 2 : key == SortKeys.NOT_AVAILABLE ? 1 : 0;
  }

  @SuppressWarnings("unchecked") // Both are Comparable and of one type.
  private static int compareKeys(Object a, Object b) {
    if (a instanceof Number x) {
      return b instanceof Number y ? Decimals.compare(x, y) : -1;
    }
    if (b instanceof Number) {
      return 1;
    }
    return type(a) == type(b)
        ? ((Comparable<Object>) a).compareTo(b)
        : type(a).getName().compareTo(type(b).getName());
  }

  private static Class<?> type(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }
}
