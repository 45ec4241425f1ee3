package dev.platen.layout.internal.number;

import org.jspecify.annotations.Nullable;

/** The notations for a magnitude. All round half to even. */
final class FloatText {
  private static final int EXACT_DECIMALS = 15;
  private static final int SMALLEST_PLAIN_EXPONENT = -4;
  private static final int FIRST_EXPONENT_OF_SHORTEST = 16;

  /** More digits than anyone wants to see; a few bytes of input could otherwise fill the heap. */
  private static final int LARGEST_PLAIN_EXPONENT = 10_000;

  private FloatText() {}

  /** Rounds in binary, which is quick. The result is null where that could miss the last digit. */
  static @Nullable String fixed(double value, int decimals) {
    if (decimals > EXACT_DECIMALS) {
      return null;
    }
    long unit = 1;
    for (int i = 0; i < decimals; i++) {
      unit *= 10;
    }
    double scaled = Math.abs(value) * (double) unit;
    if (!(Math.abs(scaled - Math.floor(scaled) - 0.5) > Math.ulp(scaled))) {
      return null;
    }
    long digits = Math.round(scaled);
    StringBuilder text = new StringBuilder(Math.copySign(1, value) < 0 ? "-" : "");
    int point = text.append(digits / unit).length();
    text.append(unit + digits % unit).setCharAt(point, '.');
    return text.toString();
  }

  static String fixed(Digits value, int decimals) {
    return value.exponent() > LARGEST_PLAIN_EXPONENT
        ? scientific(value, decimals)
        : value.round(value.exponent() + 1 + decimals).plain(decimals);
  }

  static String scientific(Digits value, int decimals) {
    Digits rounded = value.round(decimals + 1L);
    long exponent = rounded.exponent();
    return rounded.timesPowerOfTen(-exponent).plain(decimals)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** Shows all {@code digits} significant digits, with an exponent from {@code limit} upwards. */
  static String general(Digits value, int digits, int limit) {
    Digits rounded = value.round(digits);
    long exponent = rounded.exponent();
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent < limit
        ? fixed(rounded, Math.max(0, digits - 1 - (int) exponent))
        : scientific(rounded, digits - 1);
  }

  static String shortest(Digits value) {
    return withFraction(general(value, value.precision(), FIRST_EXPONENT_OF_SHORTEST));
  }

  static String withFraction(String text) {
    return Decimals.tail(text) == 0 ? text + ".0" : text;
  }

  static String withPoint(String text) {
    int end = mantissaEnd(text);
    return text.indexOf('.') >= 0 ? text : text.substring(0, end) + '.' + text.substring(end);
  }

  static String withoutTrailingZeros(String text) {
    if (text.indexOf('.') < 0) {
      return text;
    }
    int end = mantissaEnd(text);
    int keep = end;
    while (text.charAt(keep - 1) == '0') {
      keep--;
    }
    return text.substring(0, text.charAt(keep - 1) == '.' ? keep - 1 : keep) + text.substring(end);
  }

  private static int mantissaEnd(String text) {
    int exponent = text.indexOf('e');
    return exponent < 0 ? text.length() : exponent;
  }
}
