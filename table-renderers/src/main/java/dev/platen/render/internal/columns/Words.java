package dev.platen.render.internal.columns;

import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Text;
import java.util.ArrayList;
import java.util.List;

/** The words of a line, and where a terminal shows each. */
final class Words {
  private static final int TAB_STOP = 8;

  private record Word(Span place, int from, int to) {}

  private final String line;
  private final List<Word> words = new ArrayList<>();

  Words(String line) {
    this.line = line;
    int cell = 0;
    int at = 0;
    while (at < line.length()) {
      if (isBlank(line.charAt(at))) {
        cell += line.charAt(at++) == '\t' ? TAB_STOP - cell % TAB_STOP : 1;
        continue;
      }
      int from = at;
      at = words.isEmpty() ? afterGuides(at) : at;
      while (at < line.length() && !isBlank(line.charAt(at))) {
        at++;
      }
      String word = line.substring(from, at);
      int width = DisplayWidth.of(word);
      if (width > 0 || !Text.strip(word).isEmpty()) {
        words.add(new Word(new Span(cell, cell + Math.max(width, 1)), from, at));
      }
      cell += width;
    }
  }

  /** The guides before a tree's branch, as findmnt and lsblk draw them, belong to its word. */
  private int afterGuides(int start) {
    int at = start;
    while (at < line.length() && "│| ".indexOf(line.charAt(at)) >= 0 && !isBranch(at)) {
      at++;
    }
    return isBranch(at) ? at : start;
  }

  private boolean isBranch(int at) {
    return line.startsWith("├─", at)
        || line.startsWith("└─", at)
        || line.startsWith("|-", at)
        || line.startsWith("`-", at);
  }

  /** Text that was copied from a web page is lined up with no-break spaces. */
  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u00a0';
  }

  String line() {
    return line;
  }

  int count() {
    return words.size();
  }

  /** Returns the cell after the last word. */
  int width() {
    return words.isEmpty() ? 0 : place(count() - 1).end();
  }

  Span place(int word) {
    return words.get(word).place();
  }

  /** Returns the blank cells before a word, which for the first is the indent. */
  int gapBefore(int word) {
    return place(word).start() - (word == 0 ? 0 : place(word - 1).end());
  }

  /** Returns the first word that ends after a cell, or the count. */
  int firstEndingAfter(int cell) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (place(middle).end() > cell) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  boolean touches(Span span) {
    int word = firstEndingAfter(span.start());
    return word < count() && place(word).overlaps(span);
  }

  /** Returns the line from one word through another, with the spaces between them. */
  String text(int first, int last) {
    return line.substring(words.get(first).from(), words.get(last).to());
  }

  /** Tells whether spaces were added to line a word up. */
  boolean isPadded() {
    for (int word = 0; word < count(); word++) {
      if (gapBefore(word) > (word == 0 ? 0 : 1)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a word is a number, a time or a date, which headers seldom hold. */
  boolean hasFigure() {
    for (int word = 0; word < count(); word++) {
      if (Figures.isFigure(Text.strip(text(word, word)))) {
        return true;
      }
    }
    return false;
  }
}
