package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Deals the words of a line out to columns whose places are known. The last takes the rest. */
final class Columns {
  /** The furthest that a long value is taken to have pushed the rest of its row. */
  private static final int LONGEST_PUSH = 256;

  private final List<Span> spans;
  private final boolean exact;

  /** The cell that follows each column but the last. */
  private final int[] cuts;

  /** Whether a column has one word in each row that is in place. */
  private final boolean[] oneWord;

  /**
   * Learns from some rows where the columns end.
   *
   * @param exact whether the spans are the columns' true places, as a rule shows them
   */
  Columns(List<Span> spans, List<Words> rows, boolean exact) {
    this.spans = spans;
    this.exact = exact;
    Coverage coverage = new Coverage(rows);
    cuts = new int[spans.size() - 1];
    for (int column = 0; column < cuts.length; column++) {
      cuts[column] = coverage.cut(spans.get(column), spans.get(column + 1));
    }
    oneWord = new boolean[spans.size()];
    Arrays.fill(oneWord, true);
    for (Words row : rows) {
      int[] owners = new int[row.count()];
      if (placeFrom(row, 0, 0, owners) == row.count()) {
        int[] words = wordCounts(owners);
        for (int column = 0; column < words.length; column++) {
          oneWord[column] &= words[column] == 1;
        }
      }
    }
  }

  int count() {
    return spans.size();
  }

  List<String> cells(Words line) {
    int[] owners = owners(line);
    List<String> cells = new ArrayList<>(Collections.nCopies(count(), ""));
    int first = 0;
    for (int word = 0; word < owners.length; word++) {
      if (word + 1 == owners.length || owners[word + 1] != owners[word]) {
        cells.set(owners[word], line.text(first, word));
        first = word + 1;
      }
    }
    return cells;
  }

  /** Returns 1 if a row bears the columns out, -1 if it speaks against them, and else 0. */
  int vote(Words row) {
    int[] owners = new int[row.count()];
    if (placeFrom(row, 0, 0, owners) == row.count()) {
      if (owners[0] == owners[owners.length - 1]) {
        return 0;
      }
      return hasGapInsideCell(row, owners) ? -1 : 1;
    }
    owners = owners(row);
    int flush = 0;
    int last = -1;
    for (int word = 0; word < owners.length; word++) {
      if (owners[word] != last) {
        flush += row.place(word).sharesEdge(spans.get(owners[word])) ? 1 : 0;
        last = owners[word];
      }
    }
    boolean full = last == cuts.length && count() > 2;
    if (full && flush > 1 && (3 * flush >= count() || row.count() == count())) {
      return 1;
    }
    return full && row.isPadded() ? 0 : -1;
  }

  /** Returns the column of each word. */
  private int[] owners(Words line) {
    int[] owners = new int[line.count()];
    int stray = placeFrom(line, 0, 0, owners);
    boolean inPlace = stray == owners.length;
    if (inPlace && (exact || !(hasGapInsideCell(line, owners) || cutsPhrase(line, owners)))) {
      return owners;
    }
    if (!inPlace) {
      owners[stray] = columnOfLongValue(line, stray, owners);
      if (dealOneEach(line, stray, owners)) {
        return owners;
      }
    }
    if (!splitAtGaps(line, owners) && !inPlace) {
      placePushed(line, stray, owners);
    }
    return owners;
  }

  /** Places words as if they stood further left, and returns the first that lies across a cut. */
  private int placeFrom(Words line, int first, int shift, int[] owners) {
    int column = first == 0 ? 0 : owners[first - 1];
    for (int word = first; word < owners.length; word++) {
      Span place = line.place(word);
      while (column < cuts.length && cuts[column] < place.start() - shift) {
        column++;
      }
      owners[word] = column;
      if (column < cuts.length && place.covers(cuts[column] + shift)) {
        return word;
      }
    }
    return owners.length;
  }

  private int columnOfLongValue(Words line, int word, int[] owners) {
    int column = owners[word];
    Span place = line.place(word);
    boolean taken = word > 0 && owners[word - 1] == column;
    boolean endsRight =
        place.end() == spans.get(column + 1).end() && !place.overlaps(spans.get(column));
    return endsRight || (taken && (oneWord[column] || line.gapBefore(word) > 1))
        ? column + 1
        : column;
  }

  /** Gives each later column one word, if that is what they hold in the other rows. */
  private boolean dealOneEach(Words line, int stray, int[] owners) {
    int from = owners[stray];
    for (int column = from; column < cuts.length; column++) {
      if (!oneWord[column]) {
        return false;
      }
    }
    if (line.count() - stray < cuts.length - from) {
      return false;
    }
    for (int word = stray; word < owners.length; word++) {
      owners[word] = Math.min(from + word - stray, cuts.length);
    }
    return true;
  }

  /** Parts the line at two spaces or more, if that gives each column a cell. */
  private boolean splitAtGaps(Words line, int[] owners) {
    int[] parts = new int[owners.length];
    for (int word = 1; word < parts.length; word++) {
      parts[word] = parts[word - 1] + (line.gapBefore(word) > 1 ? 1 : 0);
    }
    boolean fits = parts[parts.length - 1] == cuts.length;
    if (fits) {
      System.arraycopy(parts, 0, owners, 0, parts.length);
    }
    return fits;
  }

  /** Finds how far each long value pushed the words after it, and places them by that. */
  private void placePushed(Words line, int firstStray, int[] owners) {
    int stray = firstStray;
    while (stray + 1 < owners.length) {
      int column = owners[stray];
      int end = line.place(stray).end();
      int most = column < cuts.length ? Math.max(0, end - spans.get(column).end()) : 0;
      int best = 0;
      int bestScore = -1;
      for (int shift = 0; shift <= Math.min(most, LONGEST_PUSH); shift++) {
        int score = flushWords(line, stray + 1, shift, owners);
        if (score > bestScore) {
          best = shift;
          bestScore = score;
        }
      }
      stray = placeFrom(line, stray + 1, best, owners);
    }
  }

  /** Counts the words that then lie at their column's edge. One bonus is for placing them all. */
  private int flushWords(Words line, int first, int shift, int[] owners) {
    int placed = placeFrom(line, first, shift, owners);
    int score = placed == owners.length ? 1 : 0;
    for (int word = first; word < placed; word++) {
      Span place = line.place(word);
      Span moved = new Span(place.start() - shift, place.end() - shift);
      score += moved.sharesEdge(spans.get(owners[word])) ? 2 : 0;
    }
    return score;
  }

  private boolean hasGapInsideCell(Words line, int[] owners) {
    for (int word = 1; word < owners.length && owners[word] < cuts.length; word++) {
      if (owners[word] == owners[word - 1] && line.gapBefore(word) > 1) {
        return true;
      }
    }
    return false;
  }

  /** A long value of several words may have a space just where its column ends. */
  private boolean cutsPhrase(Words line, int[] owners) {
    for (int word = 1; word < owners.length; word++) {
      if (owners[word] != owners[word - 1]
          && line.gapBefore(word) == 1
          && !line.place(word).sharesEdge(spans.get(owners[word]))) {
        return true;
      }
    }
    return false;
  }

  private int[] wordCounts(int[] owners) {
    int[] counts = new int[count()];
    for (int owner : owners) {
      counts[owner]++;
    }
    return counts;
  }
}
