package dev.platen.layout.internal.total;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The text of a number, with the currency before it or the unit after it: $1,200.00 or 5 kg. */
record Amount(String before, String number, String after) {
  static final Amount BARE = new Amount("", "0", "");

  /** Returns null for any other text. */
  static @Nullable Amount parse(String source) {
    String text = source.strip();
    if (NumberKind.of(text).isNumber()) {
      return new Amount("", text, "");
    }
    int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int start = sign;
    while (start < text.length() && "0123456789.-".indexOf(text.charAt(start)) < 0) {
      start++;
    }
    int end = text.length();
    while (end > start && !NumberKind.isDigit(text.charAt(end - 1))) {
      end--;
    }
    String before = text.substring(sign, start);
    String number = text.substring(0, sign) + text.substring(start, end);
    return NumberKind.of(number).isNumber() && (before.isEmpty() || isCurrency(before.strip()))
        ? new Amount(before, number, text.substring(end))
        : null;
  }

  private static boolean isCurrency(String name) {
    return name.matches("[A-Z]{0,3}\\p{Sc}|[A-Z]{3}");
  }

  boolean hasUnitOf(Amount other) {
    return before.equals(other.before) && after.equals(other.after);
  }

  /** Counts the decimals as they are written, trailing zeros included. */
  int decimals() {
    boolean exponent = number.indexOf('e') >= 0 || number.indexOf('E') >= 0;
    return exponent ? 0 : Math.max(0, Decimals.tail(number) - 1);
  }

  /** Writes another number with this one's unit. */
  String write(BigDecimal value, boolean grouped) {
    String digits = value.abs().toPlainString();
    int whole = digits.length() - Decimals.tail(digits);
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "").append(before);
    for (int at = 0; at < digits.length(); at++) {
      boolean comma = grouped && at > 0 && at < whole && (whole - at) % 3 == 0;
      text.append(comma ? "," : "").append(digits.charAt(at));
    }
    return text.append(after).toString();
  }
}
