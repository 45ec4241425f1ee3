package dev.platen.helm.internal.base;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/**
 * A pattern for paths, in which {@code *} and {@code ?} stop at a slash. It follows every way to
 * match at once, so no pattern makes it backtrack.
 */
public final class Glob {
  private static final int LONGEST = 4_096;
  private static final int DEEPEST = 32;

  /** Takes the places in a path that have been reached, and gives those that it leads to. */
  private interface Part {
    BitSet after(BitSet reached, int[] path);
  }

  private final List<Part> parts;
  private final int length;

  private Glob(String pattern, boolean extended) {
    if (pattern.length() > LONGEST) {
      throw new IllegalArgumentException("a pattern may have at most " + LONGEST + " characters");
    }
    this.length = pattern.length();
    this.parts = new Parser(pattern, extended).sequence(0);
  }

  /**
   * Reads a pattern of {@code .helmignore} or {@code --show-only}, where {@code [^a]} negates.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static Glob basic(String pattern) {
    return new Glob(pattern, false);
  }

  /**
   * Reads a pattern of {@code .Files.Glob}, with {@code **}, {@code [!a]} and {@code {a,b}}.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static Glob extended(String pattern) {
    return new Glob(pattern, true);
  }

  /** Matches a whole path, and tells {@code work} the most that this can cost. */
  public boolean matches(String path, LongConsumer work) {
    work.accept((long) length * path.length());
    int[] points = new int[path.codePointCount(0, path.length())];
    for (int i = 0, at = 0; i < points.length; at += Character.charCount(points[i++])) {
      points[i] = path.codePointAt(at);
    }
    var start = new BitSet();
    start.set(0);
    return follow(parts, start, points).get(points.length);
  }

  private static BitSet follow(List<Part> parts, BitSet start, int[] path) {
    BitSet reached = start;
    for (int i = 0; i < parts.size() && !reached.isEmpty(); i++) {
      reached = parts.get(i).after(reached, path);
    }
    return reached;
  }

  private static Part one(IntPredicate allowed) {
    return (reached, path) -> {
      var next = new BitSet();
      for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
        if (at < path.length && allowed.test(path[at])) {
          next.set(at + 1);
        }
      }
      return next;
    };
  }

  private static Part any(boolean crossesSlashes) {
    return (reached, path) -> {
      var next = (BitSet) reached.clone();
      for (int at = 0; at < path.length; at++) {
        if (next.get(at) && (crossesSlashes || path[at] != '/')) {
          next.set(at + 1);
        }
      }
      return next;
    };
  }

  private static Part either(List<List<Part>> choices) {
    return (reached, path) -> {
      var next = new BitSet();
      for (List<Part> choice : choices) {
        next.or(follow(choice, reached, path));
      }
      return next;
    };
  }

  private static final class Parser {
    private final String pattern;
    private final boolean extended;
    private int at;

    Parser(String pattern, boolean extended) {
      this.pattern = pattern;
      this.extended = extended;
    }

    List<Part> sequence(int depth) {
      var parts = new ArrayList<Part>();
      while (at < pattern.length() && (depth == 0 || ",}".indexOf(pattern.charAt(at)) < 0)) {
        if (take('*')) {
          parts.add(any(extended && take('*')));
        } else if (take('?')) {
          parts.add(one(c -> c != '/'));
        } else if (take('[')) {
          parts.add(one(characterClass()));
        } else if (extended && take('{')) {
          parts.add(choices(depth + 1));
        } else {
          int literal = character();
          parts.add(one(c -> c == literal));
        }
      }
      return parts;
    }

    private Part choices(int depth) {
      if (depth > DEEPEST) {
        throw malformed();
      }
      var choices = new ArrayList<List<Part>>();
      do {
        choices.add(sequence(depth));
      } while (take(','));
      take('}');
      return either(choices);
    }

    private IntPredicate characterClass() {
      boolean negated = take(extended ? '!' : '^');
      var members = new BitSet();
      int items = 0;
      boolean hasRange = false;
      for (; !take(']'); items++) {
        int low = character();
        boolean range = (items == 0 || !extended) && take('-');
        int high = range ? character() : low;
        members.set(low, Math.max(low, high + 1));
        hasRange |= range;
      }
      // In .Files.Glob a class is one range or one list of characters.
      if (items == 0 || (extended && hasRange && items > 1)) {
        throw malformed();
      }
      return c -> members.get(c) != negated;
    }

    private int character() {
      take('\\');
      if (at == pattern.length()) {
        throw malformed();
      }
      int c = pattern.codePointAt(at);
      at += Character.charCount(c);
      return c;
    }

    private boolean take(char wanted) {
      boolean found = at < pattern.length() && pattern.charAt(at) == wanted;
      at += found ? 1 : 0;
      return found;
    }

    private IllegalArgumentException malformed() {
      return new IllegalArgumentException("\"" + pattern + "\" is not a valid pattern");
    }
  }
}
