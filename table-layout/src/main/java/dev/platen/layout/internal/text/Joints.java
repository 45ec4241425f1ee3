package dev.platen.layout.internal.text;

/**
 * Finds where a word that is wider than its line reads best when broken, as a path or an address.
 */
final class Joints {
  private static final String MAJOR = "-/\\";
  private static final String MINOR = "_.,;:=&?|@+";

  /** A major joint is taken over a later minor one, if that wastes no more than this. */
  private static final int REACH = 16;

  private Joints() {}

  /**
   * Returns the best place for a break after {@code start} and up to {@code cut}, or else start.
   */
  static int last(String word, int start, int cut) {
    int minor = start;
    int inNumber = start;
    for (int at = cut; at > start && (minor == start || cut - at <= REACH); at--) {
      char before = word.charAt(at - 1);
      boolean major =
          MAJOR.indexOf(before) >= 0
              || (before >= Wrapper.FIRST_UNSPACED && word.charAt(at) <= '~');
      if (!(major || MINOR.indexOf(before) >= 0) || !Character.isLetterOrDigit(word.charAt(at))) {
        continue;
      }
      if (isInNumber(word, at)) {
        inNumber = Math.max(inNumber, at);
      } else if (major) {
        return at;
      } else {
        minor = Math.max(minor, at);
      }
    }
    return minor > start ? minor : inNumber;
  }

  /** The parts of a date, a time or a version belong together. */
  private static boolean isInNumber(String word, int at) {
    return at >= 2 && Character.isDigit(word.charAt(at - 2)) && Character.isDigit(word.charAt(at));
  }
}
