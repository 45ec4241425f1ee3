package dev.platen.functions.internal.regex;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * RE2/J never finishes folding the case of nine old Cyrillic letter forms that are newer than its
 * tables. A pattern that ignores case has them cut from its ranges, and may not name one.
 */
final class RegexFolding {
  static final int FIRST = 0x1C80;
  static final int LAST = 0x1C88;
  private static final int LAST_FOLDED = 0x1FFFF;
  private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zU]*i");

  private RegexFolding() {}

  /** Tells whether some part of the pattern may ignore case. */
  static boolean applies(String source) {
    return IGNORES_CASE.matcher(source).find();
  }

  static String safe(Values values, String source) {
    if (!applies(source)) {
      return source;
    }
    var out = new StringBuilder();
    for (Matcher atom = RegexSyntax.ATOM.matcher(source); atom.find(); ) {
      boolean isClass = atom.group().startsWith("[");
      for (Matcher range = RegexSyntax.MEMBER.matcher(atom.group()); range.find(); ) {
        out.append(
            range.group("low") == null ? range.group() : withoutOldForms(values, range, isClass));
      }
    }
    return out.toString();
  }

  private static String withoutOldForms(Values values, Matcher range, boolean isClass) {
    int low = codePoint(range.group("low"));
    int high = range.group("high") == null ? low : codePoint(range.group("high"));
    if ((low >= FIRST && low <= LAST) || (high >= FIRST && high <= LAST)) {
      throw new IllegalArgumentException(
          "a regular expression cannot ignore the case of U+1C80 to U+1C88");
    }
    // RE2/J folds a range one character at a time.
    Cost.units(values, Math.max(0, Math.min(high, LAST_FOLDED) - low));
    return isClass && low < FIRST && high > LAST
        ? range.group("low") + "-\\x{1C7F}\\x{1C89}-" + range.group("high")
        : range.group();
  }

  /** An escape without braces is below the old forms, which is all that matters about it. */
  private static int codePoint(String character) {
    if (!character.startsWith("\\x{")) {
      return character.codePointAt(0);
    }
    String digits = character.substring(3, character.length() - 1);
    // Only the last digits can count in a number that RE2/J will take.
    return Integer.parseInt(digits.substring(Math.max(0, digits.length() - 6)), 16);
  }
}
