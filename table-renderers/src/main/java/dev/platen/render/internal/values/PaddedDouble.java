package dev.platen.render.internal.values;

import org.jspecify.annotations.Nullable;

/** A number such as 3.10: a double to what computes, and its written digits to what prints it. */
public final class PaddedDouble extends Number {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final double value;

  private PaddedDouble(String text, double value) {
    this.text = text;
    this.value = value;
  }

  /** Returns a number that keeps the zeros at the end of its text, or else the number itself. */
  public static Number keepingZeros(Number number, String text) {
    return number instanceof Double real && isPadded(text) ? new PaddedDouble(text, real) : number;
  }

  /** Only text that is also a number in JSON counts, so that every format can write it. */
  private static boolean isPadded(String text) {
    int point = text.indexOf('.');
    int first = text.startsWith("-") ? 1 : 0;
    if (point <= first || point + 2 >= text.length() || !text.endsWith("0")) {
      return false;
    }
    for (int i = first; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.charAt(first) != '0' || point == first + 1;
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PaddedDouble padded && text.equals(padded.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
