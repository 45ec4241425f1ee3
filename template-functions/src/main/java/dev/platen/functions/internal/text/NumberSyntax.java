package dev.platen.functions.internal.text;

import java.math.BigInteger;
import java.util.Locale;

/** Reads numbers as Go's strconv does. Text that is no number gives zero. */
public final class NumberSyntax {
  private static final int MAX_DIGITS = 64;

  private NumberSyntax() {}

  /** Reads an integer in Go's notation, with its prefix and underscores, and perhaps ".0". */
  public static long integerLiteral(String given) {
    String text = withoutZeroFraction(given);
    int start = signLength(text);
    boolean zeroFirst = text.startsWith("0", start) && text.length() > start + 1;
    int prefix = zeroFirst ? "box".indexOf(text.charAt(start + 1) | 0x20) : -1;
    int radix = prefix >= 0 ? new int[] {2, 8, 16}[prefix] : zeroFirst ? 8 : 10;
    // A prefix counts as a digit for the rule that an underscore stands between two.
    String digits = prefix >= 0 ? "0" + text.substring(start + 2) : text.substring(start);
    if (!underscoresSeparateDigits(digits, radix)) {
      return 0;
    }
    return orZero(parse(text.substring(0, start) + digits.replace("_", ""), radix));
  }

  public static long octal(String text) {
    return orZero(parse(text, 8));
  }

  /** Reads decimal digits. A number out of range gives the nearest one in range. */
  public static long decimal(String text) {
    BigInteger number = parse(text, 10);
    if (number.bitLength() < Long.SIZE) {
      return number.longValue();
    }
    return number.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  public static double real(String text) {
    String unsigned = text.substring(signLength(text)).toLowerCase(Locale.ROOT);
    if (unsigned.equals("inf") || unsigned.equals("infinity")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else if (text.equalsIgnoreCase("nan")) {
      return Double.NaN;
    }
    boolean hex = unsigned.startsWith("0x");
    char last = unsigned.isEmpty() ? ' ' : unsigned.charAt(unsigned.length() - 1);
    // Java would also take white space around the number, and a suffix such as "f".
    boolean bare = (last == '.' || digit(last, 10) >= 0) && text.charAt(0) > ' ';
    if (!bare
        || !underscoresSeparateDigits(
            hex ? "0" + unsigned.substring(2) : unsigned, hex ? 16 : 10)) {
      return 0;
    }
    try {
      double number = Double.parseDouble(text.replace("_", ""));
      return Double.isInfinite(number) ? 0 : number;
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private static BigInteger parse(String text, int radix) {
    int start = signLength(text);
    for (int i = start; i < text.length(); i++) {
      if (digit(text.charAt(i), radix) < 0) {
        return BigInteger.ZERO;
      }
    }
    while (text.startsWith("0", start)) {
      start++;
    }
    // Any more digits than these are out of range just the same.
    String digits = text.substring(start, Math.min(text.length(), start + MAX_DIGITS + 1));
    BigInteger size = new BigInteger("0" + digits, radix);
    return text.startsWith("-") ? size.negate() : size;
  }

  private static long orZero(BigInteger number) {
    return number.bitLength() < Long.SIZE ? number.longValue() : 0;
  }

  private static String withoutZeroFraction(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '0') {
      end--;
    }
    return end < text.length() && text.startsWith(".", end - 1) ? text.substring(0, end - 1) : text;
  }

  private static boolean underscoresSeparateDigits(String text, int radix) {
    for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
      if (at == 0
          || at == text.length() - 1
          || digit(text.charAt(at - 1), radix) < 0
          || digit(text.charAt(at + 1), radix) < 0) {
        return false;
      }
    }
    return true;
  }

  private static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  private static int digit(char c, int radix) {
    return c < 0x80 ? Character.digit(c, radix) : -1;
  }
}
