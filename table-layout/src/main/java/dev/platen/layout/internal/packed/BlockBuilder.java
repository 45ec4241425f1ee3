package dev.platen.layout.internal.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the rows of a block. Bytes go into the open cell, and cells into the open row, which a
 * reader can look at before it ends or drops it.
 */
public final class BlockBuilder {
  /** A block of about this many bytes stays in a core's cache. */
  private static final int FULL = 1 << 17;

  private static final int MOST_BYTES = -1 >>> Tag.BITS;

  // DelimitedRecord writes these four itself.
  byte[] text = new byte[256];
  int[] cells = new int[64];
  int length;
  int cellCount;

  private int[] firstCells = new int[16];
  private Map<Integer, Object> objects = new HashMap<>();
  private int rows;

  /** The kinds of byte in the open cell. */
  private int seen;

  /** Adds bytes to the open cell up to the first stop, and returns where that is. */
  public int appendUntil(byte[] source, int from, int to, ByteKinds stops) {
    reserve(to - from);
    byte[] kinds = stops.table;
    byte[] target = text;
    int shift = length - from;
    int found = seen;
    int at = from;
    for (; at < to; at++) {
      byte b = source[at];
      int kind = kinds[b & 0xFF];
      if (kind < 0) {
        break;
      }
      found |= kind;
      target[at + shift] = b;
    }
    seen = found;
    length = at + shift;
    return at;
  }

  public void append(char c) {
    reserve(Utf8.LONGEST);
    seen |= ByteKinds.NO_STOPS.table[Math.min(c, 0xFF)];
    length = Utf8.encode(c, text, length);
  }

  public void append(char[] source, int from, int to) {
    reserve((long) Utf8.LONGEST * (to - from));
    byte[] kinds = ByteKinds.NO_STOPS.table;
    int found = seen;
    int at = length;
    for (int i = from; i < to; i++) {
      found |= kinds[Math.min(source[i], 0xFF)];
      at = Utf8.encode(source[i], text, at);
    }
    seen = found;
    length = at;
  }

  /** Returns the number of bytes in the open cell. */
  public int cellLength() {
    return length - start(cellCount);
  }

  /** Empties the open cell, and returns its bytes. */
  public byte[] takeCell() {
    byte[] bytes = Arrays.copyOfRange(text, start(cellCount), length);
    length = start(cellCount);
    seen = 0;
    return bytes;
  }

  /** Removes the spaces at the end of the open cell. */
  public void trimCell() {
    if (length > 0 && text[length - 1] == ' ' && cellLength() > 0) {
      byte[] bytes = takeCell();
      int end = bytes.length;
      while (end > 0 && bytes[end - 1] == ' ') {
        end--;
      }
      appendUntil(bytes, 0, end, ByteKinds.NO_STOPS);
    }
  }

  /** Returns the tag that the open cell's bytes have as they stand. */
  public int cellTag() {
    int start = start(cellCount);
    if (start == length) {
      return Tag.EMPTY;
    } else if (seen >= ByteKinds.UNPRINTABLE || text[start] == ' ' || text[length - 1] == ' ') {
      return Tag.TEXT;
    }
    return seen >= ByteKinds.LETTER || length - start > Tag.LONGEST_NUMBER
        ? Tag.WORD
        : numberTag(start);
  }

  private int numberTag(int start) {
    if (seen == ByteKinds.DIGIT) {
      return text[start] == '0' && length - start > 1 ? Tag.WORD : Tag.INTEGER;
    }
    int first = text[start] == '-' ? start + 1 : start;
    int point = afterDigits(first);
    if (point == first || (text[first] == '0' && point > first + 1)) {
      return Tag.WORD;
    } else if (point == length) {
      return Tag.INTEGER;
    }
    boolean fraction = text[point] == '.' && point + 1 < length && afterDigits(point + 1) == length;
    return fraction ? Tag.DECIMAL : Tag.WORD;
  }

  private int afterDigits(int from) {
    int at = from;
    while (at < length && text[at] >= '0') {
      at++;
    }
    return at;
  }

