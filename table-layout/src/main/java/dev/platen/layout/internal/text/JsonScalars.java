package dev.platen.layout.internal.text;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Spells the values of an object in a cell as JSON does. */
public final class JsonScalars {
  private JsonScalars() {}

  /** Tells whether a value with this text needs no quotes. JSON has no NaN or infinity. */
  public static boolean isBare(@Nullable Object value, String text) {
    return value == null
        || value instanceof Boolean
        || (value instanceof Number
            && !text.isEmpty()
            && Character.isDigit(text.charAt(text.length() - 1)));
  }

  /** Returns a JSON string. Escape sequences stay as they are, for the format to show or drop. */
  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int at = 0; at < text.length(); ) {
      int end = Escapes.end(text, at, text.length());
      if (end > at) {
        quoted.append(text, at, end);
        at = end;
      } else {
        append(text.charAt(at++), quoted);
      }
    }
    return quoted.append('"').toString();
  }

  private static void append(char c, StringBuilder out) {
    int named = "\"\\\n\r\t".indexOf(c);
    if (named >= 0) {
      out.append('\\').append("\"\\nrt".charAt(named));
    } else if (c < ' ') {
      out.append("\\u").append(HexFormat.of().toHexDigits(c));
    } else {
      out.append(c);
    }
  }
}
