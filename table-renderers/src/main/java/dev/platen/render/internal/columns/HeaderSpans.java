package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the columns that a header names. Two spaces always part two names. One space may lie inside
 * a name ({@code Mounted on}) or between two ({@code TIME COMMAND}), and the rows show which.
 */
final class HeaderSpans {
  /** What the rows have under one space of the header. */
  private enum Below {
    /** Words on both sides, with padding: two columns. */
    PADDING,
    /** Words on both sides, one space apart. */
    SPACE,
    /** A word that runs through: one column. */
    WORD,
    NOTHING
  }

  /** A word that runs through outweighs this many rows that have a space there. */
  private static final int WORD_WEIGHT = 10;

  private final Words header;
  private final List<Words> rows;
  private final List<Span> regions;

  private HeaderSpans(Words header, List<Words> rows) {
    this.header = header;
    this.rows = rows;
    List<Words> all = new ArrayList<>(rows);
    all.add(header);
    regions = new Coverage(all).regions(2);
  }

  static List<Span> of(Words header, List<Words> rows) {
    HeaderSpans finder = new HeaderSpans(header, rows);
    return finder.withNameless(finder.named());
  }

  private List<Span> named() {
    Below[] below = new Below[header.count()];
    boolean tight = false;
    boolean wideGap = false;
    for (int word = 1; word < below.length; word++) {
      wideGap |= header.gapBefore(word) > 1;
      below[word] = header.gapBefore(word) > 1 ? Below.NOTHING : below(word);
      tight |= below[word] == Below.PADDING;
    }
    List<Span> spans = new ArrayList<>(List.of(header.place(0)));
    for (int word = 1; word < below.length; word++) {
      boolean parts =
          switch (below[word]) {
            case PADDING -> true;
            case SPACE -> tight || !wideGap;
            case WORD -> false;
            case NOTHING -> header.gapBefore(word) > 1 || (tight && !continuesName(word));
          };
      Span place = header.place(word);
      spans.add(parts ? place : spans.remove(spans.size() - 1).through(place));
    }
    return spans;
  }

  /** As the "on" of "Mounted on" does. */
  private boolean continuesName(int word) {
    return isLowerCase(word) && !isLowerCase(word - 1);
  }

  private boolean isLowerCase(int word) {
    return Character.isLowerCase(header.text(word, word).charAt(0));
  }

  private Below below(int word) {
    Span left = header.place(word - 1);
    Span right = header.place(word);
    Span region = regionOf(left);
    int names = countIn(header, region);
    int through = 0;
    int apart = 0;
    int farApart = 0;
    boolean padded = false;
    for (Words row : rows) {
      int next = row.firstEndingAfter(left.end());
      if (next == row.count()) {
        continue;
      }
      Span place = row.place(next);
      if (place.covers(left.end())) {
        // A row with a word for each name was only pushed along by a long value.
        boolean pushed = countIn(row, region) >= names || row.count() == header.count();
        through += !pushed && meetsHeader(place) ? 1 : 0;
      } else if (next > 0 && row.place(next - 1).overlaps(left) && place.overlaps(right)) {
        apart++;
        farApart += row.gapBefore(next) > 1 ? 1 : 0;
        padded |= place.sharesEdge(right) && isPadded(row, next, left);
      }
    }
    if (2 * farApart > rows.size()) {
      // Values need not touch their name's edge: macOS's df centres some.
      return Below.PADDING;
    }
    if (apart == 0 || through * WORD_WEIGHT >= apart) {
      return through > 0 ? Below.WORD : Below.NOTHING;
    }
    return padded ? Below.PADDING : Below.SPACE;
  }

  /** A number that ends under its name is aligned to the right, and so counts as padded. */
  private static boolean isPadded(Words row, int next, Span leftName) {
    return row.gapBefore(next) > 1
        || (row.place(next - 1).end() == leftName.end()
            && (row.gapBefore(next - 1) > 1 || next == 1)
            && isMeasure(row.text(next - 1, next - 1)));
  }

  private static boolean isMeasure(String word) {
    return Figures.isFigure(word) || Figures.hasUnit(word);
  }

  private boolean meetsHeader(Span place) {
    for (int word = header.firstEndingAfter(place.start());
        word < header.count() && header.place(word).overlaps(place);
        word++) {
      if (header.place(word).sharesEdge(place)) {
        return true;
      }
    }
    return false;
  }

  private Span regionOf(Span name) {
    for (Span region : regions) {
      if (region.overlaps(name)) {
        return region;
      }
    }
    return name;
  }

  private static int countIn(Words line, Span region) {
    return line.firstEndingAfter(region.end()) - line.firstEndingAfter(region.start());
  }

  /** Adds the columns that the header leaves blank, such as the first one of {@code free}. */
  private List<Span> withNameless(List<Span> named) {
    List<Span> spans = new ArrayList<>();
    int next = 0;
    for (Span name : named) {
      for (; next < regions.size() && regions.get(next).end() <= name.start(); next++) {
        Span region = regions.get(next);
        if (!header.touches(region) && (spans.isEmpty() || isMostlyFilled(region))) {
          spans.add(region);
        }
      }
      if (spans.isEmpty()) {
        addCloseFirstColumn(name, spans);
      }
      spans.add(name);
    }
    return spans;
  }

  /** One space is enough if every row starts its next word under the first name. */
  private void addCloseFirstColumn(Span name, List<Span> spans) {
    boolean any = false;
    for (Words row : rows) {
      int next = row.firstEndingAfter(name.start() - 1);
      if (next < row.count() && row.place(next).start() != name.start()) {
        return;
      }
      any |= next > 0;
    }
    if (any && name.start() > 1) {
      spans.add(new Span(0, name.start() - 1));
    }
  }

  private boolean isMostlyFilled(Span region) {
    int filled = 0;
    for (Words row : rows) {
      filled += row.touches(region) ? 1 : 0;
    }
    return 2 * filled > rows.size();
  }
}
