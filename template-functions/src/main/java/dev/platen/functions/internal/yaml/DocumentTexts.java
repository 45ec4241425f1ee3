package dev.platen.functions.internal.yaml;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a YAML stream into the texts of its documents. No scalar may hold a line that starts with
 * {@code ---} or {@code ...}, so this needs no parser.
 */
final class DocumentTexts {
  /** One document's text, with how many lines stand above it and the length of its longest. */
  record Piece(String text, int linesAbove, int longestLine) {}

  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;

  /** What has been read of the next piece. */
  private final StringBuilder text = new StringBuilder();

  private int linesAbove;

  DocumentTexts(Reader in) {
    this.in = in;
  }

  /** Returns the next piece, or null at the end. A piece may be no more than comments. */
  @Nullable Piece next() throws IOException {
    // A piece that was cut before a --- leaves that line behind.
    boolean begun = text.length() > 0;
    int directives = -1;
    for (int start = text.length(); readLine(); start = text.length()) {
      if (isMark(start, "---") && begun) {
        return cut(directives < 0 ? start : directives);
      }
      if (isMark(start, "...")) {
        return cut(text.length());
      }
      if (startsWith(start, "%YAML ") || startsWith(start, "%TAG ")) {
        directives = directives < 0 ? start : directives;
      } else if (!isBlankOrComment(start)) {
        begun = true;
        directives = -1;
      }
    }
    return text.length() == 0 ? null : cut(text.length());
  }

  private Piece cut(int end) {
    String piece = text.substring(0, end);
    text.delete(0, end);
    text.trimToSize();
    int above = linesAbove;
    int longest = 0;
    int lineStart = 0;
    for (int i = 0; i < end; i++) {
      char c = piece.charAt(i);
      if (c == '\n' || (c == '\r' && !piece.startsWith("\n", i + 1))) {
        linesAbove++;
        lineStart = i;
      }
      longest = Math.max(longest, i - lineStart);
    }
    return new Piece(piece, above, longest);
  }

  /** Adds the next line, with its end, and returns false if there is none. */
  private boolean readLine() throws IOException {
    int start = text.length();
    while (fill()) {
      int from = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      boolean ended = position < limit;
      position += ended ? 1 : 0;
      text.append(buffer, from, position - from);
      if (ended) {
        if (buffer[position - 1] == '\r' && fill() && buffer[position] == '\n') {
          text.append(buffer[position++]);
        }
        break;
      }
    }
    return text.length() > start;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(in.read(buffer), 0);
    }
    return position < limit;
  }

  private boolean isMark(int start, String mark) {
    int after = start + mark.length();
    return startsWith(start, mark) && (after == text.length() || text.charAt(after) <= ' ');
  }

  private boolean startsWith(int start, String prefix) {
    int end = start + prefix.length();
    return end <= text.length()
        && text.charAt(start) == prefix.charAt(0)
        && text.substring(start, end).equals(prefix);
  }

  private boolean isBlankOrComment(int start) {
    int at = start;
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '\ufeff')) {
      at++;
    }
    return at == text.length() || text.charAt(at) == '#';
  }
}
