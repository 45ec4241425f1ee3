package dev.platen.render.input;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Learns from the rows that it is shown what each column holds, and gives fields that type.
 *
 * <p>A field becomes a number for as long as its column may be numeric. Such a number keeps its
 * digits, so it can be turned back when a later row shows that the column is text.
 */
final class ColumnTypes {
  private static final int FILLED = 1;
  private static final int NOT_PLAIN = 2;
  private static final int NOT_DECIMAL_COMMA = 4;
  private static final int NOT_THOUSANDS = 8;
  private static final int HAS_COMMA = 16;
  private static final int BARE_EXPONENT = 32;
  private static final int HAS_FRACTION = 64;

  /** Stands in a draft for a cell that is null whatever its column holds. */
  private static final Object MARKED_NULL = new Object();

  private final List<String> nullTexts;

  /** Where 1,234 could be either, semicolons between the fields show that it is a decimal. */
  private final boolean commaIsDecimal;

  private int[] findings = new int[0];

  ColumnTypes(boolean commaIsDecimal, List<String> nullTexts) {
    this.nullTexts = nullTexts;
    this.commaIsDecimal = commaIsDecimal;
  }

  void observe(Fields row) {
    int count = row.usedCount();
    widen(count);
    for (int column = 0; column < count; column++) {
      if (!isMarkedNull(row, column)) {
        observe(column, row.chars(), row.start(column), row.end(column));
      }
    }
  }

  private boolean isMarkedNull(Fields row, int column) {
    return !nullTexts.isEmpty() && nullTexts.contains(row.text(column));
  }

  private void observe(int column, char[] text, int from, int to) {
    if (from < to && !has(column, NOT_PLAIN | NOT_DECIMAL_COMMA)) {
      findings[column] |= examine(text, from, to);
    }
  }

  /** Adds what was learnt from other rows of the same columns. */
  void addAll(ColumnTypes other) {
    widen(other.findings.length);
    for (int column = 0; column < other.findings.length; column++) {
      findings[column] |= other.findings[column];
    }
  }

  /** Returns the number of columns up to the last that has held anything. */
  int count() {
    return findings.length;
  }

  /** Observes a row and returns its values as far as their types are known. */
  @Nullable Object[] draft(Fields row, RecentValues recent) {
    @Nullable Object[] values = new Object[row.usedCount()];
    widen(values.length);
    for (int column = 0; column < values.length; column++) {
      int from = row.start(column);
      int to = row.end(column);
      if (isMarkedNull(row, column)) {
        values[column] = MARKED_NULL;
      } else if (from < to) {
        values[column] = draft(column, row.chars(), from, to, recent);
      }
    }
    return values;
  }

  private Object draft(int column, char[] text, int from, int to, RecentValues recent) {
    long count = has(column, NOT_PLAIN) ? -1 : Numerals.naturalNumber(text, from, to);
    if (count >= 0) {
      findings[column] |= FILLED;
      return recent.integer(column, count);
    }
    observe(column, text, from, to);
    return has(column, NOT_PLAIN)
        ? recent.text(column, text, from, to)
        : Numerals.valueOf(text, from, to);
  }

  /** Gives a draft at least {@code width} cells, with the types that the columns have by now. */
  @Nullable Object[] settle(@Nullable Object[] draft, int width) {
    widen(width);
    @Nullable Object[] values = draft.length < width ? Arrays.copyOf(draft, width) : draft;
    for (int column = 0; column < values.length; column++) {
      values[column] = settle(column, values[column]);
    }
    return values;
  }

  private @Nullable Object settle(int column, @Nullable Object value) {
    if (value == MARKED_NULL || (value == null && nullTexts.contains(""))) {
      return null;
    }
    if (isNumeric(column)) {
      return value;
    }
    if (hasDecimalCommas(column)) {
      return value == null ? null : new CommaDecimal(text(value));
    }
    return value == null ? "" : text(value);
  }

  /** Codes such as 2E5 are numbers only in the company of fractions. */
  private boolean isNumeric(int column) {
    return has(column, FILLED)
        && !has(column, NOT_PLAIN)
        && (!has(column, BARE_EXPONENT) || has(column, HAS_FRACTION));
  }

  private boolean hasDecimalCommas(int column) {
    return has(column, HAS_COMMA)
        && !has(column, NOT_DECIMAL_COMMA)
        && (commaIsDecimal || has(column, NOT_THOUSANDS));
  }

  private void widen(int count) {
    if (count > findings.length) {
      findings = Arrays.copyOf(findings, count);
    }
  }

  private boolean has(int column, int flags) {
    return (findings[column] & flags) == flags;
  }

  private static String text(Object value) {
    return value instanceof Number number ? Numerals.textOf(number) : (String) value;
  }

  private static int examine(char[] text, int from, int to) {
    int found = FILLED | (Numerals.fitsDecimalComma(text, from, to) ? 0 : NOT_DECIMAL_COMMA);
    int exponent = Numerals.exponentMark(text, from, to);
    if (Numerals.isPlain(text, from, exponent)) {
      boolean fraction = Numerals.hasPointOrSignedExponent(text, from, to);
      found |= fraction ? HAS_FRACTION : exponent < to ? BARE_EXPONENT : 0;
    } else {
      found |= NOT_PLAIN | (Numerals.fitsThousandsCommas(text, from, to) ? 0 : NOT_THOUSANDS);
      for (int i = from; i < to; i++) {
        found |= text[i] == ',' ? HAS_COMMA : 0;
      }
    }
    return found;
  }
}
