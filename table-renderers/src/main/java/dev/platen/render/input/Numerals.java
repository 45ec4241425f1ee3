package dev.platen.render.input;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.Tag;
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
    return number ? valueOf(value) : value;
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

  /** Returns the value of a cell that spells a number, which prints with the same digits. */
  static Number valueOf(Block block, int cell) {
    int from = block.start(cell);
    int to = block.end(cell);
    if (to - from > DIGITS_IN_LONG || block.tag(cell) == Tag.WORD) {
      return valueOf(block.string(cell));
    }
    boolean negative = block.text[from] == '-';
    long digits = 0;
    int scale = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      byte b = block.text[i];
      if (b == '.') {
        scale = to - i - 1;
      } else {
        digits = digits * 10 + (b - '0');
      }
    }
    if (negative && digits == 0) {
      return new Spelled(block.string(cell));
    }
    long signed = negative ? -digits : digits;
    return scale == 0 ? Long.valueOf(signed) : BigDecimal.valueOf(signed, scale);
  }

  private static Number valueOf(String text) {
    BigDecimal value = new BigDecimal(text);
    boolean negativeZero = value.signum() == 0 && text.startsWith("-");
    if (negativeZero
        || value.scale() > Decimals.LONGEST_PLAIN_SCALE
        || text.indexOf('e') > 0
        || text.indexOf('E') > 0) {
      return new Spelled(text);
    } else if (value.scale() > 0) {
      return value;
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
