package dev.platen.functions.internal.text;

import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds one string in another by bytes, as Go does. That differs from a search by characters only
 * when the part sought is not valid UTF-8; then both strings are spread out to one char a byte.
 */
public final class Search {
  private Search() {}

  public static boolean contains(String text, String part) {
    return isBinary(part)
        ? Substrings.indexOf(spread(text), spread(part), 0) >= 0
        : Substrings.indexOf(text, part, 0) >= 0;
  }

  public static boolean startsWith(String text, String part) {
    return isBinary(part) ? spread(text).startsWith(spread(part)) : text.startsWith(part);
  }

  public static boolean endsWith(String text, String part) {
    return isBinary(part) ? spread(text).endsWith(spread(part)) : text.endsWith(part);
  }

  public static String withoutPrefix(String text, String part) {
    if (!startsWith(text, part)) {
      return text;
    }
    return isBinary(part)
        ? ByteStrings.normalize(spread(text).substring(ByteStrings.length(part)))
        : text.substring(part.length());
  }

  public static String withoutSuffix(String text, String part) {
    if (!endsWith(text, part)) {
      return text;
    }
    return isBinary(part)
        ? ByteStrings.normalize(
            spread(text).substring(0, ByteStrings.length(text) - ByteStrings.length(part)))
        : text.substring(0, text.length() - part.length());
  }

  public static String replace(Values values, String text, String old, String replacement) {
    boolean binary = isBinary(old);
    String whole = binary ? spread(text) : text;
    String sought = binary ? spread(old) : old;
    int found = Substrings.indexOf(whole, sought, 0);
    if (found < 0) {
      return text;
    }
    var out = new StringBuilder();
    int copied = 0;
    while (found >= 0) {
      values.checkTextSize((long) out.length() + replacement.length() + found - copied);
      out.append(whole, copied, found).append(replacement);
      copied = found + sought.length();
      found =
          sought.isEmpty()
              ? nextBoundary(whole, copied)
              : Substrings.indexOf(whole, sought, copied);
    }
    values.checkTextSize((long) out.length() + whole.length() - copied);
    return ByteStrings.normalize(out.append(whole, copied, whole.length()).toString());
  }

  /** Returns at most {@code limit} parts, or all if it is negative. No separator splits runes. */
  public static List<String> split(Values values, String text, String separator, long limit) {
    var parts = new ArrayList<String>();
    if (limit == 0 || (text.isEmpty() && separator.isEmpty())) {
      return parts;
    }
    boolean binary = isBinary(separator);
    String whole = binary ? spread(text) : text;
    String sought = binary ? spread(separator) : separator;
    int start = 0;
    while (parts.size() + 1L != limit) {
      int end =
          sought.isEmpty() ? nextBoundary(whole, start) : Substrings.indexOf(whole, sought, start);
      if (end < 0 || end == whole.length()) {
        break;
      }
      values.checkListSize(parts.size() + 2L);
      parts.add(whole.substring(start, end));
      start = end + sought.length();
    }
    parts.add(whole.substring(start));
    if (binary) {
      parts.replaceAll(ByteStrings::normalize);
    }
    return parts;
  }

  /** Returns where the character at an index ends, or -1 at the end of the text. */
  public static int nextBoundary(String text, int at) {
    return at < text.length() ? at + Character.charCount(text.codePointAt(at)) : -1;
  }

  private static boolean isBinary(String text) {
    for (int at = 0; at < text.length(); at = nextBoundary(text, at)) {
      if (Runes.isRawByte(text.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static String spread(String text) {
    var out = new StringBuilder();
    for (byte b : ByteStrings.encode(text)) {
      out.append((char) (b < 0 ? 0xDC00 | (b & 0xFF) : b));
    }
    return out.toString();
  }
}
