package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.ByteKinds;
import dev.platen.layout.internal.packed.DelimitedRecord;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A place in a stream of bytes. It never waits for more of them than it is asked for. */
final class ByteCursor {
  static final int END = -1;

  /** A shorter text is read before the quick way would have loaded. */
  private static final int LONG_TEXT = 1 << 16;

  private final InputStream in;
  private byte[] buffer;
  private int position;
  private int limit;
  private long bytesRead;
  private boolean isLong;

  ByteCursor(InputStream in) {
    this.in = in;
    buffer = new byte[1 << 15];
  }

  /** Starts on the first bytes of an array, which is a piece of a long text. */
  ByteCursor(byte[] piece, int length) {
    in = InputStream.nullInputStream();
    buffer = piece;
    limit = length;
    bytesRead = length;
    isLong = true;
  }

  int peek() throws IOException {
    return position < limit || fill() ? buffer[position] & 0xFF : END;
  }

  int take() throws IOException {
    return position < limit || fill() ? buffer[position++] & 0xFF : END;
  }

  /** Copies bytes into the open cell, up to a stop or the end. */
  void appendUntil(ByteKinds stops, BlockBuilder cell) throws IOException {
    do {
      position = cell.appendUntil(buffer, position, limit, stops);
    } while (position == limit && fill());
  }

  /** Returns how many bytes of a long text can be had without reading, and 0 for a short one. */
  int atHand() {
    return isLong ? limit - position : 0;
  }

  int peekAtHand() {
    return buffer[position] & 0xFF;
  }

  int takeAtHand() {
    return buffer[position++] & 0xFF;
  }

  /** Returns the first byte at hand that is no space, or else a space. */
  int peekPastSpaces() {
    int at = position;
    while (at + 1 < limit && buffer[at] == ' ') {
      at++;
    }
    return buffer[at] & 0xFF;
  }

  /**
   * Packs the fields up to the end of the record, if they are at hand and well formed.
   *
   * @return the number of line breaks inside quotes, or -1 if nothing was packed
   */
  int packRecord(byte delimiter, BlockBuilder row) {
    long packed = DelimitedRecord.pack(buffer, position, limit, delimiter, row);
    position = packed == DelimitedRecord.LEFT ? position : (int) packed;
    return (int) (packed >> Integer.SIZE);
  }

  /** Passes over these bytes if they come next, and tells whether they did. */
  boolean skip(byte[] expected) throws IOException {
    int matched = 0;
    for (; matched < expected.length && peek() == (expected[matched] & 0xFF); position++) {
      matched++;
    }
    if (matched > 0 && matched < expected.length) {
      unread(Arrays.copyOf(expected, matched));
    }
    return matched == expected.length;
  }

  /** Puts back the bytes that were taken last. */
  void unread(byte[] bytes) {
    if (bytes.length > position) {
      byte[] wider = new byte[Math.max(buffer.length, bytes.length + limit - position)];
      System.arraycopy(buffer, position, wider, bytes.length, limit - position);
      buffer = wider;
      limit += bytes.length - position;
      position = bytes.length;
    }
    position -= bytes.length;
    System.arraycopy(bytes, 0, buffer, position, bytes.length);
  }

  long offset() {
    return bytesRead - (limit - position);
  }

  /** The next byte does not count, since it may be the end of the line before. */
  boolean hasLineReady() throws IOException {
    for (int i = position + 1; i < limit; i++) {
      if (buffer[i] == '\n' || buffer[i] == '\r') {
        return true;
      }
    }
    return in.available() > 0;
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(in.read(buffer, 0, buffer.length), 0);
    bytesRead += limit;
    isLong |= bytesRead >= LONG_TEXT;
    return limit > 0;
  }
}
