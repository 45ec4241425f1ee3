package dev.platen.layout.internal.names;

import java.util.Locale;

/** Makes a property's name of a header. */
public final class CamelCase {
  private CamelCase() {}

  /** Joins the words of a header. One without letters or digits stays as it is. */
  public static String of(String header) {
    StringBuilder name = new StringBuilder();
    for (String word : header.split("[^\\p{L}\\p{M}\\p{N}]+", -1)) {
      if (!word.isEmpty()) {
        String lower = word.toLowerCase(Locale.ROOT);
        String spelt = word.equals(word.toUpperCase(Locale.ROOT)) ? lower : word;
        int first = spelt.codePointAt(0);
        name.appendCodePoint(
            name.isEmpty() ? Character.toLowerCase(first) : Character.toUpperCase(first));
        name.append(spelt, Character.charCount(first), spelt.length());
      }
    }
    return name.isEmpty() ? header : name.toString();
  }
}
