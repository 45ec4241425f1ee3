package dev.platen.render.internal.signs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recognises YAML by its first lines. */
public final class YamlSigns {
  private YamlSigns() {}

  /**
   * In YAML, each line that is not indented is a key, an item, a comment or a document's mark. Flat
   * lines whose keys repeat, such as {@code ERROR: disk full}, are a log: YAML would drop some.
   */
  public static boolean isYaml(List<String> lines) {
    boolean any = false;
    boolean nested = false;
    boolean repeats = false;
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
        repeats |= !keys.add(key(bare.strip()));
      }
      any = true;
    }
    return any && (nested || !repeats);
  }

  private static boolean isItem(String line) {
    return line.equals("-") || line.startsWith("- ");
  }

  private static String key(String line) {
    String key = line.substring(0, Math.max(0, (line + " ").indexOf(": ")));
    return DelimiterSigns.hasDelimiter(key) ? "" : key;
  }
}
