package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;

/** Finds the columns of lines without a header, such as {@code ls -l}'s, by their blank gutters. */
final class Gutters {
  private Gutters() {}

  static List<Span> columns(List<Words> lines) {
    List<Span> columns = new ArrayList<>();
    for (Span region : new Coverage(lines).regions(1)) {
      int last = columns.size() - 1;
      if (last >= 0 && region.start() - columns.get(last).end() == 1 && !isColumn(region, lines)) {
        columns.set(last, columns.get(last).through(region));
      } else {
        columns.add(region);
      }
    }
    return columns;
  }

  /** Spaces inside cells line up by chance, but then few lines have a word at the region's edge. */
  private static boolean isColumn(Span region, List<Words> lines) {
    int left = 0;
    int right = 0;
    for (Words line : lines) {
      left += line.touches(new Span(region.start(), region.start() + 1)) ? 1 : 0;
      right += line.touches(new Span(region.end() - 1, region.end())) ? 1 : 0;
    }
    return 10 * Math.max(left, right) >= 9 * lines.size();
  }
}
