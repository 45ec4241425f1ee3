package dev.platen.render.input;

import dev.platen.layout.internal.packed.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;

/** Text as the bytes that {@link CsvScanner} reads: its start, and then what a reader gives. */
final class Utf8Text extends InputStream {
  /** Stands for a delimiter that is not ASCII, so that it takes one byte. UTF-8 never has it. */
  static final byte WIDE_DELIMITER = (byte) 0xFF;

  private final Reader in;
  private final char delimiter;
  private final char[] chars;
  private int position;
  private int limit;

  Utf8Text(String start, Reader in, char delimiter) {
    this.in = in;
    this.delimiter = delimiter;
    limit = start.length();
    chars = Arrays.copyOf(start.toCharArray(), Math.max(limit, 1 << 14));
  }

  static byte[] bytes(String text, char delimiter) {
    byte[] bytes = new byte[Utf8.LONGEST * text.length()];
    return Arrays.copyOf(bytes, encode(text.toCharArray(), 0, text.length(), delimiter, bytes, 0));
  }

  private static int encode(
      char[] text, int from, int to, char delimiter, byte[] target, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (c < 0x80) {
        target[at++] = (byte) c;
      } else if (c == delimiter) {
        target[at++] = WIDE_DELIMITER;
      } else {
        at = Utf8.encode(c, target, at);
      }
    }
    return at;
  }

  /** There must be room for at least one character. */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(in.read(chars), 0);
      if (limit == 0) {
        return -1;
      }
    }
    int from = position;
    position = Math.min(limit, from + length / Utf8.LONGEST);
    return encode(chars, from, position, delimiter, target, offset) - offset;
  }

  @Override
  public int read() {
    throw new UnsupportedOperationException("a character may take several bytes");
  }

  @Override
  public int available() throws IOException {
    return position < limit || in.ready() ? 1 : 0;
  }
}
