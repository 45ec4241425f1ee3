package dev.platen.functions.internal.jsonpath;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The backslash escapes of a Go string. */
final class Escapes {
  private static final String LETTERS = "abfnrtv\\'\"";
  private static final String MEANINGS = "\u0007\b\f\n\r\t\u000b\\'\"";
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:([abfnrtv\\\\'\"])|([0-3][0-7]{2})"
              + "|(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}))");

  private Escapes() {}

  /** A backslash that starts no escape stays, so {@code "C:\data"} needs no doubling. */
  static String resolve(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              int character =
                  escape.group(1) != null
                      ? MEANINGS.charAt(LETTERS.indexOf(escape.group(1)))
                      : escape.group(2) != null
                          ? Integer.parseInt(escape.group(2), 8)
                          : Integer.parseInt(escape.group(3).substring(1), 16);
              return Matcher.quoteReplacement(Character.toString(character));
            });
  }
}
