package dev.platen.render.input;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The ways a field can spell a number, and the value of the plain one. */
final class Numerals {
  private static final int DIGITS_IN_LONG = 18;
  private static final int EXPONENT_DIGITS = 3;

  private Numerals() {}

  /** Tells whether this is a decimal with no leading zero, plus sign, grouping or exponent. */
  static boolean isPlain(char[] text, int from, int to) {
    int first = from < to && text[from] == '-' ? from + 1 : from;
    int point = skipDigits(text, first, to);
    if (point == first || (text[first] == '0' && point > first + 1)) {
      return false;
    }
    return point == to || (text[point] == '.' && isDigits(text, point + 1, to));
  }

  /** Returns where an exponent such as e-07 starts, or {@code to} if the text ends with none. */
  static int exponentMark(char[] text, int from, int to) {
    int at = to - 1;
    while (at > from && to - at <= EXPONENT_DIGITS && text[at] >= '0' && text[at] <= '9') {
      at--;
    }
    boolean digits = at < to - 1;
    at -= at > from && (text[at] == '-' || text[at] == '+') ? 1 : 0;
    return digits && (text[at] == 'e' || text[at] == 'E') ? at : to;
  }

  static boolean hasPointOrSignedExponent(char[] text, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (text[i] == '.' || text[i] == '-' || text[i] == '+') {
        return true;
      }
    }
    return false;
  }

  /** Returns the number that a value without a column spells, or else its text. */
  static Object numberOrText(String value) {
    char[] text = value.toCharArray();
    int exponent = exponentMark(text, 0, text.length);
    boolean number =
        isPlain(text, 0, exponent)
            && (exponent == text.length || hasPointOrSignedExponent(text, 0, text.length));
    return number ? valueOf(text, 0, text.length) : value;
  }

  /** Tells whether this is a number like 12,5 or 1.234,5 or 1 234 or 12. */
  static boolean fitsDecimalComma(char[] text, int from, int to) {
    int end = skipGroupedDigits(text, from, to, ". \u00a0\u202f");
    return end == to || (end >= 0 && text[end] == ',' && isDigits(text, end + 1, to));
  }

  /** Tells whether this is a whole number like 1,234 or 12. */
  static boolean fitsThousandsCommas(char[] text, int from, int to) {
    return skipGroupedDigits(text, from, to, ",") == to;
  }

  /** Tells whether this is a number with either decimal mark. */
  static boolean isNumber(String field) {
    char[] text = field.toCharArray();
    return isPlain(text, 0, exponentMark(text, 0, text.length))
        || fitsDecimalComma(text, 0, text.length);
  }

  /** Reads the commonest kind of plain decimal, bare digits, in one pass; else returns -1. */
  static long naturalNumber(char[] text, int from, int to) {
    if (to - from > DIGITS_IN_LONG || (text[from] == '0' && to - from > 1)) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return -1;
      }
      value = value * 10 + (text[i] - '0');
    }
    return value;
  }

  /** Returns the value of a plain decimal, which prints with the same digits. */
  static Number valueOf(char[] text, int from, int to) {
    boolean negative = text[from] == '-';
    if (exponentMark(text, from, to) < to) {
      return new Spelled(new String(text, from, to - from));
    }
    if (to - from > DIGITS_IN_LONG) {
      return valueOfLong(new String(text, from, to - from));
    }
    long digits = 0;
    int scale = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      char c = text[i];
      if (c == '.') {
        scale = to - i - 1;
      } else {
        digits = digits * 10 + (c - '0');
      }
    }
    if (negative && digits == 0) {
      return new Spelled(new String(text, from, to - from));
    }
    long signed = negative ? -digits : digits;
    return scale == 0 ? Long.valueOf(signed) : BigDecimal.valueOf(signed, scale);
  }

  /** Returns the text that {@link #valueOf} was given. */
  static String textOf(Number plain) {
    return plain instanceof BigDecimal decimal ? decimal.toPlainString() : plain.toString();
  }

  private static Number valueOfLong(String text) {
    BigDecimal value = new BigDecimal(text);
    if (value.scale() > 0) {
      return value.signum() == 0 && text.startsWith("-") ? new Spelled(text) : value;
    }
    BigInteger whole = value.toBigInteger();
    return whole.bitLength() < Long.SIZE ? Long.valueOf(whole.longValue()) : whole;
  }

  /** Returns where a signed, perhaps grouped, whole number ends, or -1 if none starts here. */
  private static int skipGroupedDigits(char[] text, int from, int to, String marks) {
    int first = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    int end = skipDigits(text, first, to);
    if (end == first) {
      return -1;
    }
    if (end - first <= 3 && text[first] != '0') {
      while (end < to
          && marks.indexOf(text[end]) >= 0
          && skipDigits(text, end + 1, to) == end + 4) {
        end += 4;
      }
    }
    return end;
  }

  private static boolean isDigits(char[] text, int from, int to) {
    return from < to && skipDigits(text, from, to) == to;
  }

  private static int skipDigits(char[] text, int from, int to) {
    int i = from;
    while (i < to && text[i] >= '0' && text[i] <= '9') {
      i++;
    }
    return i;
  }

  /** A reading such as -0.0 or 1.5e-07, which a plain {@code BigDecimal} would spell otherwise. */
  private static final class Spelled extends BigDecimal {
    private static final long serialVersionUID = 1L;

    private final String text;

    Spelled(String text) {
      super(text);
      this.text = text;
    }

    @Override
    public String toPlainString() {
      return text;
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
