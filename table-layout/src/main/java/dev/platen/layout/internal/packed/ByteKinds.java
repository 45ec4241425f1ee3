package dev.platen.layout.internal.packed;

/** Sorts bytes so that one pass both finds the end of a cell and learns its tag. */
public final class ByteKinds {
  static final int DIGIT = 0;

  /** Printable, and before the digits in ASCII, as the point and the minus are. */
  static final int SIGN = 1;

  /** Printable, and after the digits. */
  static final int LETTER = 2;

  static final int UNPRINTABLE = 4;
  private static final int STOP = -1;

  static final ByteKinds NO_STOPS = new ByteKinds();

  final byte[] table = new byte[256];

  /** Makes the kinds for a pass that ends before these bytes. */
  public ByteKinds(byte... stops) {
    for (int b = 0; b < table.length; b++) {
      int printable = b < '0' ? SIGN : b > '9' ? LETTER : DIGIT;
      table[b] = (byte) (b < ' ' || b > '~' ? UNPRINTABLE : printable);
    }
    for (byte stop : stops) {
      table[stop & 0xFF] = STOP;
    }
  }
}
