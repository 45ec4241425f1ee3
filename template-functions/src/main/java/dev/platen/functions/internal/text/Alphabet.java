package dev.platen.functions.internal.text;

import com.google.common.io.BaseEncoding;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Base64 and Base32. Libraries do the coding; this class finds the fault in bad text, since
 * templates see Go's message and its position.
 */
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
    values.checkTextSize(encodedLength(bytes.length));
    return this == BASE64
        ? Base64.getEncoder().encodeToString(bytes)
        : BaseEncoding.base32().encode(bytes);
  }

  /** Decodes text that has no {@link #fault}. */
  public byte[] decode(String text) {
    int padding = text.indexOf('=');
    String bare = withoutLineBreaks(padding < 0 ? text : text.substring(0, padding));
    return this == BASE64 ? Base64.getDecoder().decode(bare) : BaseEncoding.base32().decode(bare);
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
    int at = this == BASE64 ? base64Fault(text) : base32Fault(withoutLineBreaks(text));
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
    // A last block of 3 or 6 digits is not the encoding of any whole number of bytes.
    return partial * bits % Byte.SIZE >= bits ? at : -1;
  }

  private boolean isDigit(String text, int at) {
    return at < text.length() && digits.indexOf(text.charAt(at)) >= 0;
  }

  private static String withoutLineBreaks(String text) {
    return text.replace("\r", "").replace("\n", "");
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
