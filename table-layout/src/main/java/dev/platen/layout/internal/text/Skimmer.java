package dev.platen.layout.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Recognises the commonest texts of a table, for one thread. It reads copies of them, because a
 * loop over a string is several times slower in a JVM that has seen any text beyond Latin-1.
 */
public final class Skimmer {
  /** What {@link #numberTail} returns for any other text. */
  public static final int NO_SIMPLE_NUMBER = -1;

  /** More text than this is left to be read where it is. */
  private static final int LONGEST = 1 << 14;

  private char[] copy = new char[96];

  /** Tells whether all the strings among these values are surely trimmed, printable ASCII. */
  public boolean arePlain(@Nullable Object[] values) {
    char[] chars = copy;
    int end = 0;
    for (Object value : values) {
      if (value instanceof String text && !text.isEmpty()) {
        int length = text.length();
        if (length > chars.length - end) {
          return grow(end + (long) length) && arePlain(values);
        }
        text.getChars(0, length, chars, end);
        if (chars[end] == ' ' || chars[end + length - 1] == ' ') {
          return false;
        }
        end += length;
      }
    }
    for (int at = 0; at < end; at++) {
      if ((char) (chars[at] - ' ') > '~' - ' ') {
        return false;
      }
    }
    return true;
  }

  /**
   * Counts the characters from the point on, in a number such as {@code -12.50}. That is 0 in one
   * such as {@code 7}.
   */
  public int numberTail(String text) {
    char[] chars = copy;
    int length = text.length();
    if (length == 0 || length > chars.length) {
      return NO_SIMPLE_NUMBER;
    }
    text.getChars(0, length, chars, 0);
    int first = chars[0] == '-' ? 1 : 0;
    int point = afterDigits(chars, first, length);
    boolean simple =
        point > first
            && (point == length
                || (chars[point] == '.' && afterDigits(chars, point + 1, length) == length));
    return simple ? length - point : NO_SIMPLE_NUMBER;
  }

  private static int afterDigits(char[] chars, int from, int to) {
    int at = from;
    while (at < to && (char) (chars[at] - '0') <= 9) {
      at++;
    }
    return at;
  }

  private boolean grow(long needed) {
    if (needed <= LONGEST) {
      copy = new char[2 * (int) needed];
    }
    return needed <= LONGEST;
  }
}
