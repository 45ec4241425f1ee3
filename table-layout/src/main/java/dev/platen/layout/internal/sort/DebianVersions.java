package dev.platen.layout.internal.sort;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads package versions such as {@code 1:2.3~rc1-4}: an epoch, a release and a revision. */
final class DebianVersions {
  private static final Pattern SYNTAX = Pattern.compile("(?:(\\d+):)?(\\d[A-Za-z\\d.+~-]*)");
  private static final Pattern WITH_EPOCH = Pattern.compile("\\d+:\\d[A-Za-z\\d+~]*[-.].+");
  private static final Pattern RUN = Pattern.compile("(\\D*)0*(\\d*)");

  // A tilde comes before the end of a run, then come letters, and then the other signs.
  private static final char TILDE = 1;
  private static final char END = 2;
  private static final char AFTER_LETTERS = 0x100;

  private DebianVersions() {}

  /** Almost any text that starts with a digit has the syntax, so only an epoch is evidence. */
  static boolean hasEpoch(String text) {
    return WITH_EPOCH.matcher(text).matches();
  }

  /** Returns a key that orders as strings do, or null for any other text. */
  static @Nullable String key(String text) {
    Matcher version = SYNTAX.matcher(text);
    if (!version.matches()) {
      return null;
    }
    String epoch = version.group(1);
    String rest = version.group(2);
    int dash = rest.lastIndexOf('-');
    return part(epoch == null ? "" : epoch)
        + part(dash < 0 ? rest : rest.substring(0, dash))
        + part(dash < 0 ? "" : rest.substring(dash + 1));
  }

  /** Text and numbers take turns. A missing number is zero. */
  private static String part(String text) {
    StringBuilder key = new StringBuilder();
    Matcher run = RUN.matcher(text);
    while (run.find()) {
      for (char c : run.group(1).toCharArray()) {
        key.append(c == '~' ? TILDE : Character.isLetter(c) ? c : (char) (AFTER_LETTERS + c));
      }
      key.append(END).append((char) run.group(2).length()).append(run.group(2));
      if (run.end() == text.length()) {
        break;
      }
    }
    return key.append(END).toString();
  }
}
