package dev.platen.functions.internal.sprig;

import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.nio.charset.StandardCharsets;

/**
 * Text functions that count bytes, as sprig's do, for whole charts. Most run the function that
 * counts characters on a text that has one character for each byte.
 */
public final class ExactTextFunctions {
  private ExactTextFunctions() {}

  @TemplateFunction(help = "Keeps the first bytes, or the last if the count is negative.")
  static String trunc(long count, String text) {
    // A character has at most three bytes.
    return count >= 3L * text.length() ? text : joined(TrimFunctions.trunc(count, spread(text)));
  }

  @TemplateFunction(help = "Keeps the bytes from start up to end.")
  static String substr(long start, long end, String text) {
    String bytes = spread(text);
    long to = start >= 0 && (end < 0 || end > bytes.length()) ? bytes.length() : end;
    if (Math.max(start, 0) > to || to > bytes.length()) {
      throw new IllegalArgumentException(
          "cannot take " + start + " to " + end + " from a text of " + bytes.length() + " bytes");
    }
    return joined(bytes.substring((int) Math.max(start, 0), (int) to));
  }

  @TemplateFunction(help = "Shortens text to a number of bytes, ending it with three dots.")
  static String abbrev(long width, String text) {
    return joined(TrimFunctions.abbrev(width, spread(text)));
  }

  @TemplateFunction(help = "Shortens text at both ends, keeping the byte at an offset.")
  static String abbrevboth(long offset, long width, String text) {
    return joined(TrimFunctions.abbrevboth(offset, width, spread(text)));
  }

  @TemplateFunction(help = "Breaks lines at spaces to fit a number of bytes.")
  static String wrap(Values values, long width, String text) {
    return joined(SplitFunctions.wrap(values, width, spread(text)));
  }

  @TemplateFunction(help = "Breaks lines with the given text, inside long words too.")
  static String wrapWith(Values values, long width, String newline, String text) {
    return joined(SplitFunctions.wrapWith(values, width, spread(newline), spread(text)));
  }

  @TemplateFunction(help = "Removes white space. If there is any, each byte becomes a character.")
  static String nospace(String text) {
    String bytes = spread(text);
    String kept = TrimFunctions.nospace(bytes);
    return kept.length() == bytes.length() ? text : kept;
  }

  @TemplateFunction(help = "Gives the first byte of each word, as a character.")
  static String initials(String text) {
    return CaseFunctions.initials(spread(text));
  }

  @TemplateFunction(help = "Joins words, each with a capital.")
  static String camelcase(String text) {
    boolean onlySeparators = text.chars().allMatch(c -> "-_ \t\n".indexOf(c) >= 0);
    return onlySeparators && !text.isEmpty()
        ? text + text.charAt(text.length() - 1)
        : CaseFunctions.camelcase(text);
  }

  private static String spread(String text) {
    return new String(ByteStrings.encode(text), StandardCharsets.ISO_8859_1);
  }

  private static String joined(String bytes) {
    return ByteStrings.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }
}
