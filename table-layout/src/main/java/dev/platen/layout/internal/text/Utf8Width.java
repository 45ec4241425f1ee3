package dev.platen.layout.internal.text;

/** Measures text that is held as UTF-8, where that needs no knowledge of clusters or controls. */
public final class Utf8Width {
  /** What {@link #of} returns for text that must be decoded, cleaned and measured as a string. */
  public static final int UNKNOWN = -1;

  private Utf8Width() {}

  /**
   * Returns the standard width of well-formed text that is not empty, if it is trimmed and each of
   * its characters is a visible cluster of its own.
   */
  public static int of(byte[] text, int from, int to) {
    int width = 0;
    for (int at = from; at < to; ) {
      int start = at;
      int point = text[at++];
      if (point >= ' ' && point <= '~') {
        width++;
        continue;
      } else if (point >= 0) {
        return UNKNOWN;
      }
      int more = point < (byte) 0xE0 ? 1 : point < (byte) 0xF0 ? 2 : 3;
      for (point &= 0x3F >> more; more > 0 && at < to; more--) {
        point = (point << 6) | (text[at++] & 0x3F);
      }
      int properties = CodePoints.properties(point);
      if (!CodePoints.standsAlone(properties)
          || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)
          || ((start == from || at == to) && Character.isSpaceChar(point))) {
        return UNKNOWN;
      }
      width += CodePoints.width(properties);
    }
    return text[from] == ' ' || text[to - 1] == ' ' ? UNKNOWN : width;
  }
}
