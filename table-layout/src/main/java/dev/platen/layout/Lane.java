package dev.platen.layout;

/** What all the bare cells of one column share. {@code tail} is the longest one in the column. */
record Lane(String bar, int padLeft, int room, int padRight, Align align, int tail) {
  /** Returns the cells from the bar on the left to the next. */
  int width() {
    return padLeft + room + padRight;
  }

  /** Returns the spaces between the bar and a text. */
  int before(int textWidth, int textTail) {
    return padLeft + align.spaceBefore(room - textWidth, Math.max(0, tail - textTail));
  }
}
