package dev.platen.render.internal.columns;

/** Tells numbers, times and dates from words. Headers seldom hold them. */
public final class Figures {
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
}
