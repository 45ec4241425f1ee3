package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.ByteKinds;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A place in a stream of bytes. It never waits for more of them than it is asked for. */
final class ByteCursor {
  static final int END = -1;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 15];
  private ByteBuffer longs = BlockBuilder.longsOf(buffer);
  private int position;
  private int limit;
  private long bytesRead;

  ByteCursor(InputStream in) {
    this.in = in;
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
      position = cell.appendUntil(longs, position, limit, stops);
    } while (position == limit && fill());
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
      longs = BlockBuilder.longsOf(wider);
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
    return limit > 0;
  }
}
