package dev.platen.layout.internal.object;

import java.math.BigInteger;

/** Numbers that Kotlin and protobuf keep unsigned in Java's signed types. */
final class Unsigned {
  private Unsigned() {}

  static Number of(Number bits) {
    if (bits instanceof Long wide) {
      return wide >= 0 ? wide : new BigInteger(Long.toUnsignedString(wide));
    }
    int size = bits instanceof Byte ? Byte.SIZE : bits instanceof Short ? Short.SIZE : Integer.SIZE;
    return bits.longValue() & ((1L << size) - 1);
  }
}
