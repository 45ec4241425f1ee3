package dev.platen.layout.internal.draw;

import dev.platen.layout.internal.packed.Utf8Buffer;
import dev.platen.layout.internal.value.Figures;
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
  private static final int USUAL_BUFFER = PIECE + PIECE / 8;
  private static final int LONGEST_RESERVATION = 1 << 28;

  /**
   * A buffer of nothing but spaces. A new one would be a quarter of all that a small table takes.
   */
  private static final ThreadLocal<char @Nullable []> SPARE = new ThreadLocal<>();

  private final @Nullable Appendable out;
  private final List<String> pieces = new ArrayList<>();
  private char[] buffer;
  private int position;
  private int lineStart;
  private boolean inParagraph;

  /** Without an output, the text is kept for {@link #finish}. */
  public Canvas(@Nullable Appendable out, long expectedLength) {
    this.out = out;
    char[] spare = out == null ? SPARE.get() : null;
    if (spare == null) {
      buffer = new char[(int) Math.min(USUAL_BUFFER, expectedLength + 16)];
      Arrays.fill(buffer, ' ');
    } else {
      buffer = spare;
      SPARE.set(null);
    }
    if (out instanceof StringBuilder text && expectedLength < LONGEST_RESERVATION) {
      text.ensureCapacity(text.length() + (int) expectedLength);
    }
  }

  public void skip(int spaces) {
    position += spaces;
  }

  public void put(String text) {
    int length = text.length();
    reserve(length);
    copy(text, buffer, position);
    position += length;
  }

  /** Copies text into an array. One character, as most of a border is, takes a shorter way. */
  public static void copy(String text, char[] target, int index) {
    if (text.length() == 1) {
      target[index] = text.charAt(0);
    } else {
      text.getChars(0, text.length(), target, index);
    }
  }

  /** Adds a copy of a line's text, and returns its index in {@link #chars} for writing over it. */
  public int put(char[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, buffer, position, text.length);
    position += text.length;
    return position - text.length;
  }

  /** Returns the buffer, which is good until anything more is added. */
  public char[] chars() {
    return buffer;
  }

  public void putFigure(Object figure, int shape) {
    int length = shape >>> Figures.TAIL_BITS;
    reserve(length);
    Figures.write(figure, shape, buffer, position);
    position += length;
  }

  /** Returns the index in {@link #chars} of the first that it adds. */
  public int repeat(char c, int count) {
    reserve(count);
    Arrays.fill(buffer, position, position + count, c);
    position += count;
    return position - count;
  }

  /** Ends the line, without the spaces at its end. */
  public void endLine() {
    reserve(1);
    while (position > lineStart && buffer[position - 1] == ' ') {
      position--;
    }
    inParagraph = position > lineStart;
    breakLine();
  }

  private void breakLine() {
    reserve(1);
    buffer[position++] = '\n';
    lineStart = position;
    if (position >= PIECE) {
      drain();
    }
  }

  /** Adds whole lines, each with its line end. */
  public void putLines(String lines) {
    if (!lines.isEmpty()) {
      put(lines.substring(0, lines.length() - 1));
      inParagraph = position > lineStart && buffer[position - 1] != '\n';
      breakLine();
    }
  }

  /**
   * Takes whole lines from a buffer, which more will follow. An output gets them as the bytes that
   * they are.
   */
  public void putPiece(Utf8Buffer lines) {
    if (out == null) {
      putLines(lines.take().toString());
    } else {
      drain();
      lines.drainTo(out);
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
    if (position == 0 || (out == null && position < PIECE)) {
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

  /** Returns the text that was kept. The canvas cannot be used after this. */
  public String finish() {
    String rest = new String(buffer, 0, position);
    if (buffer.length <= 2 * USUAL_BUFFER) {
      Arrays.fill(buffer, 0, position, ' ');
      SPARE.set(buffer);
    }
    if (pieces.isEmpty()) {
      return rest;
    }
    String[] all = pieces.toArray(new String[pieces.size() + 1]);
    all[pieces.size()] = rest;
    return String.join("", all);
  }

  private void reserve(int length) {
    if (position + length > buffer.length) {
      int old = buffer.length;
      buffer = Arrays.copyOf(buffer, Math.max(position + length, old + old / 2));
      Arrays.fill(buffer, old, buffer.length, ' ');
    }
  }
}
