package dev.platen.functions.internal.regex;

import java.util.regex.Pattern;

/** Splits a regular expression into pieces, well enough to measure and rewrite it. */
final class RegexSyntax {
  /** A {@code \Q...\E} quotation, an escape, a class in brackets, or one character. */
  static final Pattern ATOM =
      Pattern.compile(
          "\\\\Q.*?(?:\\\\E|\\z)|\\\\[pPx]\\{[^}]*+}?|\\\\[pP]?.|\\[\\^?+]?+(?:\\[:\\^?+[a-z]++:]|\\\\.|[^]])*+]?|.",
          Pattern.DOTALL);

  private static final String CHARACTER =
      "\\\\x\\{\\p{XDigit}++}|\\\\x\\p{XDigit}{2}|\\\\[0-7]{1,3}|\\\\.|.";

  /**
   * One part of an {@link #ATOM}. A Unicode class fills the group {@code unicode}, a character
   * fills {@code low}, and a range fills {@code low} and {@code high}. An opening bracket or an
   * ASCII class fills none.
   */
  static final Pattern MEMBER =
      Pattern.compile(
          "\\A\\[\\^?|\\[:\\^?[a-z]++:]|\\\\[dswDSW]|(?<unicode>\\\\[pP](?:\\{[^}]*+}?|.))"
              + "|(?<low>"
              + CHARACTER
              + ")(?:-(?!]\\z)(?<high>"
              + CHARACTER
              + "))?",
          Pattern.DOTALL);

  private RegexSyntax() {}
}
