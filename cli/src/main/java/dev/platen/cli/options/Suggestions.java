package dev.platen.cli.options;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the option that an unknown one was meant to be. */
final class Suggestions {
  private static final double LEAST_LIKENESS = 0.45;

  /** What other tools call the same thing. */
  private static final Map<String, Option> SYNONYMS =
      Map.of(
          "limit", Option.HEAD,
          "filter", Option.WHERE,
          "select", Option.COLUMNS,
          "fields", Option.COLUMNS,
          "sum", Option.TOTAL,
          "query", Option.EVAL,
          "from", Option.READ,
          "to", Option.FORMAT);

  private Suggestions() {}

  /** Returns the end of the error message, which is empty if no option is near. */
  static String forOption(String word) {
    Option option = SYNONYMS.containsKey(word) ? SYNONYMS.get(word) : nearest(word);
    return option == null ? "" : "; did you mean " + option + "?";
  }

  private static @Nullable Option nearest(String word) {
    Option nearest = null;
    double best = LEAST_LIKENESS;
    for (Option option : Option.values()) {
      double likeness = likeness(" " + word + " ", " " + option.word + " ");
      if (likeness > best) {
        best = likeness;
        nearest = option;
      }
    }
    return nearest;
  }

  /** Returns the share of neighbouring letters that both words have, in either order. */
  private static double likeness(String typed, String known) {
    int shared = 0;
    for (int i = 0; i + 1 < typed.length(); i++) {
      char first = typed.charAt(i);
      char second = typed.charAt(i + 1);
      shared += known.contains("" + first + second) || known.contains("" + second + first) ? 1 : 0;
    }
    return 2.0 * shared / (known.length() + typed.length() - 2);
  }
}
