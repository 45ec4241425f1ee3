package dev.platen.layout.internal.packed;

/** UTF-8 in which half a surrogate pair is a character too, so that any string survives it. */
public final class Utf8 {
  /** The most bytes that {@link #encode} writes. */
  public static final int LONGEST = 3;

  private Utf8() {}

  /** Writes a char, and returns the index after it. */
  public static int encode(char c, byte[] target, int start) {
    int at = start;
    if (c < 0x80) {
      target[at++] = (byte) c;
      return at;
    }
    if (c < 0x800) {
      target[at++] = (byte) (0xC0 | (c >> 6));
    } else {
      target[at++] = (byte) (0xE0 | (c >> 12));
      target[at++] = (byte) (0x80 | ((c >> 6) & 0x3F));
    }
    target[at++] = (byte) (0x80 | (c & 0x3F));
    return at;
  }

  /** Returns the text of bytes that are known to be well formed. */
  public static String decode(byte[] bytes, int from, int to) {
    char[] chars = new char[to - from];
    int count = 0;
    int at = from;
    while (at < to) {
      int first = bytes[at++];
      if (first >= 0) {
        chars[count++] = (char) first;
        continue;
      }
      int more = first < (byte) 0xE0 ? 1 : first < (byte) 0xF0 ? 2 : 3;
      int point = first & (0x3F >> more);
      for (; more > 0; more--) {
        point = (point << 6) | (bytes[at++] & 0x3F);
      }
      count += Character.toChars(point, chars, count);
    }
    return new String(chars, 0, count);
  }
}
