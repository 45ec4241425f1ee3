package dev.platen.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.layout.internal.packed.EncodedText;
import dev.platen.template.spi.ByteStrings;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Buffers text and writes it as bytes. In UTF-8, a byte that a string has kept is written as
 * itself.
 */
public final class TextOutput implements Appendable, Flushable {
  /** A failure to write, as opposed to one to read. */
  public static final class WriteException extends IOException {
    private static final long serialVersionUID = 1L;

    WriteException(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private static final int BATCH = 1 << 15;

  private final OutputStream out;
  private final Charset charset;
  private StringBuilder pending = new StringBuilder();

  public TextOutput(OutputStream out, Charset charset) {
    this.out = out;
    this.charset = charset;
  }

  @Override
  public TextOutput append(@Nullable CharSequence text) throws IOException {
    if (text instanceof EncodedText encoded && charset.equals(UTF_8)) {
      flush();
      write(encoded);
      return this;
    }
    pending.append(text instanceof EncodedText ? text.toString() : text);
    return drainIfFull();
  }

  @Override
  public TextOutput append(@Nullable CharSequence text, int start, int end) throws IOException {
    pending.append(text, start, end);
    return drainIfFull();
  }

  @Override
  public TextOutput append(char c) throws IOException {
    pending.append(c);
    return drainIfFull();
  }

  @Override
  public void flush() throws IOException {
    if (!pending.isEmpty()) {
      drain();
    }
  }

  private TextOutput drainIfFull() throws IOException {
    int length = pending.length();
    if (length >= BATCH && !Character.isHighSurrogate(pending.charAt(length - 1))) {
      drain();
    }
    return this;
  }

  private void drain() throws WriteException {
    String text = pending.toString();
    // A new builder goes back to one byte a character after text that needed two.
    pending = new StringBuilder(Math.min(text.length(), BATCH) + 256);
    write(text);
  }

  private void write(String text) throws WriteException {
    try {
      out.write(charset.equals(UTF_8) ? utf8(text) : text.getBytes(charset));
      out.flush();
    } catch (IOException e) {
      throw new WriteException(e);
    }
  }

  private void write(EncodedText text) throws WriteException {
    try {
      text.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new WriteException(e);
    }
  }

  /** The JDK writes ? for a kept byte, and finds a ? much sooner than a loop finds such a byte. */
  private static byte[] utf8(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    String written = new String(bytes, ISO_8859_1);
    return written.indexOf('?') < 0 || written.equals(text) ? bytes : ByteStrings.encode(text);
  }
}
