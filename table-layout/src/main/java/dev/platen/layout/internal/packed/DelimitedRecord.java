package dev.platen.layout.internal.packed;

import static dev.platen.layout.internal.packed.Eights.EACH;
import static dev.platen.layout.internal.packed.Eights.HIGH;

/**
 * Packs a record of CSV eight bytes at a time. It takes only one that is well formed and wholly at
 * hand, and leaves any other to its reader.
 */
public final class DelimitedRecord {
  /** What {@link #pack} returns for a record that it leaves. */
  public static final long LEFT = -1;

  private static final byte QUOTE = '"';

  private DelimitedRecord() {}

  /** Tells whether records with this delimiter can be packed here. No number may run on into it. */
  public static boolean splitsAt(char delimiter) {
    return delimiter < 0x7F && delimiter != '.' && (delimiter < '0' || delimiter > '9');
  }

  /**
   * Adds the record's fields to the open row. It returns the number of line breaks inside its
   * quotes, above the 32 bits of the index of the CR or LF that ends it.
   *
   * <p>This is one long method so that all its state stays in registers.
   */
  public static long pack(byte[] in, int from, int to, byte delimiter, BlockBuilder row) {
    row.reserve(to - from);
    byte[] text = row.text;
    int[] cells = row.cells;
    int length = row.length;
    int count = row.cellCount;
    int safe = to - 2 * Long.BYTES;
    int at = from;
    long breaks = 0;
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
        } else if (next == stop || (!quoted && (next == '\n' || next == '\r'))) {
          break;
        } else {
          breaks += next == '\r' || (next == '\n' && in[at - 1] != '\r') ? 1 : 0;
          unprintable = HIGH;
        }
        at++;
        length++;
      }
      if (quoted) {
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
        return breaks << Integer.SIZE | at;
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
