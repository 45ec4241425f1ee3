package dev.platen.functions.internal.text;

/** Finds a string in linear time. {@code String.indexOf} can take the product of the lengths. */
public final class Substrings {
  private static final int SHORT_PART = 32;

  private Substrings() {}

  /** Returns the first index of the part at or after {@code from}, or -1. */
  public static int indexOf(String text, String part, int from) {
    if (part.length() <= SHORT_PART) {
      return text.indexOf(part, from);
    } else if (part.length() > text.length() - from) {
      return -1;
    }
    // Knuth-Morris-Pratt: after a mismatch, how much of what had matched still does.
    int[] fallback = new int[part.length()];
    for (int at = 1; at < part.length(); at++) {
      fallback[at] = extend(part, fallback, fallback[at - 1], part.charAt(at));
    }
    int matched = 0;
    for (int at = from; at < text.length(); at++) {
      matched = extend(part, fallback, matched, text.charAt(at));
      if (matched == part.length()) {
        return at + 1 - matched;
      }
    }
    return -1;
  }

  private static int extend(String part, int[] fallback, int matched, char next) {
    int length = matched;
    while (length > 0 && part.charAt(length) != next) {
      length = fallback[length - 1];
    }
    return part.charAt(length) == next ? length + 1 : 0;
  }
}
