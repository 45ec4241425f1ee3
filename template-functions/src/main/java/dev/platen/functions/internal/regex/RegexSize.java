package dev.platen.functions.internal.regex;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Measures a pattern before it is compiled. RE2/J writes out every counted repetition and has no
 * bound of its own, so a dozen characters could fill the heap.
 */
final class RegexSize {
  /** Go's bound on the product of nested counts. */
  private static final int MOST_COPIES = 1_000;

  private static final int LARGEST = 100_000;
  private static final int COMPILING_AN_INSTRUCTION = 64;
  private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,9})(?:,(\\d{1,9})?)?}");

  /**
   * The size of a group as far as it has been read, and that of its last item, which a count may
   * repeat.
   */
  private static final class Group {
    long size;

    /** The largest product of nested counts. */
    long copies = 1;

    long lastSize;
    long lastCopies = 1;

    void add(long itemSize, long itemCopies) {
      size += itemSize;
      copies = Math.max(copies, itemCopies);
      lastSize = itemSize;
      lastCopies = itemCopies;
    }

    void repeatLast(long count) {
      size -= lastSize;
      add(lastSize * count, lastCopies * count);
    }
  }

  private RegexSize() {}

  /** Returns roughly the number of instructions, and fails if there would be too many. */
  static long instructions(String source) {
    var outer = new ArrayDeque<Group>();
    Group group = new Group();
    Matcher count = COUNT.matcher(source);
    Matcher atom = RegexSyntax.ATOM.matcher(source);
    for (int at = 0; at < source.length(); ) {
      char c = source.charAt(at);
      if (c == '(') {
        outer.push(group);
        group = new Group();
        at++;
      } else if (c == ')' && !outer.isEmpty()) {
        outer.element().add(group.size + 2, group.copies);
        group = outer.pop();
        at++;
      } else if (count.region(at, source.length()).lookingAt()) {
        group.repeatLast(
            Long.parseLong(Objects.requireNonNullElse(count.group(2), count.group(1))));
        at = count.end();
      } else {
        int end = atom.region(at, source.length()).lookingAt() ? atom.end() : at + 1;
        group.add(source.startsWith("\\Q", at) ? end - at : 1, 1);
        at = end;
      }
      if (group.copies > MOST_COPIES) {
        throw new Regex.SyntaxException("counts repeat a part more than " + MOST_COPIES + " times");
      } else if (group.size > LARGEST || outer.size() > MOST_COPIES || source.length() > LARGEST) {
        throw Regex.tooComplex();
      }
    }
    return group.size;
  }

  /** Returns the work of compiling, in the units of {@link dev.platen.template.spi.Values#step}. */
  static long compilingCost(String source, long instructions) {
    // RE2/J copies the rest of the pattern at each parenthesis, escape and member of a class,
    // and the literal so far at each character of one.
    long copied = 0;
    long literal = 0;
    for (Matcher atom = RegexSyntax.ATOM.matcher(source); atom.find(); ) {
      char first = source.charAt(atom.start());
      if ("([\\".indexOf(first) >= 0) {
        copied += (long) (atom.end() - atom.start()) * source.length();
      }
      literal = first == '|' ? 0 : literal + 1;
      copied += literal;
    }
    return (instructions + source.length()) * COMPILING_AN_INSTRUCTION + copied / 16;
  }

  /**
   * Returns about how much memory a compiled pattern holds. That includes the matching machine that
   * RE2/J keeps with it, which may store every group's position for each instruction.
   */
  static int bytes(long characters, long instructions, long groups) {
    return (int)
        Math.min(1_024 + 12 * characters + instructions * (192 + 16 * groups), Integer.MAX_VALUE);
  }
}
