package dev.platen.functions.internal.gh;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.layout.DisplayWidth;
import dev.platen.template.spi.Values;

/**
 * Truncates as gh does: "..." goes inside an open colour, where there is room for it, and the gap
 * that half a wide character leaves is filled. Unlike a table cell's, the text is not cleaned.
 */
final class Shortening {
  private static final String MARKER = "...";
  private static final int LEAST_WIDTH_FOR_MARKER = 5;
  private static final char ESCAPE = '\033';
  private static final String RESET = "\033[0m";
  private static final String LINK = "\033]8;";
  private static final String END_OF_LINK = "\033]8;;\033\\";

  private Shortening() {}

  static String toWidth(Values values, String text, int width) {
    if (width(text) <= width) {
      return text;
    }
    String marker = width >= LEAST_WIDTH_FOR_MARKER ? MARKER : "";
    String kept = text.substring(0, longestPrefix(values, text, width - marker.length()));
    String gap = width(kept) + marker.length() < width ? " " : "";
    return kept
        + marker
        + (isColored(kept) ? RESET : "")
        + (isLinked(kept) ? END_OF_LINK : "")
        + gap;
  }

  /** Returns the display width, with no room for tabs and line breaks. */
  static int width(String text) {
    return DisplayWidth.of(text.replace('\t', '\0').replace('\n', '\0').replace('\r', '\0'));
  }

  /** Searches the places between clusters and outside escape sequences for the last that fits. */
  private static int longestPrefix(Values values, String text, int width) {
    int fits = 0;
    int tooLong = text.length();
    while (tooLong - fits > 1) {
      int middle = (fits + tooLong) >>> 1;
      Cost.units(values, middle);
      if (width(text.substring(0, placeAtOrBefore(text, middle))) <= width) {
        fits = middle;
      } else {
        tooLong = middle;
      }
    }
    return placeAtOrBefore(text, fits);
  }

  private static int placeAtOrBefore(String text, int limit) {
    int start = text.indexOf(ESCAPE);
    while (start >= 0 && start < limit) {
      int end = endOfSequence(text, start);
      if (end > limit) {
        return start;
      }
      start = text.indexOf(ESCAPE, end);
    }
    return limit > 0 && Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
  }

  private static int endOfSequence(String text, int start) {
    boolean command = text.startsWith("]", start + 1);
    for (int i = start + 2; i < text.length(); i++) {
      char c = text.charAt(i);
      if (command ? c == '\007' || (c == '\\' && text.charAt(i - 1) == ESCAPE) : c >= '@') {
        return i + 1;
      }
    }
    return text.length();
  }

  private static boolean isColored(String text) {
    int last = text.lastIndexOf("\033[");
    return last >= 0 && !text.startsWith(RESET, last);
  }

  private static boolean isLinked(String text) {
    int last = text.lastIndexOf(LINK);
    return last >= 0
        && !text.startsWith(END_OF_LINK, last)
        && !text.startsWith(LINK + ";\007", last);
  }
}
