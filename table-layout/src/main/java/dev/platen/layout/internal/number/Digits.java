package dev.platen.layout.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A decimal number kept as its digits. Reading, comparing, rounding and writing take linear time,
 * where a BigDecimal takes quadratic time to read a long text or to drop its trailing zeros.
 */
final class Digits extends Number {
  private static final long serialVersionUID = 1;
  private static final Digits ZERO = new Digits(false, "", 0);

  /** Up to this many digits, the JDK's own conversion is the quicker one. */
  private static final int SHORT = 500;

  private final boolean negative;

  /** The significant digits, without zeros at either end. Zero has none. */
  private final String digits;

  /** The power of ten of the first digit. */
  private final long exponent;

  private Digits(boolean negative, String digits, long exponent) {
    this.negative = negative;
    this.digits = digits;
    this.exponent = exponent;
  }

  /** Reads an optional sign, digits with an optional point, and an optional exponent. */
  static Digits parse(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = mark < 0 ? text.length() : mark;
    int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
    int point = text.indexOf('.');
    long power = mark < 0 ? 0 : Long.parseLong(text.substring(mark + 1));
    return trimmed(
        text.charAt(0) == '-',
        text.substring(start, end).replace(".", ""),
        power + (point < 0 ? end : point) - start - 1);
  }

  static Digits of(BigDecimal value) {
    return parse(value.toString());
  }

  private static Digits trimmed(boolean negative, String digits, long exponent) {
    int start = 0;
    int end = digits.length();
    while (start < end && digits.charAt(start) == '0') {
      start++;
    }
    while (end > start && digits.charAt(end - 1) == '0') {
      end--;
    }
    return start == end
        ? ZERO
        : new Digits(negative, digits.substring(start, end), exponent - start);
  }

  int signum() {
    return digits.isEmpty() ? 0 : negative ? -1 : 1;
  }

  int precision() {
    return Math.max(1, digits.length());
  }

  long exponent() {
    return exponent;
  }

  Digits abs() {
    return new Digits(false, digits, exponent);
  }

  Digits timesPowerOfTen(long power) {
    return digits.isEmpty() ? this : new Digits(negative, digits, exponent + power);
  }

  /** Keeps this many significant digits, which may be none, and rounds half to even. */
  Digits round(long count) {
    if (count >= digits.length()) {
      return this;
    } else if (count < 0) {
      return ZERO;
    }
    int keep = (int) count;
    char next = digits.charAt(keep);
    boolean odd = keep > 0 && digits.charAt(keep - 1) % 2 == 1;
    if (next < '5' || (next == '5' && keep + 1 == digits.length() && !odd)) {
      return trimmed(negative, digits.substring(0, keep), exponent);
    }
    while (keep > 0 && digits.charAt(keep - 1) == '9') {
      keep--;
    }
    return keep == 0
        ? new Digits(negative, "1", exponent + 1)
        : new Digits(
            negative,
            digits.substring(0, keep - 1) + (char) (digits.charAt(keep - 1) + 1),
            exponent);
  }

  /** Writes the magnitude without an exponent, cut off after this many decimals. */
  String plain(int decimals) {
    StringBuilder text = new StringBuilder();
    for (long power = Math.max(0, exponent); power >= -decimals; power--) {
      long at = exponent - power;
      text.append(power == -1 ? "." : "");
      text.append(at >= 0 && at < digits.length() ? digits.charAt((int) at) : '0');
    }
    return text.toString();
  }

  int compare(Digits other) {
    if (signum() != other.signum()) {
      return Integer.compare(signum(), other.signum());
    }
    int order = Long.compare(exponent, other.exponent);
    return signum() * (order != 0 ? order : digits.compareTo(other.digits));
  }

  BigDecimal toBigDecimal() {
    BigInteger unscaled = digits.isEmpty() ? BigInteger.ZERO : integer(0, digits.length());
    return new BigDecimal(
        negative ? unscaled.negate() : unscaled, Math.toIntExact(precision() - 1 - exponent));
  }

  /** Halving lets BigInteger use its fast multiplication. */
  private BigInteger integer(int from, int to) {
    if (to - from <= SHORT) {
      return new BigInteger(digits.substring(from, to));
    }
    int middle = (from + to) >>> 1;
    return integer(from, middle).multiply(BigInteger.TEN.pow(to - middle)).add(integer(middle, to));
  }

  @Override
  public double doubleValue() {
    return Double.parseDouble(toString());
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  @Override
  public long longValue() {
    return (long) doubleValue();
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public String toString() {
    return digits.isEmpty() ? "0" : (negative ? "-0." : "0.") + digits + "e" + (exponent + 1);
  }
}
