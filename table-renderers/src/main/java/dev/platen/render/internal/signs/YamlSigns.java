package dev.platen.render.internal.signs;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Recognises YAML by its first lines. */
public final class YamlSigns {
  private static final Set<String> LOG_LEVELS =
      Set.of("TRACE", "DEBUG", "INFO", "NOTE", "NOTICE", "WARN", "WARNING", "ERROR", "FATAL");

  private YamlSigns() {}

  /**
   * In YAML, each line that is not indented is a key, an item, a comment or a document's mark. Flat
   * lines whose keys repeat, such as {@code ERROR: disk full}, are a log: YAML would drop some. So
   * are flat lines of log levels whose messages YAML would cut or refuse.
   */
  public static boolean isYaml(List<String> lines) {
    boolean any = false;
    boolean nested = false;
    boolean repeats = false;
    boolean onlyLevels = true;
    boolean hasMarks = false;
    Set<String> keys = new HashSet<>();
    for (String line : lines) {
      if (line.isBlank() || line.stripLeading().startsWith("#")) {
        continue;
      }
      String bare = line.stripTrailing();
      if (!any && (bare.equals("---") || bare.startsWith("--- #") || bare.startsWith("%YAML"))) {
        return true;
      }
      if (any && Character.isWhitespace(line.charAt(0))) {
        nested |= isItem(bare.strip()) || !key(bare.strip()).isEmpty();
      } else if (bare.equals("---") || bare.equals("...")) {
        keys.clear();
      } else if (isItem(bare.strip())) {
        nested = true;
      } else if (key(bare.strip()).isEmpty()) {
        return false;
      } else {
        String key = key(bare.strip());
        repeats |= !keys.add(key);
        onlyLevels &= isLogLevel(key);
        hasMarks |= hasYamlMarks(bare.strip().substring(key.length() + 1).strip());
      }
      any = true;
    }
    return any && (nested || !(repeats || (onlyLevels && hasMarks)));
  }

  /** A key in lower case, such as {@code debug}, is more likely a setting. */
  private static boolean isLogLevel(String key) {
    return Character.isUpperCase(key.charAt(0))
        && LOG_LEVELS.contains(key.toUpperCase(Locale.ROOT));
  }

  /** Tells whether YAML would take part of a message as its own syntax. */
  private static boolean hasYamlMarks(String message) {
    if (message.length() < 2) {
      return false;
    }
    int opening = "\"'[{".indexOf(message.charAt(0));
    if (opening >= 0) {
      return message.charAt(message.length() - 1) != "\"']}".charAt(opening);
    }
    return "#*&!%@`".indexOf(message.charAt(0)) >= 0
        || message.contains(" #")
        || (message + " ").contains(": ");
  }

  private static boolean isItem(String line) {
    return line.equals("-") || line.startsWith("- ");
  }

  private static String key(String line) {
    String key = line.substring(0, Math.max(0, (line + " ").indexOf(": ")));
    return DelimiterSigns.hasDelimiter(key) ? "" : key;
  }
}
