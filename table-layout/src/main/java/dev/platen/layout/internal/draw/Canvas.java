package dev.platen.layout.internal.draw;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects lines and hands them on in large pieces. The unused part of its buffer is always spaces,
 * so padding costs only a step of the position.
 */
public final class Canvas {
  private static final int PIECE = 4096;
  private static final int LONGEST_RESERVATION = 1 << 28;

  private final @Nullable Appendable out;
  private final List<String> pieces = new ArrayList<>();
  private char[] buffer;
  private int position;
  private int lineStart;
  private boolean inParagraph;

  /** Without an output, the text is kept for {@link #toString}. */
  public Canvas(@Nullable Appendable out, long expectedLength) {
    this.out = out;
    buffer = new char[(int) Math.min(PIECE + PIECE / 8, expectedLength + 16)];
    Arrays.fill(buffer, ' ');
    if (out instanceof StringBuilder text && expectedLength < LONGEST_RESERVATION) {
      text.ensureCapacity(text.length() + (int) expectedLength);
    }
  }

  /** Returns the number of characters in an integer. */
  public static int length(long number) {
    int length = number < 0 ? 2 : 1;
    for (long rest = number / 10; rest != 0; rest /= 10) {
      length++;
    }
    return length;
  }

  public void skip(int spaces) {
    position += spaces;
  }

  public void put(String text) {
    int length = text.length();
    reserve(length);
    if (length == 1) {
      buffer[position] = text.charAt(0);
    } else {
      text.getChars(0, length, buffer, position);
    }
    position += length;
  }

  public void putAscii(byte[] text, int from, int length) {
    reserve(length);
    char[] target = buffer;
    int at = position;
    for (int i = 0; i < length; i++) {
      target[at + i] = (char) text[from + i];
    }
    position = at + length;
  }

  public void put(long number) {
    int length = length(number);
    reserve(length);
    buffer[position] = '-';
    position += length;
    int at = position;
    long rest = number;
    do {
      buffer[--at] = (char) ('0' + Math.abs(rest % 10));
      rest /= 10;
    } while (rest != 0);
  }

  public void repeat(char c, int count) {
    reserve(count);
    Arrays.fill(buffer, position, position + count, c);
    position += count;
  }

  /** Ends the line, without the spaces at its end. */
  public void endLine() {
    reserve(1);
    while (position > lineStart && buffer[position - 1] == ' ') {
      position--;
    }
    inParagraph = position > lineStart;
    buffer[position++] = '\n';
    lineStart = position;
    if (position >= PIECE) {
      drain();
    }
  }

  /** Adds an empty line, unless there is nothing above it or that is empty too. */
  public void startParagraph() {
    if (inParagraph) {
      endLine();
    }
  }

  /** Hands on the finished lines. */
  public void drain() {
    if (position == 0) {
      return;
    }
    try {
      if (out == null) {
        pieces.add(new String(buffer, 0, position));
      } else if (out instanceof Writer writer) {
        writer.write(buffer, 0, position);
      } else {
        out.append(new String(buffer, 0, position));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Arrays.fill(buffer, 0, position, ' ');
      position = 0;
      lineStart = 0;
    }
  }

  /** Hands on the finished lines, and flushes the output. */
  public void flush() {
    drain();
    try {
      if (out instanceof Flushable flushable) {
        flushable.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
  }

  private void reserve(int length) {
    if (position + length > buffer.length) {
      int old = buffer.length;
      buffer = Arrays.copyOf(buffer, Math.max(position + length, old + old / 2));
      Arrays.fill(buffer, old, buffer.length, ' ');
    }
  }
}
