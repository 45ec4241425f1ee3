package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the lines that are drawn between the rows of a table. */
final class Rules {
  /** How many lines may stand above a table's first rule. */
  static final int DEEPEST = 10;

  static final String BOX_BARS = "│┃║┆┇┊┋╎╏";

  private static final String STROKES = "-=─━═┄┅┈┉╌╍";

  private Rules() {}

  /** Returns the index of the first line that is only strokes, joints and spaces, or -1. */
  static int first(List<String> lines) {
    int passed = 0;
    for (int i = 0; i < lines.size() && passed <= DEEPEST; i++) {
      if (isRule(lines.get(i))) {
        return i;
      }
      passed += lines.get(i).isBlank() ? 0 : 1;
    }
    return -1;
  }

  static boolean isRule(String line) {
    boolean stroke = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      stroke |= isStroke(c);
      if (!isStroke(c) && !isJoint(c) && c != ':' && c != ' ') {
        return false;
      }
    }
    return stroke;
  }

  static boolean isStroke(char c) {
    return STROKES.indexOf(c) >= 0;
  }

  /** A joint is where a rule meets a bar. */
  static boolean isJoint(char c) {
    return c == '+' || c == '|' || (isBox(c) && !isStroke(c) && BOX_BARS.indexOf(c) < 0);
  }

  static boolean isBox(char c) {
    return c >= '\u2500' && c <= '\u257f';
  }

  /** Tells whether a rule belongs to a table with bars. That of {@code dpkg -l} does not. */
  static boolean hasJoints(String rule) {
    for (int i = 0; i < rule.length(); i++) {
      if (isJoint(rule.charAt(i))) {
        return !isDpkg(rule);
      }
    }
    return false;
  }

  /** Returns the columns that a rule without joints underlines. */
  static List<Span> spans(String rule) {
    Words strokes = new Words(isDpkg(rule) ? rule.replace('-', ' ') : rule);
    List<Span> spans = new ArrayList<>();
    for (int word = 0; word < strokes.count(); word++) {
      spans.add(strokes.place(word));
    }
    return spans;
  }

  /** Tells whether a line is what a database's shell prints under its table. */
  static boolean isRowCount(String line) {
    return line.contains(" row") && RowCount.PATTERN.matcher(line).matches();
  }

  private static boolean isDpkg(String rule) {
    return rule.startsWith("+++-=");
  }

  /** Holds the pattern, so that most runs never compile it. */
  private static final class RowCount {
    static final Pattern PATTERN =
        Pattern.compile("\\(\\d+ rows?( affected)?\\) *|\\d+ rows? in set\\b.*\\) *");
  }
}
