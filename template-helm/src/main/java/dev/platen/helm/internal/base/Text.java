package dev.platen.helm.internal.base;

import dev.platen.template.spi.ByteStrings;
import java.util.Arrays;

/** Go's rules for white space and for the order of strings. */
public final class Text {
  private Text() {}

  public static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0x85 || Character.isSpaceChar(c);
  }

  public static String trim(String text) {
    return trimStart(trimEnd(text));
  }

  public static String trimStart(String text) {
    int start = 0;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  public static String trimEnd(String text) {
    int end = text.length();
    while (end > 0 && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  /** Orders two strings by their bytes in UTF-8. */
  public static int compare(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      char a = left.charAt(i);
      char b = right.charAt(i);
      if (a != b) {
        return Character.isSurrogate(a) || Character.isSurrogate(b)
            ? Arrays.compareUnsigned(ByteStrings.encode(left), ByteStrings.encode(right))
            : a - b;
      }
    }
    return left.length() - right.length();
  }

  /** Returns what follows a path's last slash. */
  public static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
