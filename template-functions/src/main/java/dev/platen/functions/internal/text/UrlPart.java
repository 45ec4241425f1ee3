package dev.platen.functions.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.platen.template.spi.ByteStrings;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** The parts of a URL, each with the signs that it may hold unescaped. */
public enum UrlPart {
  USERINFO("$&+,;="),
  HOST("!$&'()*+,;=:[]<>\""),
  ZONE("!$&'()*+,;=:[]<>\""),
  PATH("$&+,/:;=@"),
  FRAGMENT("$&+,/:;=?@!()*");

  private final String signs;

  UrlPart(String signs) {
    this.signs = "-_.~" + signs;
  }

  public String escape(String text) {
    var out = new StringBuilder();
    for (byte b : ByteStrings.encode(text)) {
      if (allows(b & 0xFF)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }

  String unescape(String text) {
    byte[] bytes = ByteStrings.encode(text);
    var out = new ByteArrayOutputStream(bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      int value = bytes[i] & 0xFF;
      if (value == '%') {
        value = escaped(bytes, i);
        i += 2;
      } else if ((this == HOST || this == ZONE) && value < 0x80 && !allows(value)) {
        throw new IllegalArgumentException("a host cannot hold \"" + (char) value + "\"");
      }
      out.write(value);
    }
    return ByteStrings.decode(out.toByteArray());
  }

  private int escaped(byte[] bytes, int percent) {
    String escape = new String(bytes, percent, Math.min(3, bytes.length - percent), ISO_8859_1);
    if (escape.length() == 3
        && HexFormat.isHexDigit(escape.charAt(1))
        && HexFormat.isHexDigit(escape.charAt(2))) {
      int value = HexFormat.fromHexDigits(escape, 1, 3);
      boolean permitted =
          switch (this) {
            case HOST -> value >= 0x80;
            case ZONE -> value == ' ' || allows(value);
            case USERINFO, PATH, FRAGMENT -> true;
          };
      if (permitted || value == '%') {
        return value;
      }
    }
    throw new IllegalArgumentException("the URL has the bad escape \"" + escape + "\"");
  }

  private boolean allows(int value) {
    return Runes.isAsciiAlphanumeric(value) || signs.indexOf(value) >= 0;
  }
}
