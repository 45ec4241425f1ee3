package dev.platen.functions.internal.text;

/** Finds the words of an identifier, and writes them in another convention. */
public final class Identifiers {
  private enum Sort {
    CONNECTOR,
    PUNCTUATION,
    CAPITAL,
    LETTER,
    NUMBER,
    OTHER
  }

  private Identifiers() {}

  /**
   * Joins words in PascalCase. One connector between two words is dropped, and of the capitals that
   * start a word only the first stays one.
   */
  public static String pascal(int[] points) {
    var out = new StringBuilder();
    boolean seenWord = false;
    boolean inCapitals = false;
    for (int i = 0; i < points.length; i++) {
      int point = points[i];
      if (isConnector(point)) {
        if (!seenWord || i + 1 == points.length || isConnector(points[i + 1])) {
          out.appendCodePoint(point);
        }
      } else if (i == 0 || isConnector(points[i - 1])) {
        seenWord = true;
        inCapitals = Runes.isUpper(point);
        out.appendCodePoint(Character.toUpperCase(point));
      } else {
        inCapitals &= Runes.isUpper(point);
        out.appendCodePoint(inCapitals ? Character.toLowerCase(point) : point);
      }
    }
    return out.toString();
  }

  /** A number ends the word before it ("top10"), unless letters follow it ("base_64url"). */
  public static String separated(int[] points, char connector) {
    var out = new StringBuilder();
    boolean afterWord = false;
    for (int start = 0, end; start < points.length; start = end) {
      Sort sort = sortAt(points, start);
      end = wordEnd(points, start);
      boolean isWord = sort != Sort.CONNECTOR && sort != Sort.PUNCTUATION;
      boolean isSuffix = sort == Sort.NUMBER && sortAt(points, end) != Sort.LETTER;
      while (sort == Sort.NUMBER
          && (sortAt(points, end) == Sort.LETTER || sortAt(points, end) == Sort.NUMBER)) {
        end++;
      }
      if (afterWord && isWord && !isSuffix) {
        out.append(connector);
      }
      for (int i = start; i < end; i++) {
        int point = Runes.isUpper(points[i]) ? Character.toLowerCase(points[i]) : points[i];
        out.appendCodePoint(sort == Sort.CONNECTOR ? connector : point);
      }
      afterWord = isWord;
    }
    return out.toString();
  }

  private static int wordEnd(int[] points, int start) {
    Sort sort = sortAt(points, start);
    int end = runEnd(points, start, sort);
    if (sort != Sort.CAPITAL || sortAt(points, end) != Sort.LETTER) {
      return end;
    }
    // The last capital of "XMLParser" starts the next word.
    return end - start > 1 ? end - 1 : runEnd(points, end, Sort.LETTER);
  }

  private static int runEnd(int[] points, int start, Sort sort) {
    int end = start;
    while (end < points.length
        && (sort == Sort.PUNCTUATION ? isPunctuation(points[end]) : sortAt(points, end) == sort)) {
      end++;
    }
    return end;
  }

  private static Sort sortAt(int[] points, int at) {
    int point = at < points.length ? points[at] : ' ';
    if (isConnector(point)) {
      return Sort.CONNECTOR;
    } else if (isPunctuation(point)) {
      return Sort.PUNCTUATION;
    } else if (Runes.isUpper(point)) {
      return Sort.CAPITAL;
    } else if (Character.isLetter(point) && !isCommonIdeograph(point)) {
      return Sort.LETTER;
    }
    return switch (Character.getType(point)) {
      case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER ->
          Sort.NUMBER;
      default -> Sort.OTHER;
    };
  }

  private static boolean isCommonIdeograph(int point) {
    return (point >= 0x3400 && point <= 0x4D85)
        || (point >= 0x4E00 && point <= 0x9FCC)
        || (point >= 0x20000 && point <= 0x2B81D);
  }

  private static boolean isConnector(int point) {
    return point == '-' || point == '_' || Runes.isSpace(point);
  }

  private static boolean isPunctuation(int point) {
    return switch (Character.getType(point)) {
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          true;
      default -> false;
    };
  }
}
