package dev.platen.render.internal.signs;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Judges lines that have equally many words, of which always the same one holds the delimiters.
 * That word is a list in {@code eth0 UP,BROADCAST 1500}, but not in {@code New York,8 million}.
 */
final class WordLists {
  enum Verdict {
    WORDS,
    DOUBTFUL,
    FIELDS
  }

  private enum Letters {
    NONE,
    LOWER,
    UPPER,
    MIXED
  }

  private static final int FEWEST_WORDS = 3;

  /** Cells of so many words would hardly have the same number in each line. */
  private static final int MANY_WORDS = 5;

  private WordLists() {}

  /** Takes the words of each line that is not blank. */
  static Verdict judge(List<String[]> lines) {
    List<List<String>> rows = new ArrayList<>();
    Set<Integer> delimiterCounts = new HashSet<>();
    for (String[] words : withoutTitle(lines)) {
      rows.add(withoutRemark(words));
      delimiterCounts.add(items(String.join(" ", words)).length);
    }
    int column = listColumn(rows);
    Set<Letters> letters = column < 0 ? Set.of() : lettersOfItems(rows, column);
    if (letters.isEmpty()) {
      return Verdict.FIELDS;
    }
    int width = rows.get(0).size();
    if (delimiterCounts.size() > 1 && width >= FEWEST_WORDS) {
      return Verdict.WORDS;
    }
    // A list joins things of one sort. Neighbouring cells, or a header and its cells, differ.
    if (letters.size() > 1) {
      return Verdict.FIELDS;
    }
    boolean oneCase = letters.contains(Letters.LOWER) || letters.contains(Letters.UPPER);
    boolean many = rows.size() > 1 && width >= MANY_WORDS && !letters.contains(Letters.MIXED);
    if (many || (oneCase && width >= FEWEST_WORDS && areFromAProgram(rows, column))) {
      return Verdict.WORDS;
    }
    return rows.size() > 1 ? Verdict.DOUBTFUL : Verdict.FIELDS;
  }

  /** Drops a first line such as the "Listing..." of {@code apt list}. */
  private static List<String[]> withoutTitle(List<String[]> lines) {
    boolean titled =
        lines.size() > 1
            && !DelimiterSigns.hasDelimiter(String.join(" ", lines.get(0)))
            && withoutRemark(lines.get(0)).size() != withoutRemark(lines.get(1)).size();
    return titled ? lines.subList(1, lines.size()) : lines;
  }

  /** Drops the empty words of padding, and a last remark such as {@code [installed]}. */
  private static List<String> withoutRemark(String[] words) {
    boolean closed = words[words.length - 1].endsWith("]");
    List<String> kept = new ArrayList<>();
    for (int at = 0; at < words.length; at++) {
      if (closed && at > 0 && words[at].startsWith("[") && closesLast(words, at)) {
        break;
      } else if (!words[at].isEmpty()) {
        kept.add(words[at]);
      }
    }
    return kept;
  }

  private static boolean closesLast(String[] words, int from) {
    String rest = String.join(" ", List.of(words).subList(from, words.length));
    return rest.indexOf(']') == rest.length() - 1;
  }

  /** Returns the place of the one word that has delimiters, or -1 if the rows do not agree. */
  private static int listColumn(List<List<String>> rows) {
    int found = -1;
    for (List<String> words : rows) {
      if (words.size() != rows.get(0).size()) {
        return -1;
      }
      for (int column = 0; column < words.size(); column++) {
        boolean list = DelimiterSigns.hasDelimiter(words.get(column));
        if (words.get(column).indexOf('"') >= 0 || (list && found >= 0 && found != column)) {
          return -1;
        }
        found = list ? column : found;
      }
    }
    return found;
  }

  /** Returns no letters if an item is empty: then a delimiter stands beside a space. */
  private static Set<Letters> lettersOfItems(List<List<String>> rows, int column) {
    Set<Letters> letters = EnumSet.noneOf(Letters.class);
    for (List<String> words : rows) {
      for (String item : items(words.get(column))) {
        if (item.isEmpty()) {
          return Set.of();
        }
        letters.add(letters(item));
      }
    }
    return letters;
  }

  /** The first line has digits, so it is no header, and some word is a name such as eth0 or a/b. */
  private static boolean areFromAProgram(List<List<String>> rows, int column) {
    boolean digits = false;
    for (int other = 0; other < rows.get(0).size(); other++) {
      boolean inEachRow = other != column;
      for (List<String> words : rows) {
        inEachRow &= hasAny(words.get(other), "0123456789");
      }
      digits |= inEachRow;
    }
    for (List<String> words : rows) {
      for (String word : words) {
        if (letters(word) != Letters.NONE && hasAny(word, "0123456789/_=")) {
          return digits;
        }
      }
    }
    return false;
  }

  private static String[] items(String word) {
    return word.replace(';', ',').replace('|', ',').split(",", -1);
  }

  private static Letters letters(String word) {
    boolean lower = !word.equals(word.toUpperCase(Locale.ROOT));
    boolean upper = !word.equals(word.toLowerCase(Locale.ROOT));
    if (lower) {
      return upper ? Letters.MIXED : Letters.LOWER;
    }
    return upper ? Letters.UPPER : Letters.NONE;
  }

  private static boolean hasAny(String word, String characters) {
    for (int i = 0; i < word.length(); i++) {
      if (characters.indexOf(word.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
