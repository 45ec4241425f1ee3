package dev.platen.layout.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** What a value looks like. A column is of the last kind, in this order, that it holds. */
public enum NumberKind {
  /** Says nothing about its column: a missing value or its mark, an empty text or a boolean. */
  NEUTRAL,
  INTEGER,
  FLOAT,
  TEXT;

  /** Tells whether this is one of the two kinds of number. */
  public boolean isNumber() {
    return this == INTEGER || this == FLOAT;
  }

  /** Returns the kind of a column that holds this kind and the other. */
  public NumberKind and(NumberKind other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Classifies a number by its type, or by its value where the type does not tell. */
  public static NumberKind of(Number number) {
    if (number instanceof Integer || number instanceof Long || number instanceof BigInteger) {
      return INTEGER;
    }
    if (number instanceof Double || number instanceof Float) {
      return FLOAT;
    }
    if (number instanceof BigDecimal decimal) {
      return decimal.scale() == 0 ? INTEGER : FLOAT;
    }
    String text = number.toString();
    boolean whole = number.doubleValue() == Math.rint(number.doubleValue());
    return whole && of(text) != FLOAT && Decimals.tail(text, number) == 0 ? INTEGER : FLOAT;
  }

  /** Classifies text that holds no escape sequences. Only ASCII digits make a number. */
  public static NumberKind of(String text) {
    int length = text.length();
    int digits = 0;
    while (digits < length && isDigit(text.charAt(digits))) {
      digits++;
    }
    if (digits == length) {
      return length == 0 ? NEUTRAL : INTEGER;
    }
    char first = text.charAt(0);
    if (first > '9' && "TFnNiI".indexOf(first) < 0 && !Character.isWhitespace(first)) {
      return TEXT;
    }
    if (text.equals("True") || text.equals("False")) {
      return NEUTRAL;
    }
    if (isNotAvailable(text)) {
      // python-tabulate's recorded answers have a column with n/a as text.
      return text.equals("n/a") ? TEXT : NEUTRAL;
    }
    return isSpecial(text) ? FLOAT : ofDecimal(text.strip());
  }

  /** Tells whether the text is how R, a spreadsheet or a person marks a missing value. */
  public static boolean isNotAvailable(String text) {
    return text.equals("NA") || text.equalsIgnoreCase("n/a") || text.equals("#N/A");
  }

  /** Also takes the dash that df writes for what it does not know, and kubectl's marks. */
  public static boolean isPlaceholder(String text) {
    return isNotAvailable(text)
        || text.equals("-")
        || text.equals("<none>")
        || text.equals("<unknown>");
  }

  /** Tells whether the text is {@code nan}, {@code inf} or {@code -inf}, in any case. */
  static boolean isSpecial(String text) {
    return text.equalsIgnoreCase("nan")
        || text.equalsIgnoreCase("inf")
        || text.equalsIgnoreCase("-inf");
  }

  private static NumberKind ofDecimal(String text) {
    int start = skipSign(text, 0);
    int at = skipDigits(text, start);
    int digits = at - start;
    boolean grouped = false;
    while (digits >= 1 && digits <= 3 && is(text, at, ',') && skipDigits(text, at + 1) == at + 4) {
      grouped = true;
      at += 4;
    }
    boolean point = is(text, at, '.');
    if (point) {
      int end = skipDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (digits == 0) {
      return TEXT;
    }
    if (at == text.length()) {
      return point ? FLOAT : INTEGER;
    }
    return !grouped && endsInExponent(text, at) && Double.isFinite(Double.parseDouble(text))
        ? FLOAT
        : TEXT;
  }

  private static boolean endsInExponent(String text, int at) {
    if (!is(text, at, 'e') && !is(text, at, 'E')) {
      return false;
    }
    int start = skipSign(text, at + 1);
    return start < text.length() && skipDigits(text, start) == text.length();
  }

  private static int skipSign(String text, int at) {
    return is(text, at, '-') || is(text, at, '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean is(String text, int at, char c) {
    return at < text.length() && text.charAt(at) == c;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
