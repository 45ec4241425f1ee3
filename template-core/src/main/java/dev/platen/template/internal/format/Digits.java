package dev.platen.template.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The decimal digits of a number's magnitude, without trailing zeros. Zero has none.
 *
 * @param point how many digits stand before the decimal point; it may be negative or past the end
 */
record Digits(String digits, int point) {
  /** So many digits always tell one normal double from all others. */
  private static final int UNAMBIGUOUS = 15;

  static Digits of(BigDecimal number) {
    String all = number.unscaledValue().abs().toString();
    int end = all.length();
    while (end > 0 && all.charAt(end - 1) == '0') {
      end--;
    }
    return new Digits(all.substring(0, end), end == 0 ? 0 : all.length() - number.scale());
  }

  /**
   * Returns the fewest digits that read back as the value, which JDK 17's own text is not always.
   */
  static Digits shortest(double value) {
    double size = Math.abs(value);
    Digits quick = of(BigDecimal.valueOf(size));
    boolean normal = size >= Double.MIN_NORMAL || size == 0;
    if (normal && quick.digits.length() <= UNAMBIGUOUS) {
      return quick;
    }
    var exact = new BigDecimal(size);
    for (int count = normal ? UNAMBIGUOUS : 1; ; count++) {
      // Just above a power of two, the neighbour above may fit where the nearest does not.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(count, mode));
        if (Double.parseDouble(candidate.toString()) == size) {
          return of(candidate);
        }
      }
    }
  }

  /** Keeps the first digits, rounding half to even. */
  Digits round(int count) {
    if (count >= digits.length()) {
      return this;
    } else if (count < 0) {
      return new Digits("", 0);
    }
    // This works on the text, since reading a long number takes quadratic time.
    char next = digits.charAt(count);
    boolean odd = count > 0 && (digits.charAt(count - 1) - '0') % 2 == 1;
    boolean up = next > '5' || (next == '5' && (odd || count + 1 < digits.length()));
    int end = count;
    while (end > 0 && digits.charAt(end - 1) == (up ? '9' : '0')) {
      end--;
    }
    if (end == 0) {
      return up ? new Digits("1", point + 1) : new Digits("", 0);
    }
    char last = (char) (digits.charAt(end - 1) + (up ? 1 : 0));
    return new Digits(digits.substring(0, end - 1) + last, point);
  }

  String fixed(int decimals) {
    var text = new StringBuilder();
    for (int i = 0; i < point; i++) {
      text.append(at(i));
    }
    return fraction(point > 0 ? text : text.append('0'), point, decimals).toString();
  }

  String scientific(int decimals, char letter) {
    int exponent = digits.isEmpty() ? 0 : point - 1;
    return fraction(new StringBuilder().append(at(0)), 1, decimals)
        .append(letter)
        .append(exponent(exponent))
        .toString();
  }

  /** Returns an exponent with its sign and at least two digits. */
  static String exponent(int value) {
    return (value < 0 ? "-" : "+") + (Math.abs(value) < 10 ? "0" : "") + Math.abs(value);
  }

  private StringBuilder fraction(StringBuilder text, int from, int decimals) {
    text.append(decimals > 0 ? "." : "");
    for (int i = 0; i < decimals; i++) {
      text.append(at(from + i));
    }
    return text;
  }

  private char at(int index) {
    return index >= 0 && index < digits.length() ? digits.charAt(index) : '0';
  }
}
