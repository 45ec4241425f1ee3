package dev.platen.layout.internal.number;

/** Measures and writes the digits of whole numbers. */
public final class WholeText {
  private static final long[] POWERS = new long[19];

  /** The two digits of each number below 100. A masked index needs no check of its bounds. */
  private static final int[] PAIRS = new int[128];

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = i == 0 ? 1 : 10 * POWERS[i - 1];
    }
    for (int i = 0; i < 100; i++) {
      PAIRS[i] = (('0' + i / 10) << Character.SIZE) | ('0' + i % 10);
    }
  }

  private WholeText() {}

  /** Returns the number of characters, with the sign. */
  public static int length(long number) {
    long magnitude = number == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(number) | 1;
    // 1233 / 4096 is just under the logarithm of 2, so this is the count of digits or one less.
    int digits = ((Long.SIZE - Long.numberOfLeadingZeros(magnitude)) * 1233) >>> 12;
    return digits + (magnitude >= POWERS[digits] ? 1 : 0) + (number < 0 ? 1 : 0);
  }

  /** Writes a number over a range that has its {@link #length}. */
  public static void write(long number, char[] target, int from, int to) {
    if (number < 0) {
      target[from] = '-';
      // The last digit goes first, since the lowest long has no opposite.
      target[to - 1] = (char) ('0' - number % 10);
      writePadded(-(number / 10), target, from + 1, to - 1);
    } else {
      writePadded(number, target, from, to);
    }
  }

  /** Fills a range with a number that is not negative, and with zeros before it. */
  public static void writePadded(long number, char[] target, int from, int to) {
    long high = number;
    int at = to;
    for (; high > Integer.MAX_VALUE; at -= 4) {
      long rest = high / 10_000;
      writeFour((int) (high - 10_000 * rest), target, at - 4);
      high = rest;
    }
    int low = (int) high;
    for (; at - from > 3; at -= 4) {
      int rest = low / 10_000;
      writeFour(low - 10_000 * rest, target, at - 4);
      low = rest;
    }
    if (at - from > 1) {
      int rest = low / 100;
      writePair(low - 100 * rest, target, at - 2);
      low = rest;
      at -= 2;
    }
    if (at > from) {
      target[from] = (char) ('0' + low);
    }
  }

  /** Writes the four digits of a number below 10,000. */
  public static void writeFour(int number, char[] target, int at) {
    int hundreds = number / 100;
    writePair(hundreds, target, at);
    writePair(number - 100 * hundreds, target, at + 2);
  }

  /** Writes the two digits of a number below 100. */
  public static void writePair(int number, char[] target, int at) {
    int pair = PAIRS[number & (PAIRS.length - 1)];
    target[at] = (char) (pair >>> Character.SIZE);
    target[at + 1] = (char) pair;
  }

  static long powerOfTen(int exponent) {
    return POWERS[exponent];
  }
}
