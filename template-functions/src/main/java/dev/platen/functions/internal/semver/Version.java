package dev.platen.functions.internal.semver;

import dev.platen.functions.internal.json.JsonString;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A semantic version. Templates call its public methods, which are those of Masterminds' type. */
public final class Version implements JsonString {
  /** The optional pre-release and metadata, as two groups. */
  static final String LABELS = "(?:-([0-9A-Za-z.-]++))?(?:\\+([0-9A-Za-z.-]++))?";

  private static final Pattern SYNTAX =
      Pattern.compile("v?(\\d++)(?:\\.(\\d++))?(?:\\.(\\d++))?" + LABELS);

  // The three numbers are unsigned.
  private final long major;
  private final long minor;
  private final long patch;
  private final String prerelease;
  private final String metadata;
  private final String original;

  private Version(Matcher parts) {
    original = parts.group();
    major = number(parts.group(1), original);
    minor = number(parts.group(2), original);
    patch = number(parts.group(3), original);
    prerelease = label(parts.group(4), true, original);
    metadata = label(parts.group(5), false, original);
  }

  public static Version parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw invalid(text, "");
    }
    return new Version(parts);
  }

  public Number major() {
    return unsigned(major);
  }

  public Number minor() {
    return unsigned(minor);
  }

  public Number patch() {
    return unsigned(patch);
  }

  public String prerelease() {
    return prerelease;
  }

  public String metadata() {
    return metadata;
  }

  public String original() {
    return original;
  }

  public String string() {
    return toString();
  }

  public int compare(Version other) {
    int order = compareNumbers(other, 3);
    return order != 0 ? order : comparePrereleases(other);
  }

  public boolean equal(Version other) {
    return compare(other) == 0;
  }

  public boolean lessThan(Version other) {
    return compare(other) < 0;
  }

  public boolean lessThanEqual(Version other) {
    return compare(other) <= 0;
  }

  public boolean greaterThan(Version other) {
    return compare(other) > 0;
  }

  public boolean greaterThanEqual(Version other) {
    return compare(other) >= 0;
  }

  public Version incMajor() {
    return derived(major + 1, 0, 0, "", "");
  }

  public Version incMinor() {
    return derived(major, minor + 1, 0, "", "");
  }

  /** The next patch after a pre-release is the release that it leads to. */
  public Version incPatch() {
    return derived(major, minor, prerelease.isEmpty() ? patch + 1 : patch, "", "");
  }

  public Version setPrerelease(String label) {
    return derived(major, minor, patch, label, metadata);
  }

  public Version setMetadata(String label) {
    return derived(major, minor, patch, prerelease, label);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version that && original.equals(that.original);
  }

  @Override
  public int hashCode() {
    return original.hashCode();
  }

  @Override
  public String toString() {
    return text(major, minor, patch, prerelease, metadata);
  }

  /** Orders by the first so many of the three numbers. */
  int compareNumbers(Version other, int count) {
    int order = 0;
    for (int i = 0; i < count && order == 0; i++) {
      order = Long.compareUnsigned(numberAt(i), other.numberAt(i));
    }
    return Integer.signum(order);
  }

  long numberAt(int index) {
    return index == 0 ? major : index == 1 ? minor : patch;
  }

  int comparePrereleases(Version other) {
    if (prerelease.isEmpty() || other.prerelease.isEmpty()) {
      return Boolean.compare(prerelease.isEmpty(), other.prerelease.isEmpty());
    }
    return Integer.signum(
        Arrays.compare(
            identifiers(prerelease), identifiers(other.prerelease), Version::compareIdentifiers));
  }

  private static int compareIdentifiers(String left, String right) {
    if (isNumeric(left) != isNumeric(right)) {
      return isNumeric(left) ? -1 : 1;
    }
    return isNumeric(left) && left.length() != right.length()
        ? left.length() - right.length()
        : left.compareTo(right);
  }

  private Version derived(long first, long second, long third, String pre, String meta) {
    return parse((original.startsWith("v") ? "v" : "") + text(first, second, third, pre, meta));
  }

  private static String text(
      long major, long minor, long patch, String prerelease, String metadata) {
    return unsigned(major)
        + "."
        + unsigned(minor)
        + "."
        + unsigned(patch)
        + (prerelease.isEmpty() ? "" : "-" + prerelease)
        + (metadata.isEmpty() ? "" : "+" + metadata);
  }

  private static long number(@Nullable String digits, String whole) {
    try {
      return digits == null ? 0 : Long.parseUnsignedLong(digits);
    } catch (NumberFormatException e) {
      throw invalid(whole, ": " + digits + " is too large");
    }
  }

  private static String label(@Nullable String label, boolean ordered, String whole) {
    if (label == null) {
      return "";
    }
    for (String identifier : identifiers(label)) {
      if (identifier.isEmpty()) {
        throw invalid(whole, ": a part between dots is empty");
      } else if (ordered
          && identifier.length() > 1
          && identifier.startsWith("0")
          && isNumeric(identifier)) {
        throw invalid(whole, ": " + identifier + " starts with 0");
      }
    }
    return label;
  }

  private static String[] identifiers(String label) {
    return label.split("\\.", -1);
  }

  private static boolean isNumeric(String identifier) {
    for (int i = 0; i < identifier.length(); i++) {
      if (!Character.isDigit(identifier.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static Number unsigned(long number) {
    return number >= 0 ? Long.valueOf(number) : new BigInteger(Long.toUnsignedString(number));
  }

  private static IllegalArgumentException invalid(String text, String reason) {
    return new IllegalArgumentException("\"" + text + "\" is not a semantic version" + reason);
  }
}
