package dev.platen.render.internal.escape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A text being escaped, with the questions that markup languages ask about a position in it. */
final class Scan {
  /** Gives the replacement for the character at an index, or null to keep it. */
  @FunctionalInterface
  interface Rule {
    @Nullable String replacement(Scan text, int at);
  }

  private static final int UNKNOWN = -2;
  private static final int LONGEST_ENTITY = 34;

  private final String text;
  // Looking ahead from every mark would be quadratic, so each answer is kept by ASCII character.
  private int @Nullable [] lastIndex;
  private int @Nullable [] lastCloser;

  Scan(String text) {
    this.text = text;
  }

  /** Applies a rule to each ASCII punctuation mark and line break. */
  static String escape(String text, Rule rule) {
    return escape(null, text, 0, text.length(), rule);
  }

  /** Escapes a part of the text, while the rule still sees all of it. */
  String escape(int from, int to, Rule rule) {
    return escape(this, text, from, to, rule);
  }

  private static String escape(@Nullable Scan scan, String text, int from, int to, Rule rule) {
    StringBuilder out = null;
    int copied = from;
    for (int at = from; at < to; at++) {
      if (!isPunctuation(text.charAt(at)) && text.charAt(at) != '\n') {
        continue;
      }
      scan = scan == null ? new Scan(text) : scan;
      String replacement = rule.replacement(scan, at);
      if (replacement != null) {
        out = out == null ? new StringBuilder(to - from + 16) : out;
        out.append(text, copied, at).append(replacement);
        copied = at + 1;
      }
    }
    return out == null ? text.substring(from, to) : out.append(text, copied, to).toString();
  }

  static boolean isPunctuation(char c) {
    return c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
  }

  /** Returns a character, or a line break for an index outside the text. */
  char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  boolean startsWith(String prefix, int index) {
    return text.startsWith(prefix, index);
  }

  /** Tells whether a word, in any case, ends just before an index. */
  boolean endsWord(String word, int index) {
    int start = index - word.length();
    return text.regionMatches(true, start, word, 0, word.length()) && !isAlphanumeric(start - 1);
  }

  boolean isLineStart(int index) {
    return at(index - 1) == '\n';
  }

  boolean isSpace(int index) {
    return at(index) == ' ' || at(index) == '\n';
  }

  /** Only ASCII counts, since parsers disagree on the rest. */
  boolean isAlphanumeric(int index) {
    return at(index) < 128 && Character.isLetterOrDigit(at(index));
  }

  boolean isDoubled(int index) {
    return at(index + 1) == at(index) || at(index - 1) == at(index);
  }

  boolean hasLater(char c, int index) {
    lastIndex = lastIndex == null ? unknownAnswers() : lastIndex;
    if (lastIndex[c] == UNKNOWN) {
      lastIndex[c] = text.lastIndexOf(c);
    }
    return lastIndex[c] > index;
  }

  /** Tells whether a mark starts a word and a later one ends a word, as in {@code *a b*}. */
  boolean opensPair(int index) {
    char mark = at(index);
    if (isAlphanumeric(index - 1) || isSpace(index + 1)) {
      return false;
    }
    lastCloser = lastCloser == null ? unknownAnswers() : lastCloser;
    if (lastCloser[mark] == UNKNOWN) {
      int closer = text.lastIndexOf(mark);
      while (closer >= 0 && (isSpace(closer - 1) || isAlphanumeric(closer + 1))) {
        closer = text.lastIndexOf(mark, closer - 1);
      }
      lastCloser[mark] = closer;
    }
    return lastCloser[mark] > index + 1;
  }

  private static int[] unknownAnswers() {
    int[] answers = new int[128];
    Arrays.fill(answers, UNKNOWN);
    return answers;
  }

  /** Tells whether an ampersand starts a character reference. */
  boolean startsEntity(int index) {
    int start = at(index + 1) == '#' ? index + 2 : index + 1;
    int end = start;
    while (end - start < LONGEST_ENTITY && isAlphanumeric(end)) {
      end++;
    }
    return end > start && at(end) == ';';
  }

  /** Tells whether a less-than sign could start an HTML tag or comment. */
  boolean startsTag(int index) {
    char next = at(index + 1);
    return Character.isLetter(next) || next == '/' || next == '!' || next == '?';
  }

  @Nullable String entityIf(boolean needed, int index) {
    return needed ? "&#" + (int) at(index) + ";" : null;
  }

  @Nullable String backslashIf(boolean needed, int index) {
    return needed ? "\\" + at(index) : null;
  }
}
