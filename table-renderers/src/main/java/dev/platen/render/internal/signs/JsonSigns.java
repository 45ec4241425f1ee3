package dev.platen.render.internal.signs;

/** Recognises JSON by the start of a text, which has been stripped of white space. */
public final class JsonSigns {
  private JsonSigns() {}

  public static boolean isJson(String text, boolean whole) {
    return startsJson(text) || (whole && (text.isEmpty() || isJsonScalar(text)));
  }

  /** Tells a series of values from one document. */
  public static boolean isSeries(String text) {
    int end = endOfFirstValue(text);
    return end > 0 && end < text.length();
  }

  /** In JSON Lines a list on one line is a row, but one that runs over many is a document. */
  public static boolean startsLongList(String text) {
    int end = endOfFirstValue(text);
    int lineEnd = text.indexOf('\n');
    return text.startsWith("[") && lineEnd > 0 && (end < 0 || end > lineEnd);
  }

  /** A line such as {@code [INFO] done} also starts with a bracket. */
  private static boolean startsJson(String text) {
    if (text.startsWith("//") || text.startsWith("/*")) {
      // JSON under a comment is better refused as that than read as words.
      return text.contains("\n{") || text.contains("\n[");
    }
    if (!text.startsWith("[")) {
      return text.startsWith("{");
    }
    String rest = text.substring(1).stripLeading();
    int end = endOfFirstValue(text);
    String after = end < 0 ? "" : text.substring(end).stripLeading();
    if (rest.isEmpty() || "[{\"']/".indexOf(rest.charAt(0)) >= 0) {
      return true;
    }
    boolean value = "-0123456789".indexOf(rest.charAt(0)) >= 0;
    value |= rest.startsWith("true") || rest.startsWith("false") || rest.startsWith("null");
    return value && (after.isEmpty() || after.startsWith("["));
  }

  private static boolean isJsonScalar(String text) {
    if (text.startsWith("\"")) {
      return endOfString(text, 0) == text.length() - 1 && text.indexOf('\n') < 0;
    }
    return text.indexOf('\n') < 0
        && text.matches("true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  }

  /** Returns the index after the bracket that closes the first one, or -1. */
  private static int endOfFirstValue(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        i = endOfString(text, i);
      } else if (c == '[' || c == '{') {
        depth++;
      } else if ((c == ']' || c == '}') && --depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private static int endOfString(String text, int open) {
    int i = open + 1;
    while (i < text.length() && text.charAt(i) != '"') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }
}
