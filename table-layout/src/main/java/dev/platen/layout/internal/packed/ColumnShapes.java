package dev.platen.layout.internal.packed;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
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
  private boolean[] hasText = new boolean[0];
  private boolean[] hasOtherNumbers = new boolean[0];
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
      if (tag != Tag.WORD && tag < Tag.TEXT) {
        addNumber(column, width, tail);
      } else if (!hasText[column]) {
        addOther(column, block, cell);
      }
    }
    rows++;
  }

  private void addNumber(int column, int width, int tail) {
    widestWhole[column] = Math.max(widestWhole[column], width - tail);
    longestTail[column] = Math.max(longestTail[column], tail);
  }

  /** What a comma means depends on its whole column, so a word with one counts as text. */
  private void addOther(int column, Block block, int cell) {
    boolean brief = block.tag(cell) == Tag.WORD && block.width(cell) <= Tag.LONGEST_NUMBER;
    String word = brief ? block.string(cell) : "";
    NumberKind kind = brief && word.indexOf(',') < 0 ? NumberKind.of(word) : NumberKind.TEXT;
    if (kind == NumberKind.TEXT) {
      hasText[column] = true;
    } else {
      hasOtherNumbers[column] |= kind.isNumber();
      addNumber(column, word.length(), kind == NumberKind.FLOAT ? Decimals.tail(word) : 0);
    }
  }

  /** Returns the shapes of the columns at these indexes. */
  ColumnShapes selected(int[] sources) {
    ColumnShapes some = new ColumnShapes();
    some.unmeasuredRows = unmeasuredRows;
    some.widen(sources.length);
    for (int column = 0; column < sources.length; column++) {
      some.tags[column] = tags[sources[column]];
      some.hasText[column] = hasText[sources[column]];
      some.hasOtherNumbers[column] = hasOtherNumbers[sources[column]];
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
      hasText = Arrays.copyOf(hasText, room);
      hasOtherNumbers = Arrays.copyOf(hasOtherNumbers, room);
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

  /** Tells whether a column may have more than numbers and marks such as {@code NA}. */
  public boolean hasText(int column) {
    return hasText[column];
  }

  /** Tells whether one without text has words that are numbers, such as {@code 1e-07}. */
  public boolean hasOtherNumbers(int column) {
    return hasOtherNumbers[column];
  }

  /** Returns the width of the widest cell. An unmeasured one does not count. */
  public int widest(int column) {
    return column < count ? widest[column] : 0;
  }

  /**
   * Returns the most that a cell has before its decimal point, or in all if it has none. Here and
   * below, a column that {@link #hasText} may have more.
   */
  public int widestWhole(int column) {
    return column < count ? widestWhole[column] : 0;
  }

  public int longestTail(int column) {
    return column < count ? longestTail[column] : 0;
  }
}
