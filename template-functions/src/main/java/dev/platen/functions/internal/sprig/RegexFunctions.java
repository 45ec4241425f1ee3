package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.json.NilList;
import dev.platen.functions.internal.regex.Matches;
import dev.platen.functions.internal.regex.Regex;
import dev.platen.functions.internal.regex.Replacement;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;

/** Functions on regular expressions, which have RE2's syntax and run in linear time. */
public final class RegexFunctions {
  private static final String SPECIAL = "\\.+*?()|[]{}^$";

  private RegexFunctions() {}

  @TemplateFunction(
      help = "Tells whether the text holds a match. A bad pattern matches nothing.",
      example = "{{regexMatch \"^[a-z]+$\" \"tea\"}}",
      result = "true")
  static boolean regexMatch(Values values, String pattern, String text) {
    try {
      return mustRegexMatch(values, pattern, text);
    } catch (Regex.SyntaxException e) {
      return false;
    }
  }

  @TemplateFunction(
      help = "Matches as regexMatch does, but fails for a bad pattern.",
      example = "{{mustRegexMatch \"[0-9]\" \"tea\"}}",
      result = "false")
  static boolean mustRegexMatch(Values values, String pattern, String text) {
    return Regex.of(values, pattern).matches(values, text);
  }

  @TemplateFunction(
      aliases = "mustRegexFind",
      help = "Returns the first match, or an empty string.",
      example = "{{regexFind \"[0-9]+\" \"a12b3\"}}",
      result = "12")
  static String regexFind(Values values, String pattern, String text) {
    Matches matches = Regex.of(values, pattern).in(values, text);
    return matches.next() ? text.substring(matches.start(), matches.end()) : "";
  }

  @TemplateFunction(
      aliases = "mustRegexFindAll",
      help = "Lists the first COUNT matches, or all of them if COUNT is -1.",
      example = "{{regexFindAll \"[0-9]+\" \"a12b3\" -1}}",
      result = "[12 3]")
  static List<String> regexFindAll(Values values, String pattern, String text, long count) {
    Matches matches = Regex.of(values, pattern).in(values, text);
    var found = new ArrayList<String>();
    while (found.size() != count && matches.next()) {
      values.checkListSize(found.size() + 1L);
      found.add(text.substring(matches.start(), matches.end()));
    }
    return found.isEmpty() ? NilList.ofStrings() : TypedList.ofStrings(found);
  }

  @TemplateFunction(
      aliases = "mustRegexReplaceAll",
      help =
          "Replaces every match. In the replacement, $1 or ${name} is a group and $$ is a dollar.",
      example = "{{regexReplaceAll \"(.)=(.)\" \"a=1\" \"${2}:${1}\"}}",
      result = "1:a")
  static String regexReplaceAll(Values values, String pattern, String text, String replacement) {
    return Replacement.expanding(replacement).applyTo(values, text, Regex.of(values, pattern));
  }

  @TemplateFunction(
      aliases = "mustRegexReplaceAllLiteral",
      help = "Replaces every match. A $ in the replacement has no special meaning.",
      example = "{{regexReplaceAllLiteral \"[0-9]\" \"a1\" \"$0\"}}",
      result = "a$0")
  static String regexReplaceAllLiteral(
      Values values, String pattern, String text, String replacement) {
    return Replacement.literal(replacement).applyTo(values, text, Regex.of(values, pattern));
  }

  @TemplateFunction(
      aliases = "mustRegexSplit",
      help = "Splits text at each match, into at most COUNT parts. A COUNT of -1 sets no limit.",
      example = "{{regexSplit \", *\" \"a, b,c\" -1}}",
      result = "[a b c]")
  static List<String> regexSplit(Values values, String pattern, String text, long count) {
    Matches matches = Regex.of(values, pattern).in(values, text);
    var parts = new ArrayList<String>();
    int start = 0;
    // An empty match at either end of the text makes no empty part there.
    boolean restRemains = count != 0 && !(text.isEmpty() && pattern.isEmpty());
    while (restRemains && parts.size() + 1L != count && matches.next()) {
      if (matches.end() > 0) {
        values.checkListSize(parts.size() + 1L);
        parts.add(text.substring(start, matches.start()));
        restRemains = matches.start() < text.length();
      }
      start = matches.end();
    }
    if (restRemains) {
      parts.add(text.substring(start));
    }
    return count == 0 ? NilList.ofStrings() : TypedList.ofStrings(parts);
  }

  @TemplateFunction(
      help = "Escapes the characters that are special in a pattern.",
      example = "{{regexQuoteMeta \"1.5\"}}",
      result = "1\\.5")
  static String regexQuoteMeta(Values values, String text) {
    var out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      out.append(SPECIAL.indexOf(text.charAt(i)) < 0 ? "" : "\\").append(text.charAt(i));
    }
    values.checkTextSize(out.length());
    return out.toString();
  }
}
