package dev.platen.layout.internal.packed;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Some rows, as the bytes of their cells end to end. Cells are numbered through the block. */
public final class Block {
  /** The cells' bytes. Nobody changes them. */
  public final byte[] text;

  public final int rows;

  /** After a first 0, where each cell ends, above its tag. */
  private final int[] cells;

  /** Each row's first cell, and then the number of cells. */
  private final int[] firstCells;

  private final Map<Integer, Object> objects;

  /** 0 until it is known, then 1 for yes or -1 for no. Threads may each find the same answer. */
  private int quotesOrBackslashes;

  Block(byte[] text, int[] cells, int[] firstCells, int rows, Map<Integer, Object> objects) {
    this.text = text;
    this.cells = cells;
    this.firstCells = firstCells;
    this.rows = rows;
    this.objects = objects;
  }

  /** Returns a row's first cell. For the row after the last, that is the number of cells. */
  public int firstCell(int row) {
    return firstCells[row];
  }

  public int start(int cell) {
    return cells[cell] >>> Tag.BITS;
  }

  public int end(int cell) {
    return cells[cell + 1] >>> Tag.BITS;
  }

  public int tag(int cell) {
    return cells[cell + 1] & Tag.MASK;
  }

  /** Counts the bytes from a {@link Tag#DECIMAL}'s point to its end. */
  public int tail(int cell) {
    int end = end(cell);
    int point = end - 2;
    while (text[point] != '.') {
      point--;
    }
    return end - point;
  }

  /** Reads both ends of a row, which brings it into the processor's cache. */
  int touch(int row) {
    int start = start(firstCells[row]);
    int end = start(firstCells[row + 1]);
    return start == end ? 0 : text[start] + text[end - 1];
  }

  public String string(int cell) {
    int start = start(cell);
    return tag(cell) == Tag.TEXT
        ? Utf8.decode(text, start, end(cell))
        : new String(text, start, end(cell) - start, StandardCharsets.ISO_8859_1);
  }

  /** Tells whether any cell has one. If none has, JSON can take the words as they are. */
  public boolean hasQuoteOrBackslash() {
    if (quotesOrBackslashes == 0) {
      String all = new String(text, StandardCharsets.ISO_8859_1);
      quotesOrBackslashes = all.indexOf('"') >= 0 || all.indexOf('\\') >= 0 ? 1 : -1;
    }
    return quotesOrBackslashes > 0;
  }

  /** Returns the value of a {@link Tag#OBJECT}. */
  public @Nullable Object object(int cell) {
    return objects.get(cell);
  }
}
