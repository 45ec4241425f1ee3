package dev.platen.render.internal.escape;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Escapes text for LaTeX. */
public final class LatexText {
  private static final char FIRST_PICTURE = '␀';
  private static final char DELETE_PICTURE = '␡';

  private LatexText() {}

  public static String escape(String text) {
    return Scan.escape(withoutPictures(text), LatexText::replacement);
  }

  /** Guards the start of a line, where {@code \\} before it would take "[" or "*" for its own. */
  public static String afterLineBreak(String escaped) {
    String start = escaped.stripLeading();
    int indent = escaped.length() - start.length();
    return start.startsWith("[") || start.startsWith("*")
        ? escaped.substring(0, indent) + "{}" + start
        : escaped;
  }

  /** TeX's fonts have no pictures of control characters, so their codes stand in: {@code \x1b}. */
  private static String withoutPictures(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c >= FIRST_PICTURE && c < FIRST_PICTURE + ' ') || c == DELETE_PICTURE) {
        int code = c == DELETE_PICTURE ? 0x7f : c - FIRST_PICTURE;
        text = text.replace(String.valueOf(c), "\\x" + HexFormat.of().toHexDigits((byte) code));
      }
    }
    return text;
  }

  private static @Nullable String replacement(Scan text, int at) {
    return switch (text.at(at)) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + text.at(at);
      case '^' -> "\\^{}";
      case '~' -> "\\textasciitilde{}";
      case '\\' -> "\\textbackslash{}";
      case '<', '>' -> "\\ensuremath{" + text.at(at) + "}";
      case '|' -> "\\textbar{}";
      default -> null;
    };
  }
}
