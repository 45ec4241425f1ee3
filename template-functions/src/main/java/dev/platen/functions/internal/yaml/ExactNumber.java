package dev.platen.functions.internal.yaml;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;

/**
 * A number with the digits that JSON gives it, spelt so that YAML 1.1 and 1.2 both read its type.
 */
record ExactNumber(String text) {
  /** Returns the number, or its text if it is one that YAML cannot spell, such as a fraction. */
  static Object of(Number number) {
    String digits = Decimals.text(number);
    if ((number instanceof Double || number instanceof Float)
        && !Double.isFinite(number.doubleValue())) {
      return new ExactNumber(YamlNumbers.real(number.doubleValue()));
    } else if (number instanceof CharSequence || !NumberKind.of(digits).isNumber()) {
      return digits;
    }
    int mark = Math.max(digits.indexOf('e'), digits.indexOf('E'));
    if (mark < 0) {
      return new ExactNumber(digits);
    }
    // YAML 1.1 takes 1e-05 for text: a float needs a point, and its exponent a sign.
    String mantissa = digits.substring(0, mark);
    String exponent = digits.substring(mark + 1);
    return new ExactNumber(
        mantissa
            + (mantissa.indexOf('.') < 0 ? ".0e" : "e")
            + (Character.isDigit(exponent.charAt(0)) ? "+" : "")
            + exponent);
  }

  @Override
  public String toString() {
    return text;
  }
}