  public void endCell(int tag) {
    if (cellCount + 2 > cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    cells[++cellCount] = (length << Tag.BITS) | tag;
    seen = 0;
  }

  /** Adds a whole cell of text. */
  public void add(String cell) {
    append(cell.toCharArray(), 0, cell.length());
    endCell(cellTag());
  }

  /** Adds a cell that keeps its value as it is. */
  public void addObject(Object value) {
    objects.put(cellCount, value);
    endCell(Tag.OBJECT);
  }

  /** Returns the number of cells in the open row. */
  public int count() {
    return cellCount - firstCells[rows];
  }

  /** Returns the number of cells in the open row, up to the last that is not empty. */
  public int usedCount() {
    int used = cellCount;
    while (used > firstCells[rows] && (cells[used] & Tag.MASK) == Tag.EMPTY) {
      used--;
    }
    return used - firstCells[rows];
  }

  /** Returns the number of bytes in the open row. */
  public int rowLength() {
    return length - start(firstCells[rows]);
  }

  /** Returns the texts of the open row. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>(count());
    for (int cell = firstCells[rows]; cell < cellCount; cell++) {
      texts.add(Utf8.decode(text, start(cell), start(cell + 1)));
    }
    return texts;
  }

  /** Tells whether the open row has a cell with these bytes in a column. */
  public boolean hasCell(int column, byte[] bytes) {
    int cell = firstCells[rows] + column;
    return cell < cellCount
        && start(cell + 1) - start(cell) == bytes.length
        && Arrays.equals(text, start(cell), start(cell + 1), bytes, 0, bytes.length);
  }

  /** Makes null of each cell of the open row that has these bytes. */
  public void nullify(byte[] marker) {
    int removed = 0;
    int from = start(firstCells[rows]);
    for (int cell = firstCells[rows]; cell < cellCount; cell++) {
      int to = start(cell + 1);
      int tag = cells[cell + 1] & Tag.MASK;
      if (Arrays.equals(text, from, to, marker, 0, marker.length)) {
        removed += to - from;
        tag = Tag.NULL;
      } else if (removed > 0) {
        System.arraycopy(text, from, text, from - removed, to - from);
      }
      cells[cell + 1] = ((to - removed) << Tag.BITS) | tag;
      from = to;
    }
    length -= removed;
  }

  public void dropRow() {
    for (int cell = firstCells[rows]; cell < cellCount && !objects.isEmpty(); cell++) {
      objects.remove(cell);
    }
    cellCount = firstCells[rows];
    length = start(cellCount);
    seen = 0;
  }

  /** Ends the open row after its first {@code count} cells. The others must be empty. */
  public void endRow(int count) {
    if (rows + 2 > firstCells.length) {
      firstCells = Arrays.copyOf(firstCells, 2 * firstCells.length);
    }
    cellCount = firstCells[rows] + count;
    firstCells[++rows] = cellCount;
  }

  public int rows() {
    return rows;
  }

  /** Returns about how many bytes the block takes. */
  public int weight() {
    return length + Integer.BYTES * (cellCount + rows);
  }

  public boolean isFull() {
    return weight() >= FULL;
  }

  /** Returns the rows so far as a block that is good only until the next change here. */
  public Block view() {
    return new Block(text, cells, firstCells, rows, objects);
  }

  /** Returns the rows so far as a block of their own, and starts afresh. */
  public Block take() {
    Block block =
        new Block(
            Arrays.copyOf(text, length),
            Arrays.copyOf(cells, cellCount + 1),
            Arrays.copyOf(firstCells, rows + 1),
            rows,
            objects);
    objects = new HashMap<>();
    clear();
    return block;
  }

  public void clear() {
    objects.clear();
    length = 0;
    cellCount = 0;
    rows = 0;
    seen = 0;
  }

  private int start(int cell) {
    return cells[cell] >>> Tag.BITS;
  }

  void reserve(long more) {
    if (length + more > text.length) {
      if (length + more > MOST_BYTES) {
        throw new OutOfMemoryError("one row takes more than " + MOST_BYTES + " bytes");
      }
      text = Arrays.copyOf(text, (int) Math.min(MOST_BYTES, 2 * (length + more)));
    }
  }
}
