package dev.platen.layout.internal.value;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises dates, times and numbers by their look, so that wrapping leaves them whole. */
public final class DateText {
  private static final int LONGEST = 64;
  private static final String NAMES =
      " january february march april may june july august september october november december"
          + " monday tuesday wednesday thursday friday saturday sunday ";
  private static final Set<String> PARTICLES = Set.of("am", "pm", "a.m", "p.m", "at", "z");
  private static final Pattern FIGURES =
      Pattern.compile(
          "[-+(\\p{Sc}]*+\\d[-+\\d.,:/TZeE年月日時分秒]*+(?:st|nd|rd|th|[aApP][mM]|\\[[\\w/+-]++])?[%).,;]*+");
  private static final Pattern DAY = Pattern.compile("\\d++[-/.]\\d++[-/.]\\d");
  private static final Pattern ZONE = Pattern.compile("[A-Z]{1,3}T|UTC|(?:UTC|GMT)[-+][\\d:]++");

  private DateText() {}

  /** Tells whether a word is a number, a date or a time in figures, such as {@code 10:30:00.5Z}. */
  public static boolean isFigures(String word) {
    return word.length() <= LONGEST && FIGURES.matcher(word).matches();
  }

  /** Tells whether a whole text is one date or time, such as {@code Mon, 5 Jan 2026 10:30 UTC}. */
  public static boolean isDate(String text) {
    if (text.length() > LONGEST || !hasWordWithDigitFirst(text)) {
      return false;
    }
    int figures = 0;
    int days = 0;
    boolean dated = false;
    for (String word : text.split(" ", -1)) {
      if (word.isEmpty()) {
        continue;
      }
      if (isFigures(word)) {
        figures++;
        days += DAY.matcher(word).lookingAt() ? 1 : 0;
        dated |= word.indexOf(':') > 0 || word.indexOf('-') > 0 || word.indexOf('/') > 0;
      } else if (isName(word) || ZONE.matcher(word).matches()) {
        dated = true;
      } else {
        return false;
      }
    }
    return dated && figures > 0 && figures <= 5 && days <= 1;
  }

  /** Every date has one, and most other text is told from dates by this alone. */
  private static boolean hasWordWithDigitFirst(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isDigit(text.charAt(at)) && (at == 0 || text.charAt(at - 1) == ' ')) {
        return true;
      }
    }
    return false;
  }

  /** A month or a day can be cut short, to three letters or more. */
  private static boolean isName(String word) {
    boolean stop = word.endsWith(",") || word.endsWith(".");
    String name = word.substring(0, word.length() - (stop ? 1 : 0)).toLowerCase(Locale.ROOT);
    return PARTICLES.contains(name) || (name.length() >= 3 && NAMES.contains(" " + name));
  }
}
