package dev.platen.layout.internal.sort;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads IP addresses. The JDK's parser would look other text up as a host's name. */
final class Addresses {
  private static final int GROUPS = 8;
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
  private static final Pattern V4 =
      Pattern.compile(String.join("\\.", OCTET, OCTET, OCTET, OCTET) + "(?:[/:](\\d{1,5}))?");
  private static final Pattern V6 =
      Pattern.compile("\\[?([\\p{XDigit}:.]+)(?:%[\\w.-]+)?(?:(?:/|]:)(\\d{1,5})|])?");
  private static final Pattern GROUP = Pattern.compile("\\p{XDigit}{1,4}");

  private Addresses() {}

  /**
   * Returns a character for each 16 bits of the address, between its version and its port or prefix
   * length, so that keys order as strings do. The result is null for any other text.
   */
  static @Nullable String key(String text) {
    Matcher v4 = V4.matcher(text);
    if (v4.matches()) {
      return "4" + groups(v4) + port(v4.group(5));
    }
    Matcher v6 = V6.matcher(text);
    String groups = v6.matches() ? expanded(v6.group(1)) : null;
    return groups == null ? null : "6" + groups + port(v6.group(2));
  }

  private static @Nullable String expanded(String address) {
    int gap = address.indexOf("::");
    String head = groups(gap < 0 ? address : address.substring(0, gap));
    String tail = gap < 0 ? "" : groups(address.substring(gap + 2));
    if (head == null || tail == null) {
      return null;
    }
    int zeros = GROUPS - head.length() - tail.length();
    return (gap < 0 ? zeros == 0 : zeros > 0) ? head + "\0".repeat(zeros) + tail : null;
  }

  private static @Nullable String groups(String text) {
    StringBuilder groups = new StringBuilder();
    for (String part : text.isEmpty() ? new String[0] : text.split(":", -1)) {
      Matcher v4 = V4.matcher(part);
      if (GROUP.matcher(part).matches()) {
        groups.append((char) Integer.parseInt(part, 16));
      } else if (v4.matches()) {
        groups.append(groups(v4));
      } else {
        return null;
      }
    }
    return groups.toString();
  }

  private static String groups(Matcher v4) {
    char[] groups = new char[2];
    for (int octet = 0; octet < 4; octet++) {
      groups[octet / 2] = (char) (groups[octet / 2] << 8 | Integer.parseInt(v4.group(octet + 1)));
    }
    return new String(groups);
  }

  private static String port(@Nullable String digits) {
    return digits == null ? "" : "0".repeat(5 - digits.length()) + digits;
  }
}
