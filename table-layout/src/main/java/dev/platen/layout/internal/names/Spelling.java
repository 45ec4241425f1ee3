package dev.platen.layout.internal.names;

import java.util.Collection;
import java.util.Locale;

/** Helps with a name that was not found. */
public final class Spelling {
  /** Comparing two names takes the product of their lengths, and nobody types a longer one. */
  private static final int LONGEST_NAME = 100;

  private static final int MOST_LISTED = 100;

  private Spelling() {}

  /** Returns the end of an error message: the nearest name, if one is near, and the others. */
  public static String hint(String name, Collection<String> known, String plural) {
    if (known.isEmpty()) {
      return "; there are no " + plural;
    }
    String nearest = null;
    int least = Math.max(2, name.length() / 3) + 1;
    for (String candidate : known) {
      if (Math.max(name.length(), candidate.length()) > LONGEST_NAME) {
        continue;
      }
      int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return (nearest == null ? "" : " (did you mean \"" + nearest + "\"?)")
        + "; the "
        + plural
        + " are "
        + String.join(", ", known.stream().limit(MOST_LISTED).toList())
        + (known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "");
  }

  private static int distance(String a, String b) {
    int[] costs = new int[b.length() + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 1; j < costs.length; j++) {
        int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[b.length()];
  }
}
