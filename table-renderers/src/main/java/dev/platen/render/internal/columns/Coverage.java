package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;

/** For each display cell, how many lines show something there. */
final class Coverage {
  private final int[] counts;

  Coverage(List<Words> lines) {
    int width = 0;
    for (Words line : lines) {
      width = Math.max(width, line.width());
    }
    counts = new int[width];
    for (Words line : lines) {
      for (int word = 0; word < line.count(); word++) {
        for (int cell = line.place(word).start(); cell < line.place(word).end(); cell++) {
          counts[cell]++;
        }
      }
    }
  }

  /** Returns the stretches that are parted by at least {@code gutter} cells that no line uses. */
  List<Span> regions(int gutter) {
    List<Span> regions = new ArrayList<>();
    int start = -1;
    int end = 0;
    for (int cell = 0; cell < counts.length; cell++) {
      if (counts[cell] > 0) {
        if (start >= 0 && cell - end >= gutter) {
          regions.add(new Span(start, end));
          start = -1;
        }
        start = start < 0 ? cell : start;
        end = cell + 1;
      }
    }
    if (start >= 0) {
      regions.add(new Span(start, end));
    }
    return regions;
  }

  /**
   * Returns the cell that parts two columns: one in the emptiest run between them. A later run wins
   * over an earlier one, which may be a space inside the left column's cells.
   */
  int cut(Span left, Span right) {
    int least = Integer.MAX_VALUE;
    for (int cell = left.end(); cell < right.start(); cell++) {
      least = Math.min(least, at(cell));
    }
    Span best = new Span(left.end(), left.end() + 1);
    int start = left.end();
    for (int cell = start; cell <= right.start(); cell++) {
      if (cell == right.start() || at(cell) != least) {
        if (cell - start >= Math.min(2, best.width())) {
          best = new Span(start, cell);
        }
        start = cell + 1;
      }
    }
    return best.end() == right.start() ? best.end() - 1 : best.start() + best.width() / 2;
  }

  private int at(int cell) {
    return cell < counts.length ? counts[cell] : 0;
  }
}
