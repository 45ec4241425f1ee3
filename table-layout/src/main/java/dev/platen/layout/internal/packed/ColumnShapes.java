package dev.platen.layout.internal.packed;

import dev.platen.layout.internal.text.Utf8Width;
import java.util.Arrays;
import java.util.BitSet;

/**
 * What the packed cells of each column look like. A reader fills it, and nobody changes it then.
 */
public final class ColumnShapes {
  /** The rows with an object, or with text that {@link Utf8Width} cannot measure. */
  BitSet unmeasuredRows = new BitSet();

  private int rows;
  private int count;
  private int[] tags = new int[0];
  private int[] widest = new int[0];
  private int[] widestWhole = new int[0];
  private int[] longestTail = new int[0];

  public void add(Block block) {
    for (int row = 0; row < block.rows; row++) {
      add(block, block.firstCell(row), block.firstCell(row + 1));
    }
  }

  private void add(Block block, int first, int end) {
    widen(end - first);
    for (int column = 0; column < end - first; column++) {
      int cell = first + column;
      int tag = block.tag(cell);
      int width = block.width(cell);
      int tail = tag == Tag.DECIMAL ? block.tail(cell) : 0;
      if (width == Utf8Width.UNKNOWN) {
        unmeasuredRows.set(rows);
      }
      tags[column] |= Tag.set(tag);
      widest[column] = Math.max(widest[column], width);
      if (tag != Tag.WORD && tag != Tag.TEXT) {
        widestWhole[column] = Math.max(widestWhole[column], width - tail);
        longestTail[column] = Math.max(longestTail[column], tail);
      }
    }
    rows++;
  }

  /** Returns the shapes of the columns at these indexes. */
  ColumnShapes selected(int[] sources) {
    ColumnShapes some = new ColumnShapes();
    some.unmeasuredRows = unmeasuredRows;
    some.widen(sources.length);
    for (int column = 0; column < sources.length; column++) {
      some.tags[column] = tags[sources[column]];
      some.widest[column] = widest[sources[column]];
      some.widestWhole[column] = widestWhole[sources[column]];
      some.longestTail[column] = longestTail[sources[column]];
    }
    return some;
  }

  /** Makes room for at least this many columns. */
  public void widen(int columns) {
    count = Math.max(count, columns);
    if (columns > tags.length) {
      int room = Math.max(columns, 2 * tags.length);
      tags = Arrays.copyOf(tags, room);
      widest = Arrays.copyOf(widest, room);
      widestWhole = Arrays.copyOf(widestWhole, room);
      longestTail = Arrays.copyOf(longestTail, room);
    }
  }

  public int count() {
    return count;
  }

  /** Tells whether a column has a cell with a tag from this set. */
  public boolean has(int column, int tagSet) {
    return column < count && (tags[column] & tagSet) != 0;
  }

  /** Tells whether any column has one. */
  public boolean hasAny(int tagSet) {
    for (int column = 0; column < count; column++) {
      if (has(column, tagSet)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the width of the widest cell. An unmeasured one does not count. */
  public int widest(int column) {
    return column < count ? widest[column] : 0;
  }

  /**
   * Returns the most that a cell has before its decimal point, or in all if it has none. Here and
   * below, words and other texts do not count.
   */
  public int widestWhole(int column) {
    return column < count ? widestWhole[column] : 0;
  }

  public int longestTail(int column) {
    return column < count ? longestTail[column] : 0;
  }
}
