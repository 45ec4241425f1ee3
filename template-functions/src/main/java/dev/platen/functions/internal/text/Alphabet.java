package dev.platen.functions.internal.text;

import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** RFC 4648's padded encodings, with the faults that Go finds in them and where it finds them. */
public enum Alphabet {
  BASE64("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", 6, 4),
  BASE32("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", 5, 8);

  private final String digits;
  private final int bits;
  private final int block;

  Alphabet(String digits, int bits, int block) {
    this.digits = digits;
    this.bits = bits;
    this.block = block;
  }

  public long encodedLength(long bytes) {
    int bytesPerBlock = block * bits / Byte.SIZE;
    return (bytes + bytesPerBlock - 1) / bytesPerBlock * block;
  }

  public String encode(Values values, byte[] bytes) {
    long length = encodedLength(bytes.length);
    values.checkTextSize(length);
    var out = new StringBuilder((int) length);
    int mask = digits.length() - 1;
    int pending = 0;
    int held = 0;
    for (byte b : bytes) {
      pending = (pending << Byte.SIZE) | (b & 0xFF);
      for (held += Byte.SIZE; held >= bits; held -= bits) {
        out.append(digits.charAt((pending >> (held - bits)) & mask));
      }
    }
    if (held > 0) {
      out.append(digits.charAt((pending << (bits - held)) & mask));
    }
    return out.append("=".repeat((int) length - out.length())).toString();
  }

  /** Decodes text that has no {@link #fault}. */
  public byte[] decode(String text) {
    var out = new ByteArrayOutputStream(text.length());
    int pending = 0;
    int held = 0;
    for (int i = 0; i < text.length() && text.charAt(i) != '='; i++) {
      if (!isLineBreak(text.charAt(i))) {
        pending = (pending << bits) | digits.indexOf(text.charAt(i));
        held += bits;
      }
      if (held >= Byte.SIZE) {
        held -= Byte.SIZE;
        out.write(pending >> held);
      }
    }
    return out.toByteArray();
  }

  /** Decodes text, or fails with the name of the argument that it is. */
  public byte[] decodeOrFail(String text, String what) {
    String fault = fault(text);
    if (fault != null) {
      throw new IllegalArgumentException(what + " has " + fault);
    }
    return decode(text);
  }

  /** Returns Go's message for text that does not decode, or null. */
  public @Nullable String fault(String text) {
    int at =
        this == BASE64 ? base64Fault(text) : base32Fault(text.replace("\r", "").replace("\n", ""));
    return at < 0 ? null : "illegal base" + digits.length() + " data at input byte " + at;
  }

  private int base64Fault(String text) {
    int count = 0;
    int at = skipLineBreaks(text, 0);
    for (; isDigit(text, at); at = skipLineBreaks(text, at + 1)) {
      count++;
    }
    int partial = count % block;
    if (at == text.length()) {
      return partial == 0 ? -1 : at - partial;
    } else if (partial < 2 || text.charAt(at) != '=') {
      return at;
    }
    at = skipLineBreaks(text, at + 1);
    if (partial == 2) {
      if (!text.startsWith("=", at)) {
        return at == text.length() ? at : at - 1;
      }
      at = skipLineBreaks(text, at + 1);
    }
    return at == text.length() ? -1 : at;
  }

  private int base32Fault(String text) {
    int at = 0;
    while (isDigit(text, at)) {
      at++;
    }
    int partial = at % block;
    int length = ByteStrings.length(text);
    if (at == length) {
      return partial == 0 ? -1 : at - partial;
    } else if (partial < 2 || text.charAt(at) != '=' || length - at > block) {
      return at;
    }
    int blockEnd = at - partial + block;
    if (length < blockEnd) {
      return length;
    }
    for (int i = at + 1; i < blockEnd; i++) {
      if (text.charAt(i) != '=') {
        return i - 1;
      }
    }
    // No number of bytes ends in a digit that adds nothing to them.
    return partial * bits % Byte.SIZE >= bits ? at : -1;
  }

  private boolean isDigit(String text, int at) {
    return at < text.length() && digits.indexOf(text.charAt(at)) >= 0;
  }

  private static int skipLineBreaks(String text, int from) {
    int at = from;
    while (at < text.length() && isLineBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
