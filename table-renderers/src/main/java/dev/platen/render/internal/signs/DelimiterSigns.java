package dev.platen.render.internal.signs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The signs that commas and other delimiters in a text do not part its columns. */
public final class DelimiterSigns {
  private static final String DELIMITERS = ",;|\t";

  private static final int WORDS_IN_A_CLAUSE = 3;

  private DelimiterSigns() {}

  /** Tells whether the lines are words, some of which happen to hold a delimiter. */
  public static boolean areInsideWords(List<String> lines) {
    List<String[]> rows = words(lines);
    return !rows.isEmpty()
        && (areEnclosed(rows)
            || areMostlyBracketed(rows)
            || WordLists.judge(rows) == WordLists.Verdict.WORDS
            || areSentences(rows));
  }

  /** Tells whether lines that are taken for CSV make as much sense as words. */
  public static boolean mayBeInsideWords(List<String> lines) {
    return WordLists.judge(words(lines)) == WordLists.Verdict.DOUBTFUL;
  }

  /** Returns the words of each line, or no lines if a tab or a line without spaces shows fields. */
  private static List<String[]> words(List<String> lines) {
    List<String[]> rows = new ArrayList<>();
    for (String line : lines) {
      String[] words = line.strip().split(" ", -1);
      if (line.indexOf('\t') >= 0 || (words.length == 1 && hasDelimiter(line))) {
        return List.of();
      }
      if (!line.isBlank()) {
        rows.add(words);
      }
    }
    return rows;
  }

  /** As in a log of messages: commas end words, far apart, and lines have different numbers. */
  private static boolean areSentences(List<String[]> rows) {
    Set<Integer> commaCounts = new HashSet<>();
    int spare = 0;
    for (String[] words : rows) {
      int commas = 0;
      for (String word : words) {
        int end = word.length() - (word.endsWith(",") ? 1 : 0);
        if (hasDelimiter(word.substring(0, end)) || word.indexOf('"') >= 0) {
          return false;
        }
        commas += word.length() - end;
        spare += word.isEmpty() ? 0 : 1;
      }
      commaCounts.add(commas);
      spare -= WORDS_IN_A_CLAUSE * (commas + 1);
    }
    return commaCounts.size() > 1 && spare >= 0;
  }

  /** As in {@code (rw,nosuid)}, {@code 1,200} and the {@code 10:00:00,123} of a log. */
  private static boolean areEnclosed(List<String[]> rows) {
    for (String[] words : rows) {
      int depth = 0;
      for (String word : words) {
        for (int i = 0; i < word.length(); i++) {
          char c = word.charAt(i);
          depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
          if (depth <= 0 && isDelimiter(c) && !Figure.PATTERN.matcher(word).matches()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** As in {@code mount}: brackets hold the commas, though a few paths have one too. */
  private static boolean areMostlyBracketed(List<String[]> rows) {
    int balance = 0;
    for (int row = 0; row < rows.size(); row++) {
      String line = String.join(" ", rows.get(row));
      String outside = withoutBrackets(line);
      if (!hasDelimiter(outside)) {
        balance += hasDelimiter(line) ? 1 : 0;
      } else if (row == 0 && outside.length() == line.length()) {
        return false;
      } else {
        balance--;
      }
    }
    return balance > 0;
  }

  private static String withoutBrackets(String line) {
    StringBuilder outside = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      int kind = "([{<".indexOf(line.charAt(at));
      int end = kind < 0 ? -1 : line.indexOf(")]}>".charAt(kind), at);
      if (end < 0) {
        outside.append(line.charAt(at));
      } else {
        at = end;
      }
    }
    return outside.toString();
  }

  /** Tells whether one of the first two lines lines words up between its delimiters. */
  public static boolean hasPaddingInsideFields(List<String> lines) {
    int seen = 0;
    for (String line : lines) {
      if (line.isBlank()) {
        continue;
      }
      String bare = line.strip();
      for (int at = bare.indexOf("  "); at > 0; at = bare.indexOf("  ", at)) {
        char before = bare.charAt(at - 1);
        while (bare.charAt(at) == ' ') {
          at++;
        }
        if (!isDelimiter(before) && !isDelimiter(bare.charAt(at)) && bare.indexOf('\t') < 0) {
          return true;
        }
      }
      if (hasDelimiter(line) || ++seen == 2) {
        break;
      }
    }
    return false;
  }

  static boolean hasDelimiter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isDelimiter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDelimiter(char c) {
    return DELIMITERS.indexOf(c) >= 0;
  }

  /** Holds the pattern, so that most runs never compile it. */
  private static final class Figure {
    static final Pattern PATTERN =
        Pattern.compile("[-+\\p{Sc}]?\\d{1,3}(,\\d{3})++(\\.\\d+)?|\\d\\d:\\d\\d:\\d\\d,\\d{3}");
  }
}
