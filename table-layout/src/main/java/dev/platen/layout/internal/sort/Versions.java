package dev.platen.layout.internal.sort;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads version numbers, such as {@code v1.10}, {@code 2.0.0-rc.1} and {@code 3.13b2}. */
final class Versions {
  private static final Pattern SYNTAX =
      Pattern.compile("[vV]?(\\d+(?:\\.\\d+)*)([-~.]?[\\w.~-]*)(?:\\+[\\w.+~-]+)?");
  private static final Pattern STAGE = Pattern.compile("(?i)(a|b|rc|alpha|beta|dev)\\.?\\d+");
  private static final Pattern TRAILING_ZEROS = Pattern.compile("(\\.0+)+$");

  // Both come before a dot, so 1.2 and its candidates come before 1.2.1.
  private static final char PRERELEASE = '!';
  private static final char RELEASE = '#';

  private Versions() {}

  /** Returns a key that orders as strings do, or null for any other text. */
  static @Nullable String key(String text) {
    Matcher version = SYNTAX.matcher(text);
    if (!version.matches()) {
      return null;
    }
    String numbers = version.group(1);
    String suffix = version.group(2);
    String key = NaturalText.key(TRAILING_ZEROS.matcher(numbers).replaceFirst(""));
    if (suffix.isEmpty()) {
      return key + RELEASE;
    }
    // A number with a unit, such as 1.5kg, is no version, and neither is 2024-01.
    int dots = numbers.length() - numbers.replace(".", "").length();
    if (dots == 0 || (dots == 1 && !suffix.startsWith("-") && !STAGE.matcher(suffix).matches())) {
      return null;
    }
    String label = Character.isLetterOrDigit(suffix.charAt(0)) ? suffix : suffix.substring(1);
    return key + PRERELEASE + NaturalText.key(label);
  }
}
