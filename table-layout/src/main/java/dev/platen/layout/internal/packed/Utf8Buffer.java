package dev.platen.layout.internal.packed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Collects output as UTF-8. The unused part of the buffer is always spaces, so padding costs only a
 * step of the position.
 */
public final class Utf8Buffer {
  private static final int PIECE = 1 << 15;

  private byte[] bytes = {};
  private int length;

  public void skip(int count) {
    length += count;
  }

  public void put(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
  }

  /** The text must have no half of a surrogate pair by itself. */
  public void put(String text) {
    put(text.getBytes(StandardCharsets.UTF_8));
  }

  public void put(byte[] text) {
    put(text, 0, text.length);
  }

  public void put(byte[] text, int from, int to) {
    reserve(to - from);
    System.arraycopy(text, from, bytes, length, to - from);
    length += to - from;
  }

  /** Ends the line, without the spaces at its end. */
  public void endLine() {
    reserve(1);
    while (length > 0 && bytes[length - 1] == ' ') {
      length--;
    }
    bytes[length++] = '\n';
  }

  public boolean isFull() {
    return length >= PIECE;
  }

  /** Returns the text so far, and starts afresh. */
  public EncodedText take() {
    EncodedText text = new EncodedText(Arrays.copyOf(bytes, length));
    Arrays.fill(bytes, 0, length, (byte) ' ');
    length = 0;
    return text;
  }

  /** Writes the text so far, and starts afresh. */
  public void drainTo(Appendable out) {
    EncodedText text = take();
    try {
      // A builder would take any text but a string one character at a time.
      out.append(out instanceof StringBuilder ? text.toString() : text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      grow(length + more);
    }
  }

  private void grow(int needed) {
    int old = bytes.length;
    bytes = Arrays.copyOf(bytes, Math.max(needed, needed + needed / 2));
    Arrays.fill(bytes, old, bytes.length, (byte) ' ');
  }
}
