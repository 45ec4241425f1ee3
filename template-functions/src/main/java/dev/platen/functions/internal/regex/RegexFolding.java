package dev.platen.functions.internal.regex;

import dev.platen.template.spi.Run;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * RE2/J never finishes folding the case of nine old Cyrillic letter forms that are newer than its
 * tables. A pattern that ignores case has them cut from its ranges, and may not name one.
 */
final class RegexFolding {
  private static final int FIRST = 0x1C80;
  private static final int LAST = 0x1C88;
  private static final int LAST_FOLDED = 0x1FFFF;
  private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zU]*i");
  private static final String CHARACTER =
      "(\\\\x\\{\\p{XDigit}++}|\\\\x\\p{XDigit}{2}|\\\\[0-7]{1,3}|\\\\.|.)";
  private static final Pattern RANGE =
      Pattern.compile(
          "\\A\\[\\^?|\\\\[dswDSW]|\\\\[pP](?:\\{[^}]*+}|.)|"
              + CHARACTER
              + "(?:-(?!]\\z)"
              + CHARACTER
              + ")?",
          Pattern.DOTALL);

  private RegexFolding() {}

  static String safe(Run run, String source) {
    if (!IGNORES_CASE.matcher(source).find()) {
      return source;
    }
    var out = new StringBuilder();
    for (Matcher atom = RegexSize.ATOM.matcher(source); atom.find(); ) {
      boolean isClass = atom.group().startsWith("[");
      for (Matcher range = RANGE.matcher(atom.group()); range.find(); ) {
        out.append(range.group(1) == null ? range.group() : withoutOldForms(run, range, isClass));
      }
    }
    return out.toString();
  }

  private static String withoutOldForms(Run run, Matcher range, boolean isClass) {
    int low = codePoint(range.group(1));
    int high = range.group(2) == null ? low : codePoint(range.group(2));
    if ((low >= FIRST && low <= LAST) || (high >= FIRST && high <= LAST)) {
      throw new IllegalArgumentException(
          "a regular expression cannot ignore the case of U+1C80 to U+1C88");
    }
    // RE2/J folds a range one character at a time.
    run.step(Math.max(0, Math.min(high, LAST_FOLDED) - low));
    return isClass && low < FIRST && high > LAST
        ? range.group(1) + "-\\x{1C7F}\\x{1C89}-" + range.group(2)
        : range.group();
  }

  /** An escape without braces is below the old forms, which is all that matters about it. */
  private static int codePoint(String character) {
    if (!character.startsWith("\\x{")) {
      return character.codePointAt(0);
    }
    return new BigInteger(character.substring(3, character.length() - 1), 16).intValue();
  }
}
