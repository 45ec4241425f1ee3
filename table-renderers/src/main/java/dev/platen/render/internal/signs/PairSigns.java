package dev.platen.render.internal.signs;

import dev.platen.render.internal.pairs.Assignment;
import dev.platen.render.internal.pairs.Logfmt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells apart the kinds of text that are made of {@code key=value}: logfmt, env and TOML. */
public final class PairSigns {
  private PairSigns() {}

  /** Most lines are nothing but pairs, and have several or repeat the key of another line. */
  public static boolean isLogfmt(List<String> lines) {
    int filled = 0;
    int pure = 0;
    int records = 0;
    Set<String> keys = new HashSet<>();
    for (String line : lines) {
      filled += line.isBlank() ? 0 : 1;
      List<Logfmt.Pair> pairs = line.indexOf('=') < 0 ? List.of() : Logfmt.pairs(line);
      int values = Logfmt.countValues(pairs);
      if (values > 0 && 2 * values > pairs.size() && startsWithPair(pairs)) {
        pure++;
        records += !keys.add(pairs.get(0).key()) || values > 1 ? 1 : 0;
      }
    }
    return 2 * pure > filled && 2 * records >= pure;
  }

  private static boolean startsWithPair(List<Logfmt.Pair> pairs) {
    String value = pairs.get(0).value();
    boolean delimited = pairs.size() == 1 && value != null && DelimiterSigns.hasDelimiter(value);
    return value != null && !delimited && Assignment.isName(pairs.get(0).key());
  }

  /**
   * Each line is a comment or gives a name, mostly a new one, its value, with no space before the
   * sign.
   */
  public static boolean isEnv(List<String> lines) {
    Set<String> names = new HashSet<>();
    int repeats = 0;
    String openQuote = "";
    for (String line : lines) {
      if (!openQuote.isEmpty()) {
        openQuote = line.contains(openQuote) ? "" : openQuote;
      } else if (!isEmpty(line)) {
        Assignment assignment = Assignment.of(line);
        if (assignment == null || !line.contains(assignment.name() + "=")) {
          return false;
        }
        repeats += names.add(assignment.name()) ? 0 : 1;
        openQuote = openQuote(assignment.rest());
      }
    }
    return repeats < names.size() && openQuote.isEmpty() && !names.equals(Set.of("sep"));
  }

  private static String openQuote(String value) {
    String quote = value.startsWith("\"") || value.startsWith("'") ? value.substring(0, 1) : "";
    return value.indexOf(quote, 1) < 0 ? quote : "";
  }

  /**
   * Lines are tables' names or give a key a TOML value, and some have spaces around the sign or
   * stand under a name. The bare words of an INI file do not pass.
   */
  public static boolean isToml(List<String> lines) {
    boolean keys = false;
    boolean distinct = false;
    boolean continued = false;
    for (String line : lines) {
      String bare = line.strip();
      if (isEmpty(line)) {
        continue;
      }
      if (!continued && bare.indexOf('=') < 0 && !bare.startsWith("[")) {
        return false;
      }
      if (Toml.TABLE.matcher(bare).matches()) {
        distinct = true;
        continued = false;
      } else if (Toml.ENTRY.matcher(bare).matches()) {
        keys = true;
        distinct |= bare.charAt(bare.indexOf('=') - 1) == ' ';
        continued |= bare.contains("\"\"\"") || bare.contains("'''") || opensList(bare);
      } else if (!continued) {
        return false;
      }
    }
    return keys && distinct;
  }

  private static boolean opensList(String line) {
    return line.lastIndexOf('[') > line.lastIndexOf(']') || line.endsWith(",");
  }

  private static boolean isEmpty(String line) {
    return line.isBlank() || line.stripLeading().startsWith("#");
  }

  /** Holds the patterns, so that most runs never compile them. */
  private static final class Toml {
    private static final String PART = "(?:[\\w-]++|\"[^\"]*+\"|'[^']*+')";
    private static final String KEY = PART + "(?: *+\\. *+" + PART + "){0,20}+";
    private static final String COMMENT = "\\s*+(?:#.*)?";
    private static final String SCALAR =
        "true|false|[-+]?(?:inf|nan|(?:0|[1-9][\\d_]*+)(?:\\.\\d[\\d_]*+)?(?:[eE][-+]?\\d++)?)"
            + "|0[xob]\\w++|\\d{4}-\\d\\d-\\d\\d[-+\\d:.TtZz ]*+|\\d\\d:\\d\\d:[\\d.]++";
    private static final String VALUE =
        "(?:[\\[{].*|\"\"\".*|'''.*|(?:\".*\"|'.*'|" + SCALAR + ")" + COMMENT + ")";

    static final Pattern TABLE = Pattern.compile("\\[\\[? *+" + KEY + " *+]]?" + COMMENT);
    static final Pattern ENTRY = Pattern.compile(KEY + "\\s*+=\\s*+" + VALUE);
  }
}
