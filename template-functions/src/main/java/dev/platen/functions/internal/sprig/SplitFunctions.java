package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.json.KeyOrder;
import dev.platen.functions.internal.text.Runes;
import dev.platen.functions.internal.text.Search;
import dev.platen.functions.internal.value.Casts;
import dev.platen.functions.internal.value.StringDict;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functions that take a string apart, into a list, a dict or lines. */
public final class SplitFunctions {
  private SplitFunctions() {}

  @TemplateFunction(
      help = "Splits text into a list.",
      example = "{{splitList \",\" \"a,b\"}}",
      result = "[a b]")
  static List<String> splitList(Values values, String separator, String text) {
    List<String> parts = Search.split(values, text, separator, -1);
    Cost.units(values, (long) parts.size() * Cost.NEW_STRING);
    return TypedList.ofStrings(parts);
  }

  @TemplateFunction(
      help = "Splits text into a dict with the keys _0, _1 and so on.",
      example = "{{(split \",\" \"a,b\")._1}}",
      result = "b")
  static Map<String, @Nullable Object> split(Values values, String separator, String text) {
    return splitn(values, separator, -1, text);
  }

  @TemplateFunction(
      help = "Splits as split does, into at most COUNT parts.",
      example = "{{splitn \",\" 2 \"a,b,c\"}}",
      result = "map[_0:a _1:b,c]")
  static Map<String, @Nullable Object> splitn(
      Values values, String separator, long count, String text) {
    var parts = new StringDict();
    for (String part : Search.split(values, text, separator, count)) {
      parts.put("_" + parts.size(), part);
    }
    Cost.units(values, parts.size() * (Cost.NEW_ENTRY + 2L * Cost.NEW_STRING));
    return parts;
  }

  @TemplateFunction(
      help = "Sorts a list's elements as text.",
      example = "{{list \"b\" 10 9 | sortAlpha}}",
      result = "[10 9 b]")
  static List<String> sortAlpha(Values values, @Nullable Object list) {
    return TypedList.ofStrings(KeyOrder.sorted(values, Casts.toTexts(values, list)));
  }

  @TemplateFunction(
      help = "Breaks lines at spaces to fit a width. Long words stay whole.",
      example = "{{wrap 7 \"tea for two\" | quote}}",
      result = "\"tea for\\ntwo\"")
  static String wrap(Values values, long width, String text) {
    return wrapped(values, width, "\n", text, false);
  }

  @TemplateFunction(
      help = "Breaks lines with the given text, inside long words too.",
      example = "{{wrapWith 4 \"|\" \"a teapot\"}}",
      result = "a|teap|ot")
  static String wrapWith(Values values, long width, String newline, String text) {
    return wrapped(values, width, newline.isEmpty() ? "\n" : newline, text, true);
  }

  private static String wrapped(
      Values values, long wanted, String newline, String text, boolean breakWords) {
    int[] points = Runes.of(text);
    int width = (int) Math.max(1, Math.min(wanted, points.length));
    var out = new StringBuilder();
    int start = 0;
    while (points.length - start > width) {
      if (points[start] == ' ') {
        start++;
        continue;
      }
      int end = lineEnd(points, start, start + width, breakWords);
      if (end == points.length) {
        break;
      }
      values.checkTextSize((long) out.length() + newline.length() + end - start);
      out.append(new String(points, start, end - start)).append(newline);
      start = points[end] == ' ' ? end + 1 : end;
    }
    return out.append(new String(points, start, points.length - start)).toString();
  }

  private static int lineEnd(int[] points, int start, int margin, boolean breakWords) {
    for (int at = margin; at > start; at--) {
      if (points[at] == ' ') {
        return at;
      }
    }
    int end = margin;
    while (!breakWords && end < points.length && points[end] != ' ') {
      end++;
    }
    return end;
  }
}
