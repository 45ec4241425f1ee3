package dev.platen.layout.internal.packed;

import static dev.platen.layout.internal.packed.Eights.EACH;
import static dev.platen.layout.internal.packed.Eights.HIGH;

/**
 * Packs a line of CSV eight bytes at a time. It takes only a record that is well formed and lies on
 * one line, and leaves any other to its reader.
 */
public final class DelimitedLine {
  /** What {@link #pack} returns for a line that it leaves. */
  public static final int LEFT = -1;

  private static final byte QUOTE = '"';

  private DelimitedLine() {}

  /** Tells whether lines with this delimiter can be packed here. No number may run on into it. */
  public static boolean splitsAt(char delimiter) {
    return delimiter < 0x7F && delimiter != '.' && (delimiter < '0' || delimiter > '9');
  }

  /**
   * Adds the line's fields to the open row, and returns the index of its CR or LF.
   *
   * <p>This is one long method so that all its state stays in registers.
   */
  public static int pack(byte[] in, int from, int to, byte delimiter, BlockBuilder row) {
    row.reserve(to - from);
    byte[] text = row.text;
    int[] cells = row.cells;
    int length = row.length;
    int count = row.cellCount;
    int safe = to - 2 * Long.BYTES;
    int at = from;
    while (at < safe && count + 2 <= cells.length) {
      byte next = in[at];
      if (next == ' ' && next != delimiter) {
        at++;
        continue;
      }
      boolean quoted = next == QUOTE;
      byte stop = quoted ? QUOTE : delimiter;
      long stops = stop * EACH;
      at += quoted ? 1 : 0;
      int first = at;
      int start = length;
      long unprintable = 0;
      while (true) {
        if (at >= safe) {
          return LEFT;
        }
        long eight = Eights.get(in, at);
        Eights.set(text, length, eight);
        long ascii = eight & ~HIGH;
        long marks = (Eights.equal(stops, ascii) | Eights.below(' ', ascii)) & ~eight;
        // Adding one sets the high bit of DEL.
        unprintable |= (eight | (ascii + EACH)) & (marks - 1) & ~marks;
        int passed = Eights.before(marks);
        at += passed;
        length += passed;
        if (marks == 0) {
          continue;
        }
        next = in[at];
        if (next == stop && quoted && in[at + 1] == QUOTE) {
          at++;
        } else if (next == stop || next == '\n' || next == '\r') {
          break;
        } else {
          unprintable = HIGH;
        }
        at++;
        length++;
      }
      if (quoted) {
        if (next != QUOTE) {
          return LEFT;
        }
        next = in[++at];
        unprintable |= length > start && (in[first] == ' ' || in[at - 2] == ' ') ? HIGH : 0;
      } else {
        for (int last = at - 1; length > start && in[last] == ' '; last--) {
          length--;
        }
      }
      int tag = (unprintable & HIGH) != 0 ? Tag.TEXT : asciiTag(in, first, first + length - start);
      cells[++count] = (length << Tag.BITS) | tag;
      if (next == '\n' || next == '\r') {
        row.length = length;
        row.cellCount = count;
        return at;
      } else if (next != delimiter) {
        return LEFT;
      }
      at++;
    }
    return LEFT;
  }

  /** Agrees with {@link BlockBuilder#cellTag}. No digit or point follows the cell. */
  private static int asciiTag(byte[] in, int from, int to) {
    if (from == to) {
      return Tag.EMPTY;
    }
    int first = in[from] == '-' ? from + 1 : from;
    int point = afterDigits(in, first);
    if (point != to && (in[point] != '.' || point + 1 == to || afterDigits(in, point + 1) != to)) {
      return Tag.WORD;
    } else if (point == first
        || (in[first] == '0' && point > first + 1)
        || to - from > Tag.LONGEST_NUMBER) {
      return Tag.WORD;
    }
    return point == to ? Tag.INTEGER : Tag.DECIMAL;
  }

  private static int afterDigits(byte[] in, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long values = (Eights.get(in, at) & ~HIGH) ^ ('0' * EACH);
      long others = Eights.below(10, values) ^ HIGH;
      if (others != 0) {
        return at + Eights.before(others);
      }
    }
  }
}
