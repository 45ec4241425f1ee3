package dev.platen.layout.internal.packed;

/**
 * What a packed cell's bytes are. But for {@link #NULL} and {@link #OBJECT}, they spell the text
 * that a table shows for the cell's value.
 */
public final class Tag {
  /** No bytes, or no cell, since the row is short. The value is null or empty text. */
  public static final int EMPTY = 0;

  /** Printable ASCII with no space at either end, so its length is its width. */
  public static final int WORD = 1;

  /** Digits without a leading zero, perhaps after a minus. */
  public static final int INTEGER = 2;

  /** An integer, a point and more digits. */
  public static final int DECIMAL = 3;

  public static final int BOOLEAN = 4;

  /** No bytes, and the value is null. */
  public static final int NULL = 5;

  /** Any other text. */
  public static final int TEXT = 6;

  /** No bytes; the block holds the value itself. */
  public static final int OBJECT = 7;

  /** Longer numbers are words, since their values may print with an exponent. */
  static final int LONGEST_NUMBER = 40;

  static final int BITS = 3;
  static final int MASK = (1 << BITS) - 1;

  private Tag() {}

  /** Returns the set that holds one tag. Sets are joined with {@code |}. */
  public static int set(int tag) {
    return 1 << tag;
  }
}
