package dev.platen.functions.internal.format;

/** The little that must be known of a template's syntax before it is compiled. */
final class SpecText {
  private SpecText() {}

  /**
   * Turns {@code \t} and {@code \n} into a tab and a newline. A quoted string in an action reads
   * those escapes by itself, and could not hold a real newline.
   */
  static String unescape(String spec) {
    StringBuilder source = new StringBuilder();
    int actionEnd = 0;
    int at = 0;
    while (at < spec.length()) {
      if (at >= actionEnd && spec.startsWith("{{", at)) {
        actionEnd = endOfAction(spec, at);
      }
      int end = at < actionEnd && isQuote(spec.charAt(at)) ? endOfLiteral(spec, at) : at + 1;
      end =
          end == at + 1 && (spec.startsWith("\\t", at) || spec.startsWith("\\n", at))
              ? at + 2
              : end;
      String piece = spec.substring(at, end);
      boolean quoted = piece.startsWith("\"") || piece.startsWith("'");
      source.append(quoted ? piece : piece.replace("\\t", "\t").replace("\\n", "\n"));
      at = end;
    }
    return source.toString();
  }

  /** Drops the spaces at both ends, but not tabs, which part columns. */
  static String trimSpaces(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == ' ') {
      start++;
    }
    while (end > start && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns the place after the action that starts here. */
  static int endOfAction(String source, int start) {
    int at = start + 2;
    while (at < source.length() && !source.startsWith("}}", at)) {
      int commentEnd = source.startsWith("/*", at) ? source.indexOf("*/", at) : -1;
      at =
          commentEnd >= 0
              ? commentEnd + 2
              : isQuote(source.charAt(at)) ? endOfLiteral(source, at) : at + 1;
    }
    return Math.min(at + 2, source.length());
  }

  /** Counts the tabs in the string literals between two places of an action. */
  static int quotedTabs(String source, int start, int end) {
    int tabs = 0;
    int literalEnd = start;
    for (int at = start; at < end; at++) {
      if (at < literalEnd) {
        tabs += source.charAt(at) == '\t' || source.startsWith("\\t", at) ? 1 : 0;
        at += source.startsWith("\\\\", at) ? 1 : 0;
      } else if (isQuote(source.charAt(at))) {
        literalEnd = endOfLiteral(source, at);
      }
    }
    return tabs;
  }

  private static int endOfLiteral(String source, int start) {
    char quote = source.charAt(start);
    int at = start + 1;
    while (at < source.length() && source.charAt(at) != quote) {
      at += quote != '`' && source.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, source.length());
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'' || c == '`';
  }
}
