package dev.platen.layout;

/** The things that a {@link Style} can say, apart from its attributes. */
enum Setting {
  COLOR,
  BACKGROUND,
  LINK,
  CSS_CLASS,
  BAND,
  ALIGN,
  TEXT_ALIGN,
  NUMBER_ALIGN,
  VERTICAL_ALIGN,
  PAD_TOP,
  PAD_RIGHT,
  PAD_BOTTOM,
  PAD_LEFT,
  PAD_CHAR_TOP,
  PAD_CHAR_RIGHT,
  PAD_CHAR_BOTTOM,
  PAD_CHAR_LEFT,
  TRAILING_FILL,
  FILL_CHAR,
  PREFIX,
  SUFFIX,
  MIN_WIDTH,
  MAX_WIDTH,
  WIDTH_SHARE,
  PRIORITY,
  /** A {@link Truncation}, false for wrapping, or true for neither. */
  TRUNCATION,
  BREAK_LONG_WORDS,
  BREAK_ON_HYPHENS,
  PRESERVE_WHITESPACE,
  TRIM_LINES,
  DETECT_NUMBERS,
  /** Goes with detection, except that a format cannot turn it off. */
  WHOLE_NUMBERS,
  FLOAT_FORMAT,
  INTEGER_FORMAT,
  MISSING,
  LETTER_CASE,
  MERGE,
  FORMATTERS,
  /** The lines before a node of a {@link Tree}. They widen the left padding. */
  GUIDE,
  BORDER_GLYPH,
  BORDER_COLOR,
  BORDER_BACKGROUND;

  private static final int EDGES = 8;

  /** The length of a style's array. The three settings of the border have a slot for each edge. */
  static final int SLOTS = BORDER_GLYPH.slot() + 3 * EDGES;

  @SuppressWarnings("EnumOrdinal") // Slots live only in memory.
  int slot() {
    return ordinal();
  }

  /** Returns the slot as a member of a set. A long has room for all of them. */
  long bit() {
    return 1L << slot();
  }

  @SuppressWarnings("EnumOrdinal")
  int slot(Edge edge) {
    return BORDER_GLYPH.slot() + (slot() - BORDER_GLYPH.slot()) * EDGES + edge.ordinal();
  }
}
