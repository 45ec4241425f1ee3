package dev.platen.render.internal.columns;

/** Tells numbers, times and dates from words. Headers seldom hold them. */
public final class Figures {
  private static final int LONGEST_UNIT = 3;

  private Figures() {}

  public static boolean isFigure(String word) {
    boolean digit = false;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      digit |= c >= '0' && c <= '9';
      if ((c < '0' || c > '9') && ".,:-+/%".indexOf(c) < 0) {
        return false;
      }
    }
    return digit;
  }

  /** Tells whether a word is a figure with a currency before it or a short unit after it. */
  public static boolean hasUnit(String word) {
    boolean currency =
        !word.isEmpty() && Character.getType(word.charAt(0)) == Character.CURRENCY_SYMBOL;
    int end = word.length();
    while (end > 0
        && word.length() - end < LONGEST_UNIT
        && Character.isLetter(word.charAt(end - 1))) {
      end--;
    }
    return (currency || end < word.length()) && isFigure(word.substring(currency ? 1 : 0, end));
  }
}
