package dev.platen.layout.internal.text;

/** What clustering and measuring need to know of a code point, packed in 16 bits and cached. */
final class CodePoints {
  // The low four bits: the Grapheme_Cluster_Break class, with Extended_Pictographic as one more.
  static final int OTHER = 0;
  static final int CONTROL = 1;
  static final int EXTEND = 2;
  static final int JOINER = 3;
  static final int SPACING_MARK = 4;
  static final int PREPEND = 5;
  static final int REGIONAL = 6;
  static final int PICTOGRAPH = 7;
  static final int HANGUL_L = 8;
  static final int HANGUL_V = 9;
  static final int HANGUL_T = 10;
  static final int HANGUL_LV = 11;
  static final int HANGUL_LVT = 12;
  static final int KIND = 0xF;

  static final int WIDTH_SHIFT = 4;
  static final int EMOJI = 1 << 6;
  static final int EMOJI_BY_DEFAULT = 1 << 7;
  static final int SKIN_TONE = 1 << 8;
  static final int CONSONANT = 1 << 9;
  static final int LINKER = 1 << 10;
  static final int CONJUNCT_EXTEND = 1 << 11;
  static final int AMBIGUOUS = 1 << 12;

  private static final int SELF_CONTAINED_KINDS =
      1 << OTHER | 1 << PICTOGRAPH | 1 << HANGUL_LV | 1 << HANGUL_LVT;
  private static final int KNOWN = 1 << 15;
  private static final int FIRST_SYLLABLE = 0xAC00;
  private static final int FINALS = 28;

  // A run in the table is its start, a colon, its properties and a space.
  private static final int START_DIGITS = 6;
  private static final int PROPERTY_DIGITS = 4;
  private static final int RUN_LENGTH = START_DIGITS + PROPERTY_DIGITS + 2;

  // Threads may race to fill an entry: all write the same value, and a char is written whole.
  private static final char[] CACHE = new char[0x20000];

  private CodePoints() {}

  static int properties(int codePoint) {
    if (codePoint >= CACHE.length) {
      return runOf(codePoint);
    }
    int cached = CACHE[codePoint];
    if (cached == 0) {
      cached = lookUp(codePoint) | KNOWN;
      CACHE[codePoint] = (char) cached;
    }
    return cached;
  }

  static int width(int properties) {
    return (properties >> WIDTH_SHIFT) & 3;
  }

  /** Tells whether a cluster always ends between two code points of this sort. */
  static boolean standsAlone(int properties) {
    return (SELF_CONTAINED_KINDS >> (properties & KIND) & 1) != 0 && (properties & LINKER) == 0;
  }

  static boolean isAmbiguous(int codePoint) {
    return (properties(codePoint) & AMBIGUOUS) != 0;
  }

  /** Hangul syllables alternate between two kinds by a rule, which spares the table 800 runs. */
  private static int lookUp(int codePoint) {
    int found = runOf(codePoint);
    boolean hasFinal = (found & KIND) == HANGUL_LV && (codePoint - FIRST_SYLLABLE) % FINALS != 0;
    return hasFinal ? (found & ~KIND) | HANGUL_LVT : found;
  }

  /** Searches the table's text as it is, so that nothing has to be decoded at start-up. */
  private static int runOf(int codePoint) {
    String runs = UnicodeTable.RUNS;
    int low = 0;
    int high = runs.length() / RUN_LENGTH - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (hex(runs, middle * RUN_LENGTH, START_DIGITS) <= codePoint) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return hex(runs, low * RUN_LENGTH + START_DIGITS + 1, PROPERTY_DIGITS);
  }

  private static int hex(String text, int start, int digits) {
    int value = 0;
    for (int at = start; at < start + digits; at++) {
      char c = text.charAt(at);
      value = value << 4 | (c <= '9' ? c - '0' : c - 'A' + 10);
    }
    return value;
  }
}
