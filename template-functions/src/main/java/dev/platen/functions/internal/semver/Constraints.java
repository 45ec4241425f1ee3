package dev.platen.functions.internal.semver;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masterminds' constraints: alternatives between {@code ||}, each a list of comparisons. */
public final class Constraints {
  private static final String PATTERN =
      "v?[\\dxX*]++(?:\\.[\\dxX*]++){0,2}(?:-[0-9A-Za-z.-]++)?(?:\\+[0-9A-Za-z.-]++)?";
  private static final Pattern RANGE =
      Pattern.compile("\\s*+(" + PATTERN + ")\\s++-\\s++(" + PATTERN + ")\\s*+");
  private static final Pattern RANGE_DASH = Pattern.compile("\\s-\\s");
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*+(!=|>=|=>|<=|=<|~>|[=<>~^]|)\\s*+(" + PATTERN + ")(?:\\s*+(,)|\\s++|\\z)");

  /** Keeps a search for ranges, which is quadratic, from running long. */
  private static final int LONGEST = 4_096;

  private final List<List<Comparison>> alternatives;

  private Constraints(List<List<Comparison>> alternatives) {
    this.alternatives = alternatives;
  }

  /** Returns the most work that parsing takes, in units of value size. */
  public static long costOf(String text) {
    long length = Math.min(text.length(), LONGEST);
    return length * length;
  }

  public static Constraints parse(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException(
          "a version constraint may have at most " + LONGEST + " characters");
    }
    String withoutRanges =
        RANGE_DASH.matcher(text).find() ? RANGE.matcher(text).replaceAll(">= $1, <= $2 ") : text;
    var alternatives = new ArrayList<List<Comparison>>();
    int start = 0;
    for (int bar = withoutRanges.indexOf("||");
        bar >= 0;
        bar = withoutRanges.indexOf("||", start)) {
      alternatives.add(comparisons(withoutRanges.substring(start, bar), text));
      start = bar + 2;
    }
    alternatives.add(comparisons(withoutRanges.substring(start), text));
    return new Constraints(alternatives);
  }

  /** Tests by sprig's rule: a pre-release passes only the bounds that have a pre-release. */
  public boolean allow(Version version) {
    for (List<Comparison> alternative : alternatives) {
      boolean all = true;
      for (Comparison comparison : alternative) {
        all &=
            comparison.allows(version)
                && (version.prerelease().isEmpty()
                    || comparison.namesPrerelease()
                    || comparison.excludesOneVersion());
      }
      if (all) {
        return true;
      }
    }
    return false;
  }

  /** Tests by Helm's rule: one bound with a pre-release admits them for its whole alternative. */
  public boolean allowInHelm(Version version) {
    for (List<Comparison> alternative : alternatives) {
      boolean all = true;
      boolean admitted = version.prerelease().isEmpty();
      for (Comparison comparison : alternative) {
        all &= comparison.allows(version);
        admitted |= comparison.namesPrerelease();
      }
      if (all && admitted) {
        return true;
      }
    }
    return false;
  }

  private static List<Comparison> comparisons(String text, String whole) {
    var comparisons = new ArrayList<Comparison>();
    Matcher term = TERM.matcher(text);
    int at = 0;
    do {
      if (!term.region(at, text.length()).lookingAt()) {
        throw new IllegalArgumentException("\"" + whole + "\" is not a version constraint");
      }
      comparisons.add(Comparison.of(term.group(1), term.group(2)));
      at = term.end();
    } while (at < text.length() || term.group(3) != null);
    return comparisons;
  }
}
