package dev.platen.layout.internal.packed;

/**
 * Sorts bytes so that one pass both finds the end of a cell and learns its tag. The methods on
 * longs look at eight bytes at once, and answer in the high bit of each.
 */
public final class ByteKinds {
  static final int DIGIT = 0;

  /** Printable, and before the digits in ASCII, as the point and the minus are. */
  static final int SIGN = 1;

  /** Printable, and after the digits. */
  static final int LETTER = 2;

  static final int UNPRINTABLE = 4;
  static final int STOP = -1;

  static final ByteKinds NO_STOPS = new ByteKinds();

  private static final long EACH = 0x0101010101010101L;
  private static final long HIGH = EACH << 7;

  final byte[] table = new byte[256];

  private final long firstStop;

  /** Makes the kinds for a pass that ends before these bytes. Only the first may be printable. */
  public ByteKinds(byte... stops) {
    for (int b = 0; b < table.length; b++) {
      int printable = b < '0' ? SIGN : b > '9' ? LETTER : DIGIT;
      table[b] = (byte) (b < ' ' || b > '~' ? UNPRINTABLE : printable);
    }
    for (byte stop : stops) {
      table[stop & 0xFF] = STOP;
    }
    firstStop = stops.length == 0 ? 0 : (stops[0] & 0x7F) * EACH;
  }

  /** Marks each byte that is not printable, or may be a stop. */
  long unusual(long bytes) {
    long low = bytes & ~HIGH;
    long isStop = ~((low ^ firstStop) + ~HIGH);
    return (bytes | isStop | below(' ', low) | ~below(0x7F, low)) & HIGH;
  }

  /** Returns the kinds among those printable bytes whose high bits are in {@code chosen}. */
  static int of(long bytes, long chosen) {
    long low = bytes & ~HIGH;
    long signs = below('0', low) & chosen & HIGH;
    long letters = ~below('9' + 1, low) & chosen & HIGH;
    return Long.signum(signs >>> 1) * SIGN | Long.signum(letters >>> 1) * LETTER;
  }

  private static long below(int limit, long asciiBytes) {
    return ~(asciiBytes + (0x80 - limit) * EACH);
  }
}
