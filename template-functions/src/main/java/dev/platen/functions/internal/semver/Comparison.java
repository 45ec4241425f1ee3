package dev.platen.functions.internal.semver;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * One operator and its version.
 *
 * @param given how many of the three numbers were written, before a wildcard or the end
 */
record Comparison(String operator, Version bound, int given) {
  private static final int ALL = 3;
  private static final Pattern PARTS = Pattern.compile("v?([^-+]++)" + Version.LABELS);

  static Comparison of(String operator, String pattern) {
    String[] numbers = PARTS.matcher(pattern).replaceFirst("$1").split("\\.", -1);
    int given = 0;
    while (given < numbers.length
        && !(numbers[given].length() == 1 && "xX*".contains(numbers[given]))) {
      given++;
    }
    String written = given == 0 ? "0" : String.join(".", Arrays.copyOf(numbers, given));
    int labels = String.join(".", numbers).length() + (pattern.startsWith("v") ? 1 : 0);
    return new Comparison(operator, Version.parse(written + pattern.substring(labels)), given);
  }

  boolean namesPrerelease() {
    return !bound.prerelease().isEmpty();
  }

  boolean excludesOneVersion() {
    return operator.equals("!=") && given == ALL;
  }

  /** Compares, whether or not the version is a pre-release. */
  boolean allows(Version version) {
    int order = version.compare(bound);
    boolean partial = given == 1 || given == 2;
    return switch (operator) {
      case "<" -> order < 0;
      case ">=", "=>" -> order >= 0;
      case ">" -> (partial ? version.compareNumbers(bound, given) : order) > 0;
      case "<=", "=<" ->
          (given == ALL ? order : version.compareNumbers(bound, given == 1 ? 1 : 2)) <= 0;
      case "!=" ->
          partial
              ? !shares(version, given) || (given == 2 && version.comparePrereleases(bound) != 0)
              : order != 0;
      case "^" -> order >= 0 && shares(version, fixedByCaret());
      case "~", "~>" -> order >= 0 && shares(version, fixedByTilde());
      default -> given == ALL ? order == 0 : order >= 0 && shares(version, given);
    };
  }

  private boolean shares(Version version, int numbers) {
    return version.compareNumbers(bound, numbers) == 0;
  }

  /** A caret fixes the numbers up to the first that is not zero, or the last that was written. */
  private int fixedByCaret() {
    int fixed = 1;
    while (fixed < ALL && fixed != given && bound.numberAt(fixed - 1) == 0) {
      fixed++;
    }
    return fixed;
  }

  /** A tilde fixes the major and the minor number, but ~0.0.0 allows everything. */
  private int fixedByTilde() {
    boolean zero = (bound.numberAt(0) | bound.numberAt(1) | bound.numberAt(2)) == 0;
    return given == ALL && zero ? 0 : Math.min(given, 2);
  }
}
