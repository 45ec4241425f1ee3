package dev.platen.render.internal.escape;

/** Keeps a spreadsheet from running text as a formula. */
public final class Formulas {
  /** Some spreadsheets take the full-width signs too. */
  private static final String STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

  private Formulas() {}

  /** Puts {@code '} before a formula. A signed number is none, and neither is a sign by itself. */
  public static String guard(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) <= ' ') {
      first++;
    }
    boolean formula =
        first + 1 < text.length()
            && STARTS.indexOf(text.charAt(first)) >= 0
            && !isSignedNumber(text, first);
    return formula ? "'" + text : text;
  }

  private static boolean isSignedNumber(String text, int sign) {
    if (text.charAt(sign) != '-' && text.charAt(sign) != '+') {
      return false;
    }
    boolean digits = false;
    for (int i = sign + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = true;
      } else if ((c == 'e' || c == 'E') && digits && i + 1 < text.length()) {
        i += "+-".indexOf(text.charAt(i + 1)) >= 0 ? 1 : 0;
      } else if (c != '.' && c != ',' && !(c == '%' && i + 1 == text.length())) {
        return false;
      }
    }
    return digits;
  }
}
