package dev.platen.layout.internal.packed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Text that is held as well-formed UTF-8. An output that knows this class writes the bytes as they
 * are, and for any other they are decoded.
 */
public final class EncodedText implements CharSequence {
  private final byte[] bytes;
  private @Nullable String decoded;

  EncodedText(byte[] bytes) {
    this.bytes = bytes;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes);
  }

  @Override
  public int length() {
    return toString().length();
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    String text = decoded;
    if (text == null) {
      text = new String(bytes, StandardCharsets.UTF_8);
      decoded = text;
    }
    return text;
  }
}
