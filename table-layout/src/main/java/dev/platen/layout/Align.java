package dev.platen.layout;

/** Where text stands between the sides of its cell. */
public enum Align {
  /** Against the left side. */
  LEFT,
  /** In the middle; an odd cell of space goes to the right. */
  CENTER,
  /** Against the right side. */
  RIGHT,
  /** To the right, with the column's decimal points one below the other. */
  DECIMAL,
  /** Nowhere: no spaces are added or dropped, so the cells after it do not line up. */
  NONE;

  /** Returns how much of a cell's slack goes before its text. */
  int spaceBefore(int slack, int pointSpace) {
    if (this == LEFT || this == NONE || slack <= 0) {
      return 0;
    }
    return this == CENTER ? slack / 2 : Math.max(0, slack - pointSpace);
  }
}
