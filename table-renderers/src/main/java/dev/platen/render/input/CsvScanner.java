package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.ByteKinds;
import dev.platen.layout.internal.packed.DelimitedRecord;
import dev.platen.render.input.InputException.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Splits UTF-8 into records as RFC 4180 does, with any line end and with spaces allowed around
 * fields.
 *
 * <p>FastCSV is not used here because it takes a quote that is never closed for a field that runs
 * to the end of the file, and because it cannot say whether a record has arrived without blocking.
 */
final class CsvScanner implements RecordScanner {
  private static final byte QUOTE = '"';
  private static final byte CR = '\r';
  private static final byte LF = '\n';
  private static final ByteKinds QUOTED = new ByteKinds(QUOTE, CR, LF, Utf8Text.WIDE_DELIMITER);

  private final ByteCursor in;
  private final CsvSyntax syntax;
  private final int delimiter;
  private final ByteKinds bare;
  private final byte[] comment;
  private final int commentStart;
  private final BlockBuilder fields;
  private final boolean packsRecords;
  private long line = 1;
  private long recordLine;
  private boolean afterReturn;
  private boolean quoted;

  CsvScanner(InputStream in, CsvSyntax syntax, BlockBuilder fields) {
    this(new ByteCursor(in), syntax, fields);
  }

  CsvScanner(ByteCursor in, CsvSyntax syntax, BlockBuilder fields) {
    this.in = in;
    packsRecords = DelimitedRecord.splitsAt(syntax.delimiter());
    this.syntax = syntax;
    this.fields = fields;
    byte mark = syntax.delimiter() < 0x80 ? (byte) syntax.delimiter() : Utf8Text.WIDE_DELIMITER;
    delimiter = mark & 0xFF;
    bare = new ByteKinds(mark, CR, LF);
    comment = Utf8Text.bytes(syntax.comment(), syntax.delimiter());
    commentStart = comment.length == 0 ? ByteCursor.END : comment[0] & 0xFF;
  }

  @Override
  public BlockBuilder fields() {
    return fields;
  }

  @Override
  public long line() {
    return recordLine;
  }

  /** Returns how many bytes the records so far have taken. */
  long offset() {
    return in.offset();
  }

  /** A lone {@code ""} is a row with an empty cell. */
  @Override
  public boolean isBlank() {
    return fields.usedCount() == 0 && !(quoted && fields.count() == 1);
  }

  @Override
  public boolean ready() throws IOException {
    return in.hasLineReady();
  }

  @Override
  public boolean nextIfPlain() {
    // No quoted field can be over its limit if all that is at hand is not.
    if (!packsRecords || in.atHand() < 2 || in.atHand() > syntax.quoteLimit()) {
      return false;
    }
    fields.dropRow();
    if (afterReturn && in.peekAtHand() == LF) {
      in.takeAtHand();
    }
    afterReturn = false;
    int opening = in.peekPastSpaces();
    int breaks = in.peekAtHand() == commentStart ? -1 : in.packRecord((byte) delimiter, fields);
    if (breaks < 0) {
      return false;
    }
    quoted = opening == QUOTE;
    recordLine = line;
    line += breaks;
    endLine(in.takeAtHand());
    return true;
  }

  @Override
  public boolean next() throws IOException {
    if (nextIfPlain()) {
      return true;
    }
    fields.dropRow();
    if (!startLine()) {
      return false;
    }
    if (comment.length > 0 && in.skip(comment)) {
      skipLine();
      return true;
    }
    int after;
    do {
      readField();
      after = in.take();
    } while (after == delimiter);
    endLine(after);
    return true;
  }

  /** Passes over a line, whatever quotes it has. */
  void skipLine() throws IOException {
    quoted = false;
    int c = in.take();
    while (c != ByteCursor.END && c != CR && c != LF) {
      c = in.take();
    }
    endLine(c);
  }

  private boolean startLine() throws IOException {
    if (afterReturn && in.peek() == LF) {
      in.take();
    }
    afterReturn = false;
    recordLine = line;
    return in.peek() != ByteCursor.END;
  }

  private void endLine(int last) {
    afterReturn = last == CR;
    line++;
  }

  private void readField() throws IOException {
    skipSpaces();
    quoted = in.peek() == QUOTE;
    if (quoted) {
      in.take();
      readQuoted();
    } else {
      readBare();
    }
    fields.endCell(fields.cellTag());
  }

  private void readBare() throws IOException {
    in.appendUntil(bare, fields);
    fields.trimCell();
  }

  private void readQuoted() throws IOException {
    long opened = line;
    int lengthAfterReturn = -1;
    while (true) {
      in.appendUntil(QUOTED, fields);
      if (line > opened && fields.cellLength() > syntax.quoteLimit()) {
        String limit = syntax.quoteLimit() + " bytes";
        rereadAsText(opened, "", "a quote opens here and is not closed in " + limit);
        return;
      }
      int c = in.take();
      if (c == ByteCursor.END) {
        rereadAsText(opened, "", "a quote opens here and is never closed");
        return;
      } else if (c == QUOTE && in.peek() != QUOTE) {
        break;
      } else if (c == QUOTE) {
        in.take();
      } else if (c == CR || (c == LF && fields.cellLength() != lengthAfterReturn)) {
        line++;
      }
      fields.append(c < 0x80 ? (char) c : syntax.delimiter());
      lengthAfterReturn = c == CR ? fields.cellLength() : -1;
    }
    checkFieldEnds(opened);
  }

  private void checkFieldEnds(long opened) throws IOException {
    int spaces = skipSpaces();
    int after = in.peek();
    if (after != delimiter && after != ByteCursor.END && after != CR && after != LF) {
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
    ByteArrayOutputStream typed = new ByteArrayOutputStream();
    typed.write(QUOTE);
    for (byte b : fields.takeCell()) {
      typed.write(b);
      if (b == QUOTE) {
        typed.write(QUOTE);
      }
    }
    typed.writeBytes(Utf8Text.bytes(closing, '\t'));
    in.unread(typed.toByteArray());
    line = opened;
    readBare();
  }

  private int skipSpaces() throws IOException {
    int spaces = 0;
    for (; in.peek() == ' ' && delimiter != ' '; spaces++) {
      in.take();
    }
    return spaces;
  }
}
