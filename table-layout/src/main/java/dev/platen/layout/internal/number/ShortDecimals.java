package dev.platen.layout.internal.number;

import org.jspecify.annotations.Nullable;

/** Spells the doubles that people write, such as prices, without the JDK's general search. */
final class ShortDecimals {
  /** Any decimal below this many units reads back exactly, and no other of its length does. */
  private static final double MOST_UNITS = 1e15;

  private static final double SMALLEST = 1e-3;
  private static final int MOST_DECIMALS = 6;

  private ShortDecimals() {}

  /** Returns the shortest text of a value with few decimals, or null for any other. */
  static @Nullable String text(double value) {
    double magnitude = Math.abs(value);
    long unit = 10;
    for (int decimals = 1; decimals <= MOST_DECIMALS && magnitude >= SMALLEST; decimals++) {
      double units = Math.rint(magnitude * (double) unit);
      if (!(units < MOST_UNITS)) {
        break;
      } else if (units / (double) unit == magnitude) {
        return spell((long) units, decimals, value < 0);
      }
      unit *= 10;
    }
    return null;
  }

  private static String spell(long units, int decimals, boolean negative) {
    char[] text = new char[20];
    int at = text.length;
    long rest = units;
    for (int digit = 0; digit <= decimals || rest > 0; digit++) {
      if (digit == decimals) {
        text[--at] = '.';
      }
      text[--at] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    if (negative) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }
}
