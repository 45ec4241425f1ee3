package dev.platen.functions.internal.yaml;

/** The place of {@link QuickReader} in its text, in which every line ends with a line feed. */
final class QuickCursor {
  /** What {@link #peek} gives past the end. No text that gets this far holds it. */
  static final char END = 0;

  /** Says that the text needs the full parser, either to be read or to be refused. */
  static final class Unusual extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unusual() {
      super(null, null, false, false);
    }
  }

  final String text;
  int at;
  int lineStart;

  QuickCursor(String text) {
    this.text = text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' ? c != '\n' && c != '\t' : c > '~' && !isOrdinary(i)) {
        throw new Unusual();
      }
    }
  }

  static void require(boolean usual) {
    if (!usual) {
      throw new Unusual();
    }
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\n' || c == END;
  }

  char charAt(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }

  char peek() {
    return charAt(at);
  }

  int column() {
    return at - lineStart;
  }

  int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  void skipSpaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  /** Passes the line feed that the cursor is on. */
  void nextLine() {
    lineStart = ++at;
    char first = peek();
    if (first == '-' || first == '.') {
      require(!text.startsWith("---", at) && !text.startsWith("...", at));
    }
  }

  /** Passes spaces, comments and line ends. */
  void skipToContent() {
    while (true) {
      skipToLineEnd();
      if (peek() != '\n') {
        return;
      }
      nextLine();
    }
  }

  /** Passes spaces and a comment, and tells whether they were the rest of the line. */
  boolean skipToLineEnd() {
    skipSpaces();
    if (peek() == '#') {
      require(at == lineStart || text.charAt(at - 1) == ' ');
      at = lineEnd();
    }
    return isBlank(peek());
  }

  private boolean isOrdinary(int index) {
    char c = text.charAt(index);
    if (Character.isHighSurrogate(c)) {
      return Character.isLowSurrogate(charAt(index + 1));
    } else if (Character.isLowSurrogate(c)) {
      return index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
    }
    return c >= 0xA0 && c <= 0xFFFD && c != 0xFEFF && !ScalarStyle.isBreak(c);
  }
}
