package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.render.input.RowOptions.Header;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** The first lines of delimited text, and what they show: its delimiter and its title. */
final class CsvStart {
  private static final int LOOKAHEAD = 1 << 14;

  /** What has been taken from the reader, without a byte-order mark. */
  final String text;

  /** The syntax that was given, with the delimiter settled. */
  final CsvSyntax syntax;

  private final RowOptions options;
  private final boolean hinted;
  private final Sample sample;
  private final int titleLength;

  /** Reads ahead. Unless it is patient, it makes do with the lines that are ready. */
  CsvStart(Reader in, boolean patient, CsvSyntax given, RowOptions options) throws IOException {
    this.options = options;
    text = read(in, patient);
    char hint = Delimiters.hinted(text);
    hinted = hint != CsvSyntax.NO_DELIMITER;
    String lines = hinted ? afterFirstLine(wholeLines(text)) : wholeLines(text);
    char known = given.delimiter() != CsvSyntax.NO_DELIMITER ? given.delimiter() : hint;
    boolean wary = options.header() == Header.FIRST_ROW;
    sample =
        known != CsvSyntax.NO_DELIMITER
            ? Sample.of(lines, given.withDelimiter(known))
            : Delimiters.detect(lines, given, wary);
    syntax = given.withDelimiter(sample.delimiter());
    titleLength = options.header() == Header.NONE ? 0 : Titles.length(sample, wary);
  }

  /** Returns a scanner of the whole text's bytes that has passed the title. */
  CsvScanner scan(InputStream bytes) throws IOException {
    CsvScanner scanner = new CsvScanner(bytes, syntax, new BlockBuilder());
    if (hinted) {
      scanner.skipLine();
    }
    for (int i = 0; i < titleLength; i++) {
      scanner.next();
    }
    if (Titles.looksLikeRows(sample, titleLength)) {
      options.noteTitle(scanner.line() + 1);
    }
    return scanner;
  }

  CsvRows rows(CsvScanner scanner) throws IOException {
    return new CsvRows(
        scanner, Titles.text(sample, titleLength), options, syntax.delimiter() == ';');
  }

  private static String read(Reader in, boolean patient) throws IOException {
    StringBuilder start = new StringBuilder();
    char[] chunk = new char[LOOKAHEAD];
    boolean hasLine = false;
    int blank = 0;
    while (!hasLine || (start.length() - blank < LOOKAHEAD && (patient || in.ready()))) {
      int count = in.read(chunk);
      if (count < 0) {
        break;
      }
      start.append(chunk, 0, count);
      for (int at = start.length() - count; at < start.length() && !hasLine; at++) {
        boolean lineEnd = start.charAt(at) == '\n' || start.charAt(at) == '\r';
        blank += lineEnd && at == blank ? 1 : 0;
        hasLine = lineEnd && at >= blank;
      }
    }
    return start.substring(start.length() > 0 && start.charAt(0) == '\ufeff' ? 1 : 0);
  }

  /** A long text's start ends in the middle of a line, which would look like a short row. */
  static String wholeLines(String start) {
    int end = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    return end < 0 || start.length() < LOOKAHEAD ? start : start.substring(0, end);
  }

  private static String afterFirstLine(String text) {
    int end = 0;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1)));
  }
}
