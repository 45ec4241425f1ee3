package dev.platen.render.internal.pairs;

import org.jspecify.annotations.Nullable;

/**
 * A line that gives a variable its value.
 *
 * @param rest what follows the equals sign
 */
public record Assignment(String name, String rest) {
  private static final String[] KEYWORDS = {"export ", "declare -x "};

  /** Returns the assignment that a line is, or null. */
  public static @Nullable Assignment of(String line) {
    String text = line.stripLeading();
    for (String keyword : KEYWORDS) {
      text = text.startsWith(keyword) ? text.substring(keyword.length()) : text;
    }
    int equals = text.indexOf('=');
    String name = equals < 0 ? "" : text.substring(0, equals).strip();
    return isName(name) ? new Assignment(name, text.substring(equals + 1)) : null;
  }

  /** Tells whether a word could name a variable or a log's field. */
  public static boolean isName(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Character.isLetterOrDigit(word.charAt(i)) && "_.-@/".indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return !word.isEmpty() && word.charAt(0) != '-';
  }
}
