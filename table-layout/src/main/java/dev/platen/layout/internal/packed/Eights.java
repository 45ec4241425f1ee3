package dev.platen.layout.internal.packed;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes at once, as a long with the first byte lowest. A test answers in the high
 * bit of each byte. Loading this class takes a new JVM some milliseconds, so it is for long texts.
 */
public final class Eights {
  static final long EACH = 0x0101010101010101L;
  static final long HIGH = EACH << 7;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Eights() {}

  static long get(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  static void set(byte[] bytes, int at, long eight) {
    LONGS.set(bytes, at, eight);
  }

  /** Marks the bytes below a limit. Here and in {@link #equal}, all high bits must be clear. */
  static long below(int limit, long ascii) {
    return ~(ascii + (0x80 - limit) * EACH) & HIGH;
  }

  /** Marks the bytes that are the same in both. */
  static long equal(long some, long ascii) {
    return ~((ascii ^ some) + ~HIGH) & HIGH;
  }

  /** Counts the bytes before the first that is marked. */
  static int before(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** Returns where the first byte past ASCII is, or else {@code to}. */
  public static int asciiEnd(byte[] bytes, int from, int to) {
    int at = from;
    for (; at < to - Long.BYTES; at += Long.BYTES) {
      long high = get(bytes, at) & HIGH;
      if (high != 0) {
        return at + before(high);
      }
    }
    while (at < to && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  /** Tells whether any byte is one of two ASCII characters. */
  public static boolean hasEither(byte[] bytes, char one, char other) {
    int at = 0;
    for (; at < bytes.length - Long.BYTES; at += Long.BYTES) {
      long eight = get(bytes, at);
      long ascii = eight & ~HIGH;
      if (((equal(one * EACH, ascii) | equal(other * EACH, ascii)) & ~eight) != 0) {
        return true;
      }
    }
    while (at < bytes.length && bytes[at] != one && bytes[at] != other) {
      at++;
    }
    return at < bytes.length;
  }
}
