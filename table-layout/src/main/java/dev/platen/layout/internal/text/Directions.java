package dev.platen.layout.internal.text;

/**
 * Follows the bidirectional overrides, embeddings and isolates (Unicode's UAX 9) that text has left
 * open. One that stayed open past a cell's edge would reverse the cells beside it.
 */
final class Directions {
  private static final char FIRST_EMBEDDING = 0x202A;
  private static final char END_EMBEDDING = 0x202C;
  private static final char LAST_EMBEDDING = 0x202E;
  private static final char FIRST_ISOLATE = 0x2066;
  private static final char END_ISOLATE = 0x2069;

  // What is open is repeated on each wrapped line, so a bound keeps wrapping linear.
  private static final int DEEPEST = 32;

  private String opened = "";

  static boolean isControl(char c) {
    return c >= FIRST_EMBEDDING
        && (c <= LAST_EMBEDDING || (c >= FIRST_ISOLATE && c <= END_ISOLATE));
  }

  static boolean anyIn(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (isControl(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Takes in any character. The result is false for a control that nests too deeply to follow. */
  boolean apply(char c) {
    int last = opened.length() - 1;
    if (c == END_EMBEDDING) {
      if (last >= 0 && !isIsolate(opened.charAt(last))) {
        opened = opened.substring(0, last);
      }
    } else if (c == END_ISOLATE) {
      // The end of an isolate also ends the embeddings inside it.
      while (last >= 0 && !isIsolate(opened.charAt(last))) {
        last--;
      }
      opened = last < 0 ? opened : opened.substring(0, last);
    } else if (isControl(c)) {
      if (opened.length() == DEEPEST) {
        return false;
      }
      opened += c;
    }
    return true;
  }

  /** Appends the open controls again, at the start of a new line. */
  void open(StringBuilder out) {
    out.append(opened);
  }

  /** Appends an end for each open control. */
  void close(StringBuilder out) {
    for (int at = opened.length() - 1; at >= 0; at--) {
      out.append(isIsolate(opened.charAt(at)) ? END_ISOLATE : END_EMBEDDING);
    }
  }

  private static boolean isIsolate(char opener) {
    return opener >= FIRST_ISOLATE;
  }
}
