package dev.platen.layout.internal.packed;

import dev.platen.layout.internal.text.Utf8Width;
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

  /** Returns a cell's standard width, or {@link Utf8Width#UNKNOWN} if its bytes do not tell. */
  public int width(int cell) {
    int tag = tag(cell);
    if (tag < Tag.TEXT) {
      return end(cell) - start(cell);
    }
    return tag == Tag.TEXT ? Utf8Width.of(text, start(cell), end(cell)) : Utf8Width.UNKNOWN;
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

  /** Returns the value of a {@link Tag#OBJECT}. */
  public @Nullable Object object(int cell) {
    return objects.get(cell);
  }
}
