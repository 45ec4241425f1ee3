package dev.platen.render.input;

import dev.platen.layout.internal.packed.Eights;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.MalformedInputException;

/** A channel's bytes as they are. A {@code CharacterCodingException} says they are not UTF-8. */
final class CheckedUtf8 extends InputStream {
  private static final int FIRST_FOLLOWER = 0x80;
  private static final int LAST_FOLLOWER = 0xBF;

  private final ReadableByteChannel in;

  /** How many bytes the latest character still lacks, and the range of the next. */
  private int lacking;

  private int lowest = FIRST_FOLLOWER;
  private int highest = LAST_FOLLOWER;

  CheckedUtf8(ReadableByteChannel in) {
    this.in = in;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = in.read(ByteBuffer.wrap(target, offset, length));
    int end = offset + count;
    for (int at = offset; at < end; ) {
      if (lacking == 0 && target[at] >= 0) {
        at = Eights.asciiEnd(target, at, end);
      } else {
        check(target[at++] & 0xFF);
      }
    }
    if (count < 0 && lacking > 0) {
      throw new MalformedInputException(1);
    }
    return count;
  }

  /** The second byte's range rules out surrogates, spare bytes and what lies past U+10FFFF. */
  private void check(int b) throws MalformedInputException {
    if (lacking > 0 ? b < lowest || b > highest : b < 0xC2 || b > 0xF4) {
      throw new MalformedInputException(1);
    }
    lacking = lacking > 0 ? lacking - 1 : b < 0xE0 ? 1 : b < 0xF0 ? 2 : 3;
    lowest = b == 0xE0 ? 0xA0 : b == 0xF0 ? 0x90 : FIRST_FOLLOWER;
    highest = b == 0xED ? 0x9F : b == 0xF4 ? 0x8F : LAST_FOLLOWER;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
