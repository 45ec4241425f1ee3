package dev.platen.functions.internal.text;

/** Code points as Go's unicode package classes them, which is by general category alone. */
public final class Runes {
  private Runes() {}

  public static boolean isSpace(int point) {
    return point < 0x80
        ? point == ' ' || (point >= '\t' && point <= '\r')
        : point == 0x85 || Character.isSpaceChar(point);
  }

  static boolean isUpper(int point) {
    return Character.getType(point) == Character.UPPERCASE_LETTER;
  }

  public static boolean isAsciiAlphanumeric(int point) {
    return point < 0x80 && Character.isLetterOrDigit(point);
  }

  /** Tells whether a code point stands for a byte that is not valid UTF-8. */
  static boolean isRawByte(int point) {
    return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
  }

  /** Returns the code points as Go decodes them, with U+FFFD for each invalid byte. */
  public static int[] decoded(String text) {
    int[] points = of(text);
    for (int i = 0; i < points.length; i++) {
      points[i] = isRawByte(points[i]) ? 0xFFFD : points[i];
    }
    return points;
  }

  public static int[] of(String text) {
    int[] points = new int[count(text)];
    for (int i = 0, at = 0; i < points.length; i++) {
      points[i] = text.codePointAt(at);
      at += Character.charCount(points[i]);
    }
    return points;
  }

  public static String text(int[] points) {
    return new String(points, 0, points.length);
  }

  public static int count(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Returns the code points from one position up to another, both clamped to the text. */
  public static String slice(String text, long from, long to) {
    int count = count(text);
    int end = (int) Math.max(0, Math.min(to, count));
    int start = (int) Math.max(0, Math.min(from, end));
    return count == text.length()
        ? text.substring(start, end)
        : text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
  }
}
