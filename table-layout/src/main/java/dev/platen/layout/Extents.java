package dev.platen.layout;

/** For each column, the widest line, and the longest ways before and after a decimal point. */
final class Extents {
  final int[] widest;
  final int[] widestWhole;
  final int[] longestTail;

  Extents(int columns) {
    widest = new int[columns];
    widestWhole = new int[columns];
    longestTail = new int[columns];
  }

  /** Adds a line that has no tail. */
  void add(int column, int width) {
    if (width > widestWhole[column]) {
      widest[column] = Math.max(widest[column], width);
      widestWhole[column] = width;
    }
  }

  void add(int column, int width, int tail) {
    if (width > widest[column]) {
      widest[column] = width;
    }
    if (width - tail > widestWhole[column]) {
      widestWhole[column] = width - tail;
    }
    if (tail > longestTail[column]) {
      longestTail[column] = tail;
    }
  }
}
