package dev.platen.render.internal.columns;

/** A stretch of a line in display cells, from {@code start} up to {@code end}. */
record Span(int start, int end) {
  int width() {
    return end - start;
  }

  boolean covers(int cell) {
    return start <= cell && cell < end;
  }

  boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }

  boolean sharesEdge(Span other) {
    return start == other.start || end == other.end;
  }

  Span through(Span last) {
    return new Span(start, last.end);
  }
}
