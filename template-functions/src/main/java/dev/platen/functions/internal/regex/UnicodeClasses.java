package dev.platen.functions.internal.regex;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Values;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes each class such as {@code \p{Han}} out as ranges of characters, since RE2/J's own tables
 * are those of Unicode 6.
 *
 * <p>A class can have 700 ranges, and RE2/J's parser takes time by the square of a pattern's
 * length. So a range is written only if it comes near a character of the text to be searched.
 */
final class UnicodeClasses {
  /**
   * Characters are near if they share a page of 256. The first page, Latin-1, is always written.
   */
  private static final int PAGE_BITS = 8;

  private static final int LONGEST = 100_000;

  /** Flags for the rest of a group, as in {@code (?i)}, or for a new one, as in {@code (?-i:}. */
  private static final Pattern FLAGS = Pattern.compile("\\(\\?([imsU]*+)(?:-([imsU]*+))?([:)])");

  private final StringBuilder out = new StringBuilder();
  private final BitSet pages = new BitSet();
  private final Deque<Boolean> outerIgnoresCase = new ArrayDeque<>();
  private final Cost cost;
  private final boolean avoidsOldCyrillic;
  private boolean ignoresCase;

  private UnicodeClasses(Values values, String source, String text) {
    cost = new Cost(values);
    avoidsOldCyrillic = RegexFolding.applies(source);
    pages.set(0);
    text.codePoints().forEach(point -> pages.set(point >> PAGE_BITS));
  }

  /**
   * Returns a pattern that finds the same in this text. A name that is not known stays as it is.
   */
  static String writeOut(Values values, String source, String text) {
    if (!source.contains("\\p") && !source.contains("\\P")) {
      return source;
    }
    return new UnicodeClasses(values, source, text).rewrite(source);
  }

  private String rewrite(String source) {
    cost.add((long) source.length() * Cost.ELEMENT);
    Matcher flags = FLAGS.matcher(source);
    Matcher atom = RegexSyntax.ATOM.matcher(source);
    for (int at = 0; at < source.length(); ) {
      if (flags.region(at, source.length()).lookingAt()) {
        setFlags(flags);
        at = flags.end();
      } else if (atom.find(at)) {
        write(atom.group());
        at = atom.end();
      }
    }
    return out.toString();
  }

  private void setFlags(Matcher flags) {
    out.append(flags.group());
    if (flags.group(3).equals(":")) {
      outerIgnoresCase.push(ignoresCase);
    }
    boolean cleared = flags.group(2) != null && flags.group(2).contains("i");
    ignoresCase = !cleared && (ignoresCase || flags.group(1).contains("i"));
  }

  private void write(String atom) {
    if (atom.startsWith("[")) {
      for (Matcher member = RegexSyntax.MEMBER.matcher(atom); member.find(); ) {
        String ranges = member.group("unicode") == null ? "" : ranges(member.group());
        append(ranges.isEmpty() ? member.group() : ranges);
      }
      return;
    } else if (atom.equals("(")) {
      outerIgnoresCase.push(ignoresCase);
    } else if (atom.equals(")") && !outerIgnoresCase.isEmpty()) {
      ignoresCase = outerIgnoresCase.pop();
    }
    String ranges = atom.startsWith("\\p") || atom.startsWith("\\P") ? ranges(atom) : "";
    append(ranges.isEmpty() ? atom : "[" + ranges + "]");
  }

  private void append(String piece) {
    if (out.append(piece).length() > LONGEST) {
      throw Regex.tooComplex();
    }
  }

  /** Returns a class as it is written inside brackets, or nothing if its name is not known. */
  private String ranges(String escape) {
    boolean braced = escape.startsWith("{", 2) && escape.endsWith("}");
    String name = braced ? escape.substring(3, escape.length() - 1) : escape.substring(2);
    boolean caret = name.startsWith("^");
    CharacterSet set = UnicodeTable.find(caret ? name.substring(1) : name, ignoresCase);
    if (set == null) {
      return "";
    } else if (caret != escape.startsWith("\\P")) {
      set = set.complement();
    }
    cost.add(set.ranges());
    var ranges = new StringBuilder();
    for (int i = 0; i < set.ranges(); i++) {
      int page = pages.nextSetBit(set.first(i) >> PAGE_BITS);
      if (page >= 0 && page <= set.last(i) >> PAGE_BITS) {
        appendRange(ranges, set.first(i), set.last(i));
      }
    }
    // Brackets cannot be empty.
    return ranges.isEmpty() ? "\\P{Any}" : ranges.toString();
  }

  private void appendRange(StringBuilder ranges, int first, int last) {
    if (!avoidsOldCyrillic || last < RegexFolding.FIRST || first > RegexFolding.LAST) {
      ranges.append(literal(first)).append('-').append(literal(last));
      return;
    }
    if (first < RegexFolding.FIRST) {
      appendRange(ranges, first, RegexFolding.FIRST - 1);
    }
    if (last > RegexFolding.LAST) {
      appendRange(ranges, RegexFolding.LAST + 1, last);
    }
  }

  private static String literal(int point) {
    boolean special =
        "\\[]^-:".indexOf(point) >= 0 || Character.getType(point) == Character.SURROGATE;
    return special ? "\\x{" + Integer.toHexString(point) + "}" : Character.toString(point);
  }
}
