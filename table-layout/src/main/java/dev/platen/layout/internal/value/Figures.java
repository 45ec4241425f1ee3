package dev.platen.layout.internal.value;

import dev.platen.layout.internal.number.ShortDecimals;
import dev.platen.layout.internal.number.WholeText;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and times that are measured and drawn without ever becoming a string. Their text is
 * ASCII. A <i>shape</i> holds its length, above the length of its tail from the decimal point on.
 */
public final class Figures {
  public static final int TAIL_BITS = 8;
  public static final int LONGEST_TAIL = (1 << TAIL_BITS) - 1;

  /** The most that a shape can hold as its length. */
  public static final int WIDEST = Integer.MAX_VALUE >> TAIL_BITS;

  private Figures() {}

  /** Returns a value's shape, or 0 if it is no figure. */
  public static int shape(@Nullable Object value) {
    if (value instanceof Integer number) {
      return WholeText.length(number) << TAIL_BITS;
    } else if (value instanceof Long number) {
      return WholeText.length(number) << TAIL_BITS;
    } else if (value instanceof Double number) {
      int decimals = ShortDecimals.decimals(number);
      return decimals == 0
          ? 0
          : ShortDecimals.length(number, decimals) << TAIL_BITS | (decimals + 1);
    } else if (value instanceof Instant instant) {
      return IsoText.length(instant) << TAIL_BITS;
    }
    return value instanceof LocalDate date ? IsoText.length(date) << TAIL_BITS : 0;
  }

  /** Writes a figure that has this shape. */
  public static void write(Object figure, int shape, char[] target, int from) {
    int to = from + (shape >>> TAIL_BITS);
    if (figure instanceof Integer number) {
      WholeText.write(number, target, from, to);
    } else if (figure instanceof Long number) {
      WholeText.write(number, target, from, to);
    } else if (figure instanceof Double number) {
      ShortDecimals.write(number, (shape & LONGEST_TAIL) - 1, target, from, to);
    } else if (figure instanceof Instant instant) {
      IsoText.write(instant, target, from, to);
    } else {
      IsoText.write((LocalDate) figure, target, from);
    }
  }

  public static String text(Object figure) {
    int shape = shape(figure);
    char[] text = new char[shape >>> TAIL_BITS];
    write(figure, shape, text, 0);
    return new String(text);
  }
}
