package dev.platen.layout.internal.number;

/** Measures and writes the digits of whole numbers. */
public final class WholeText {
  private static final long[] POWERS = new long[19];

  /** The two digits of each number below 100. */
  private static final char[] PAIRS = new char[200];

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = i == 0 ? 1 : 10 * POWERS[i - 1];
    }
    for (int i = 0; i < 100; i++) {
      PAIRS[2 * i] = (char) ('0' + i / 10);
      PAIRS[2 * i + 1] = (char) ('0' + i % 10);
    }
  }

  private WholeText() {}

  /** Returns the number of characters, with the sign. */
  public static int length(long number) {
    long magnitude = number == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(number) | 1;
    // 1233 / 4096 is just over the logarithm of 2, so this is the count of digits or one less.
    int digits = (Long.SIZE - Long.numberOfLeadingZeros(magnitude)) * 1233 >>> 12;
    return digits + (magnitude >= POWERS[digits] ? 1 : 0) + (number < 0 ? 1 : 0);
  }

  /** Writes a number over a range that has its {@link #length}. */
  public static void write(long number, char[] target, int from, int to) {
    if (number < 0) {
      target[from] = '-';
      // The last digit goes first, since the lowest long has no opposite.
      target[to - 1] = (char) ('0' - number % 10);
      writeLast(-(number / 10), target, from + 1, to - 1);
    } else {
      writeLast(number, target, from, to);
    }
  }

  /** Fills a range with the last digits of a number that is not negative, and returns the rest. */
  public static long writeLast(long number, char[] target, int from, int to) {
    long rest = number;
    int at = to;
    for (; at - from > 1; at -= 2) {
      long hundreds = rest / 100;
      writePair((int) (rest - 100 * hundreds), target, at - 2);
      rest = hundreds;
    }
    if (at > from) {
      long tens = rest / 10;
      target[from] = (char) ('0' + rest - 10 * tens);
      rest = tens;
    }
    return rest;
  }

  /** Writes the two digits of a number below 100. */
  public static void writePair(int number, char[] target, int at) {
    target[at] = PAIRS[2 * number];
    target[at + 1] = PAIRS[2 * number + 1];
  }

  static long powerOfTen(int exponent) {
    return POWERS[exponent];
  }
}
