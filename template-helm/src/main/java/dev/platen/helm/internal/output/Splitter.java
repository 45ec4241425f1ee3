package dev.platen.helm.internal.output;

import dev.platen.helm.internal.base.Text;
import java.util.ArrayList;
import java.util.List;

/** Cuts text at each line that starts with three dashes, as Helm does. It does not read YAML. */
final class Splitter {
  private static final String DASHES = "---";

  private Splitter() {}

  /** Returns the pieces that are not blank. Only in Helm 4 does the last keep its white space. */
  static List<String> split(String whole, boolean helm3) {
    String text = Text.trimStart(whole);
    var pieces = new ArrayList<String>();
    int start = text.startsWith(DASHES) ? afterBlanks(text, DASHES.length()) : 0;
    while (true) {
      int cut = text.indexOf("\n" + DASHES, start);
      int end = cut < 0 ? text.length() : cut;
      while (cut >= 0 && end > start && isBlank(text.charAt(end - 1))) {
        end--;
      }
      String piece = Text.trimStart(text.substring(start, end));
      if (!piece.isEmpty()) {
        pieces.add(helm3 ? Text.trimEnd(piece) : piece);
      }
      if (cut < 0) {
        return pieces;
      }
      start = afterBlanks(text, cut + 1 + DASHES.length());
    }
  }

  private static int afterBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
  }
}
