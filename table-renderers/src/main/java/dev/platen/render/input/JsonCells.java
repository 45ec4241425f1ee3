package dev.platen.render.input;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.CellValues;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.render.internal.values.PaddedDouble;
import org.jspecify.annotations.Nullable;

/** Packs JSON's values as cells, and makes the same values of them again. */
final class JsonCells implements CellValues {
  /** A decimal of this many characters prints as a double just as it was written. */
  private static final int LONGEST_DECIMAL = 15;

  private final boolean keepsZeros;

  JsonCells(boolean keepsZeros) {
    this.keepsZeros = keepsZeros;
  }

  /** Ends a cell whose bytes are those of a string, whatever they look like. */
  static void endString(BlockBuilder cells) {
    cells.endCell(cells.cellTag() == Tag.TEXT ? Tag.TEXT : Tag.WORD);
  }

  /** Packs a number if its value prints as it is written, and tells whether it did. */
  boolean addNumber(BlockBuilder cells, char[] text, int from, int to) {
    cells.append(text, from, to);
    int tag = cells.cellTag();
    int first = text[from] == '-' ? from + 1 : from;
    boolean packs =
        tag == Tag.INTEGER
            ? first == from || text[first] != '0'
            : tag == Tag.DECIMAL
                && to - from <= LONGEST_DECIMAL
                && printsAsWritten(text, first, to);
    if (packs) {
      cells.endCell(tag);
    } else {
      cells.takeCell();
    }
    return packs;
  }

  /** A double drops the zeros at its end, and a small one takes an exponent. */
  private boolean printsAsWritten(char[] text, int first, int to) {
    boolean padded = text[to - 1] == '0' && text[to - 2] != '.';
    boolean small =
        to - first > 5 && text[first] == '0' && new String(text, first, 5).equals("0.000");
    return !small && (keepsZeros || !padded);
  }

  static void add(BlockBuilder cells, @Nullable Object value) {
    if (value == null) {
      cells.endCell(Tag.NULL);
    } else if (value instanceof String || value instanceof Boolean || value instanceof Long) {
      char[] text = value.toString().toCharArray();
      cells.append(text, 0, text.length);
      if (value instanceof String) {
        endString(cells);
      } else {
        cells.endCell(value instanceof Long ? Tag.INTEGER : Tag.BOOLEAN);
      }
    } else {
      cells.addObject(value);
    }
  }

  @Override
  public @Nullable Object value(Block block, int cell, int column) {
    return switch (block.tag(cell)) {
      case Tag.WORD, Tag.TEXT -> block.string(cell);
      case Tag.INTEGER -> Numerals.valueOf(block, cell);
      case Tag.DECIMAL -> decimal(block.string(cell));
      case Tag.BOOLEAN -> block.text[block.start(cell)] == 't';
      case Tag.OBJECT -> block.object(cell);
      default -> null;
    };
  }

  private static Number decimal(String text) {
    return PaddedDouble.keepingZeros(Double.valueOf(text), text);
  }

  @Override
  public @Nullable Object missing(int column) {
    return null;
  }

  @Override
  public boolean hasNumbers(int column) {
    return true;
  }
}
