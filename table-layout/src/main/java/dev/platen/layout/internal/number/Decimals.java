package dev.platen.layout.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Converts between numbers and their decimal text without losing a digit. */
public final class Decimals {
  /** Any decimal of this many digits survives the trip through a double. */
  private static final int DOUBLE_DIGITS = 15;

  /** Beyond this, writing a BigDecimal without an exponent gives little but zeros. */
  public static final int LONGEST_PLAIN_SCALE = 100;

  private Decimals() {}

  /** Returns a number's own text; for a double, the shortest digits that read back as it. */
  public static String text(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return binaryText(number);
    }
    if (number instanceof BigDecimal exact
        && exact.scale() > 0
        && exact.scale() <= LONGEST_PLAIN_SCALE) {
      return exact.toPlainString();
    }
    return number.toString();
  }

  /** Tells whether a number's own text is known to mark its decimals with a point. */
  public static boolean writesPoint(Number number) {
    return number instanceof Double || number instanceof Float || number instanceof BigDecimal;
  }

  private static String binaryText(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
    }
    String quick = number instanceof Double ? ShortDecimals.text(value) : null;
    if (quick != null) {
      return quick;
    }
    String java = number.toString();
    if (java.length() <= DOUBLE_DIGITS && java.indexOf('E') < 0) {
      return java;
    }
    BigDecimal digits = number instanceof Float ? new BigDecimal(java) : shortest(value);
    return (value < 0 ? "-" : "") + FloatText.shortest(Digits.of(digits).abs());
  }

  /** Before JDK 19, Double.toString sometimes gives more digits than it needs. */
  public static BigDecimal shortest(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    for (int precision = DOUBLE_DIGITS; precision < digits.precision(); precision++) {
      BigDecimal fewer =
          new BigDecimal(value).round(new MathContext(precision, RoundingMode.HALF_EVEN));
      if (fewer.doubleValue() == value) {
        return fewer.stripTrailingZeros();
      }
    }
    return digits;
  }

  /**
   * Reads text that {@link NumberKind} calls a number. The result is a Double where that keeps
   * every digit, else a number that only this package knows exactly.
   */
  public static Number parse(String number) {
    if (NumberKind.isSpecial(number)) {
      return number.equalsIgnoreCase("nan")
          ? Double.NaN
          : number.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    String text = number.strip().replace(",", "");
    double binary = Double.parseDouble(text);
    if (text.length() <= DOUBLE_DIGITS || binary == 0) {
      return binary;
    }
    Digits exact = Digits.parse(text);
    return Double.isFinite(binary) && Digits.of(shortest(binary)).compare(exact) == 0
        ? (Number) binary
        : exact;
  }

  /** Returns the exact value of a finite number. */
  static Digits exact(Number number) {
    if (number instanceof Digits digits) {
      return digits;
    }
    if (number instanceof BigDecimal || number instanceof BigInteger) {
      return Digits.parse(number.toString());
    }
    double value = number.doubleValue();
    return !(number instanceof Double) && value == (double) number.longValue()
        ? Digits.parse(Long.toString(number.longValue()))
        : Digits.of(new BigDecimal(value));
  }

  /** Returns a finite number as it is written, so the double 0.1 gives one tenth. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    } else if (number instanceof Digits digits) {
      return digits.toBigDecimal();
    } else if (number instanceof Float) {
      return new BigDecimal(number.toString());
    }
    double value = number.doubleValue();
    return !(number instanceof Double) && value == (double) number.longValue()
        ? BigDecimal.valueOf(number.longValue())
        : shortest(value);
  }

  /** Tells whether a number is neither infinite nor NaN. */
  public static boolean isFinite(Number number) {
    return number instanceof BigDecimal
        || number instanceof BigInteger
        || number instanceof Digits
        || Double.isFinite(number.doubleValue());
  }

  /** Orders numbers of any types by value, with NaN last. */
  public static int compare(Number a, Number b) {
    int rough = Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
    if (rough != 0 || a.equals(b) || !isFinite(a) || !isFinite(b)) {
      return rough;
    }
    return exact(a).compare(exact(b));
  }

  /** Counts the characters of a number's text from its point, or else its exponent, to its end. */
  public static int tail(String number) {
    int point = number.lastIndexOf('.');
    if (point < 0) {
      point = Math.max(number.lastIndexOf('e'), number.lastIndexOf('E'));
    }
    return point < 0 ? 0 : number.length() - point;
  }

  /**
   * Finds the tail of a number written in an unknown locale. The last point or comma is the decimal
   * mark if the digits before it make the value's whole part.
   */
  public static int tail(String text, Number value) {
    int mark = text.length() - 2;
    while (mark >= 0 && !(isMark(text.charAt(mark)) && NumberKind.isDigit(text.charAt(mark + 1)))) {
      mark--;
    }
    double whole = 0;
    for (int i = 0; i < mark; i++) {
      if (NumberKind.isDigit(text.charAt(i))) {
        whole = whole * 10 + (text.charAt(i) - '0');
      }
    }
    double magnitude = Math.abs(value.doubleValue());
    boolean decimal = mark >= 0 && Math.abs(whole - magnitude) <= 1 + magnitude * 1e-9;
    return decimal ? text.length() - mark : 0;
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',';
  }
}
