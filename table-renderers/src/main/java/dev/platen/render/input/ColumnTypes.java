package dev.platen.render.input;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.CellValues;
import dev.platen.layout.internal.packed.Tag;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Learns from the rows that it is shown what each column holds, and gives cells that type. */
final class ColumnTypes implements CellValues {
  private static final int FILLED = 1;
  private static final int NOT_PLAIN = 2;
  private static final int NOT_DECIMAL_COMMA = 4;
  private static final int NOT_THOUSANDS = 8;
  private static final int HAS_COMMA = 16;
  private static final int BARE_EXPONENT = 32;
  private static final int HAS_FRACTION = 64;

  /** Where 1,234 could be either, semicolons between the fields show that it is a decimal. */
  private final boolean commaIsDecimal;

  private final boolean emptyIsNull;
  private int[] findings = new int[0];

  ColumnTypes(boolean commaIsDecimal, boolean emptyIsNull) {
    this.commaIsDecimal = commaIsDecimal;
    this.emptyIsNull = emptyIsNull;
  }

  /** Returns the types as they are now, which later rows will not change. */
  ColumnTypes copy() {
    ColumnTypes copy = new ColumnTypes(commaIsDecimal, emptyIsNull);
    copy.addAll(this);
    return copy;
  }

  void observe(Block block) {
    for (int row = 0; row < block.rows; row++) {
      observe(block, block.firstCell(row), block.firstCell(row + 1));
    }
  }

  private void observe(Block block, int first, int end) {
    widen(end - first);
    for (int column = 0; column < end - first; column++) {
      if (has(column, NOT_PLAIN | NOT_DECIMAL_COMMA)) {
        continue;
      }
      int tag = block.tag(first + column);
      if (tag == Tag.INTEGER) {
        findings[column] |= FILLED;
      } else if (tag == Tag.DECIMAL && has(column, NOT_DECIMAL_COMMA)) {
        findings[column] |= FILLED | HAS_FRACTION;
      } else if (tag != Tag.EMPTY && tag != Tag.NULL) {
        findings[column] |= examine(block.string(first + column).toCharArray());
      }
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

  @Override
  public @Nullable Object value(Block block, int cell, int column) {
    int tag = block.tag(cell);
    if (tag == Tag.EMPTY || tag == Tag.NULL) {
      return tag == Tag.NULL ? null : missing(column);
    } else if (hasNumbers(column)) {
      return Numerals.valueOf(block, cell);
    }
    return hasDecimalCommas(column) ? new CommaDecimal(block.string(cell)) : block.string(cell);
  }

  @Override
  public @Nullable Object missing(int column) {
    return emptyIsNull || hasNumbers(column) || hasDecimalCommas(column) ? null : "";
  }

  /** Codes such as 2E5 are numbers only in the company of fractions. */
  @Override
  public boolean hasNumbers(int column) {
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
    return column < findings.length && (findings[column] & flags) == flags;
  }

  private static int examine(char[] text) {
    int end = text.length;
    int found = FILLED | (Numerals.fitsDecimalComma(text, 0, end) ? 0 : NOT_DECIMAL_COMMA);
    int exponent = Numerals.exponentMark(text, 0, end);
    if (Numerals.isPlain(text, 0, exponent)) {
      boolean fraction = Numerals.hasPointOrSignedExponent(text, 0, end);
      return found | (fraction ? HAS_FRACTION : exponent < end ? BARE_EXPONENT : 0);
    }
    found |= NOT_PLAIN | (Numerals.fitsThousandsCommas(text, 0, end) ? 0 : NOT_THOUSANDS);
    for (char c : text) {
      found |= c == ',' ? HAS_COMMA : 0;
    }
    return found;
  }
}
