package dev.platen.render.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** A channel's bytes as they are. A {@code CharacterCodingException} says they are not UTF-8. */
final class CheckedUtf8 extends InputStream {
  private static final int BUFFER = 1 << 15;

  private final ReadableByteChannel in;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer unchecked = ByteBuffer.allocate(BUFFER);
  private final CharBuffer unused = CharBuffer.allocate(BUFFER);

  CheckedUtf8(ReadableByteChannel in) {
    this.in = in;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    // The start of a character may be left from the read before.
    int left = unchecked.position();
    int count = in.read(unchecked.limit(Math.min(BUFFER, left + length)));
    unchecked.get(left, target, offset, Math.max(count, 0));
    CoderResult result = decoder.decode(unchecked.flip(), unused.clear(), count < 0);
    if (result.isError()) {
      result.throwException();
    }
    unchecked.compact();
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
