package dev.platen.render.input;

import dev.platen.render.input.InputException.Kind;
import java.io.IOException;
import java.io.Reader;

/**
 * Splits text into records as RFC 4180 does, with any line end and with spaces allowed around
 * fields.
 *
 * <p>FastCSV is not used here because it takes a quote that is never closed for a field that runs
 * to the end of the file, and because it cannot say whether a record has arrived without blocking.
 */
final class CsvScanner implements RecordScanner {
  private static final int END = -1;

  private final Reader in;
  private final char delimiter;
  private final Fields fields = new Fields();
  private final String comment;
  private final int quoteLimit;
  private char[] buffer;
  private int position;
  private int limit;
  private long line = 1;
  private long recordLine;
  private boolean afterReturn;
  private boolean quoted;

  /** Scans {@code start}, the text already taken from the reader, and then the reader. */
  CsvScanner(String start, Reader in, CsvSyntax syntax) {
    this.in = in;
    delimiter = syntax.delimiter();
    comment = syntax.comment();
    quoteLimit = syntax.quoteLimit();
    limit = start.length();
    buffer = new char[Math.max(limit, 1 << 14)];
    start.getChars(0, limit, buffer, 0);
  }

  @Override
  public Fields fields() {
    return fields;
  }

  @Override
  public long line() {
    return recordLine;
  }

  /** A lone {@code ""} is a row with an empty cell. */
  @Override
  public boolean isBlank() {
    return fields.length() == 0 && !(quoted && fields.count() == 1);
  }

  @Override
  public boolean ready() throws IOException {
    for (int i = position + 1; i < limit; i++) {
      if (isLineEnd(buffer[i])) {
        return true;
      }
    }
    return in.ready();
  }

  @Override
  public boolean next() throws IOException {
    if (afterReturn && peek() == '\n') {
      position++;
    }
    afterReturn = false;
    if (peek() == END) {
      return false;
    }
    fields.clear();
    recordLine = line;
    int after = atComment() ? skipLine() : readFields();
    afterReturn = after == '\r';
    line++;
    return true;
  }

  private boolean atComment() throws IOException {
    int matched = 0;
    for (; matched < comment.length() && peek() == comment.charAt(matched); position++) {
      matched++;
    }
    if (matched > 0 && matched < comment.length()) {
      unread(comment.substring(0, matched));
    }
    return matched > 0 && matched == comment.length();
  }

  private int skipLine() throws IOException {
    quoted = false;
    int c = take();
    while (c != END && !isLineEnd(c)) {
      c = take();
    }
    return c;
  }

  /** Returns what ends the record. */
  private int readFields() throws IOException {
    int after;
    do {
      readField();
      after = take();
    } while (after == delimiter);
    return after;
  }

  private void readField() throws IOException {
    quoted = skipSpaces() == '"';
    if (quoted) {
      position++;
      readQuoted();
    } else {
      readBare();
    }
    fields.endField();
  }

  private void readBare() throws IOException {
    while (peek() != END) {
      int stop = position;
      while (stop < limit && buffer[stop] != delimiter && !isLineEnd(buffer[stop])) {
        stop++;
      }
      fields.append(buffer, position, stop);
      position = stop;
      if (stop < limit) {
        break;
      }
    }
    fields.trimOpenField();
  }

  private void readQuoted() throws IOException {
    long opened = line;
    int previous = 0;
    for (int c = take(); c != '"' || peek() == '"'; c = take()) {
      if (c == END) {
        rereadAsText(opened, "", "a quote opens here and is never closed");
        return;
      }
      if (line > opened && fields.length() - fields.start(fields.count()) > quoteLimit) {
        position--;
        rereadAsText(
            opened, "", "a quote opens here and is not closed in " + quoteLimit + " characters");
        return;
      }
      if (c == '"') {
        position++;
      } else if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      }
      fields.append((char) c);
      previous = c;
    }
    int spaces = 0;
    for (; peek() == ' ' && delimiter != ' '; position++) {
      spaces++;
    }
    int after = peek();
    if (after != delimiter && after != END && !isLineEnd(after)) {
      String reason =
          opened == line
              ? "text follows a closing quote; inside a quoted field, write a quote twice"
              : "a quote opens here and is not closed before the next one, on line " + line;
      rereadAsText(opened, '"' + " ".repeat(spaces), reason);
    }
  }

  /**
   * Many writers of tab-separated text never quote, so there a quote that makes no sense is part of
   * the text. With other delimiters it is a fault.
   */
  private void rereadAsText(long opened, String closing, String fault) throws IOException {
    if (delimiter != '\t') {
      throw InputException.of(Kind.MALFORMED, opened, fault);
    }
    unread('"' + fields.takeOpenField().replace("\"", "\"\"") + closing);
    line = opened;
    readBare();
  }

  private void unread(String text) {
    if (text.length() > position) {
      char[] wider = new char[Math.max(buffer.length, text.length() + limit - position)];
      System.arraycopy(buffer, position, wider, text.length(), limit - position);
      buffer = wider;
      limit += text.length() - position;
      position = text.length();
    }
    position -= text.length();
    text.getChars(0, text.length(), buffer, position);
  }

  private int skipSpaces() throws IOException {
    int c = peek();
    while (c == ' ' && delimiter != ' ') {
      position++;
      c = peek();
    }
    return c;
  }

  private int take() throws IOException {
    int c = peek();
    if (c != END) {
      position++;
    }
    return c;
  }

  private int peek() throws IOException {
    return position < limit || fill() ? buffer[position] : END;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(in.read(buffer), 0);
    return limit > 0;
  }

  private static boolean isLineEnd(int c) {
    return c <= '\r' && (c == '\n' || c == '\r');
  }
}
