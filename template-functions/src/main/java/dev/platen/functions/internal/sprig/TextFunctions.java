package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.text.Search;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions that build strings: quoting, indenting, joining and replacing. */
public final class TextFunctions {
  private TextFunctions() {}

  @TemplateFunction(
      help = "Returns a greeting, to show that sprig is installed.",
      example = "{{hello}}",
      result = "Hello!")
  static String hello() {
    return "Hello!";
  }

  @TemplateFunction(
      help = "Puts each value in double quotes, with Go's escapes. Nil is left out.",
      example = "{{quote \"tea\" 3}}",
      result = "\"tea\" \"3\"")
  static String quote(Values values, @Nullable Object... items) {
    if (items.length == 1 && items[0] instanceof String text) {
      return quoted(values, text);
    }
    List<String> texts = Casts.toTexts(values, Arrays.asList(items));
    for (int i = 0; i < texts.size(); i++) {
      texts.set(i, quoted(values, texts.get(i)));
    }
    return joined(values, " ", texts);
  }

  @TemplateFunction(
      help = "Puts each value in single quotes, without escapes. Nil is left out.",
      example = "{{squote \"tea\" 3}}",
      result = "'tea' '3'")
  static String squote(Values values, @Nullable Object... items) {
    List<String> texts = Casts.toTexts(values, Arrays.asList(items));
    return texts.isEmpty() ? "" : "'" + joined(values, "' '", texts) + "'";
  }

  @TemplateFunction(
      help = "Joins the values with spaces. Nil is left out.",
      example = "{{cat \"tea\" \"for\" 2}}",
      result = "tea for 2")
  static String cat(Values values, @Nullable Object... items) {
    return join(values, " ", Arrays.asList(items));
  }

  @TemplateFunction(
      help = "Joins a list's elements with a separator. Nil is left out.",
      example = "{{list 1 2 3 | join \"-\"}}",
      result = "1-2-3")
  static String join(Values values, String separator, @Nullable Object list) {
    return ByteStrings.normalize(joined(values, separator, Casts.toTexts(values, list)));
  }

  @TemplateFunction(
      help = "Puts spaces before every line.",
      example = "{{indent 2 \"a\\nb\" | quote}}",
      result = "\"  a\\n  b\"")
  static String indent(Values values, long spaces, String text) {
    return indented(values, "", spaces, text);
  }

  @TemplateFunction(
      help = "Starts a new line, then puts spaces before every line.",
      example = "{{nindent 2 \"a\" | quote}}",
      result = "\"\\n  a\"")
  static String nindent(Values values, long spaces, String text) {
    return indented(values, "\n", spaces, text);
  }

  @TemplateFunction(help = "Repeats text.", example = "{{repeat 3 \"ab\"}}", result = "ababab")
  static String repeat(Values values, long count, String text) {
    Casts.requireNotNegative(count, "count");
    values.checkTextSize(Casts.times(count, text.length()));
    return text.isEmpty() ? text : ByteStrings.normalize(text.repeat((int) count));
  }

  @TemplateFunction(
      help = "Replaces every occurrence of a string.",
      example = "{{replace \" \" \"-\" \"green tea\"}}",
      result = "green-tea")
  static String replace(Values values, String old, String replacement, String text) {
    return Search.replace(values, text, old, replacement);
  }

  @TemplateFunction(
      help = "Chooses the first word if the count is 1, and else the second.",
      example = "{{plural \"cup\" \"cups\" 2}}",
      result = "cups")
  static String plural(String one, String many, long count) {
    return count == 1 ? one : many;
  }

  private static String quoted(Values values, String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return values.format("%q", List.of(text));
      }
    }
    values.checkTextSize(text.length() + 2L);
    return '"' + text + '"';
  }

  private static String joined(Values values, String separator, List<String> texts) {
    long size = (long) separator.length() * Math.max(0, texts.size() - 1);
    for (String text : texts) {
      size += text.length();
    }
    values.checkTextSize(size);
    return String.join(separator, texts);
  }

  private static String indented(Values values, String lead, long spaces, String text) {
    Casts.requireNotNegative(spaces, "number of spaces");
    int lines = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    long size = lead.length() + Casts.times(spaces, lines) + text.length();
    values.checkTextSize(size);
    String margin = " ".repeat((int) spaces);
    return lead + margin + (lines == 1 ? text : text.replace("\n", "\n" + margin));
  }
}
