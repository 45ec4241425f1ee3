package dev.platen.layout.internal.number;

import org.jspecify.annotations.Nullable;

/** Spells the doubles that people write, such as prices, without the JDK's general search. */
public final class ShortDecimals {
  /** Any decimal below this many units reads back exactly, and no other of its length does. */
  private static final double MOST_UNITS = 1e15;

  private static final double SMALLEST = 1e-3;
  private static final int MOST_DECIMALS = 6;

  private ShortDecimals() {}

  /** Returns the shortest text of a value with few decimals, or null for any other. */
  static @Nullable String text(double value) {
    int decimals = decimals(value);
    if (decimals == 0) {
      return null;
    }
    char[] text = new char[length(value, decimals)];
    write(value, decimals, text, 0, text.length);
    return new String(text);
  }

  /** Returns how many decimals the shortest text has, or 0 unless they are few. */
  public static int decimals(double value) {
    if (Double.doubleToRawLongBits(value) == 0) {
      return 1;
    }
    double magnitude = Math.abs(value);
    double unit = 10;
    for (int decimals = 1; decimals <= MOST_DECIMALS && magnitude >= SMALLEST; decimals++) {
      double units = Math.rint(magnitude * unit);
      if (!(units < MOST_UNITS)) {
        break;
      } else if (units / unit == magnitude) {
        return decimals;
      }
      unit *= 10;
    }
    return 0;
  }

  public static int length(double value, int decimals) {
    return WholeText.length((long) Math.abs(value)) + 1 + decimals + (value < 0 ? 1 : 0);
  }

  /** Writes a value over a range that has its {@link #length}. */
  public static void write(double value, int decimals, char[] target, int from, int to) {
    long unit = WholeText.powerOfTen(decimals);
    long whole = (long) Math.abs(value);
    long fraction = (long) Math.rint(Math.abs(value) * (double) unit) - whole * unit;
    int point = to - decimals - 1;
    target[from] = '-';
    WholeText.writePadded(whole, target, value < 0 ? from + 1 : from, point);
    target[point] = '.';
    WholeText.writePadded(fraction, target, point + 1, to);
  }
}
