package dev.platen.functions.internal.docker;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.json.JsonWriter;
import dev.platen.functions.internal.json.KeyOrder;
import dev.platen.functions.internal.text.Substrings;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Docker CLI's template helpers. */
public final class DockerFunctions {
  private DockerFunctions() {}

  @TemplateFunction(
      help = "Writes a value as JSON on one line, leaving <, > and & as they are.",
      example = "{{json (dict \"cmd\" \"a&b\")}}",
      result = "{\"cmd\":\"a&b\"}")
  public static String json(Values values, @Nullable Object value) {
    return JsonWriter.write(values, value, "", false);
  }

  @TemplateFunction(
      help = "Splits text into a list at a separator; an empty one splits it into characters.",
      example = "{{split \"a,b\" \",\"}}",
      result = "[a b]")
  public static List<String> split(Values values, String text, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (!separator.isEmpty() || start < text.length()) {
      values.checkListSize(parts.size() + 1L);
      int end =
          separator.isEmpty()
              ? text.offsetByCodePoints(start, 1)
              : Substrings.indexOf(text, separator, start);
      if (end < 0) {
        parts.add(text.substring(start));
        break;
      }
      parts.add(text.substring(start, end));
      start = end + separator.length();
    }
    Cost.units(values, (long) parts.size() * Cost.NEW_STRING);
    return parts;
  }

  @TemplateFunction(
      help =
          "Joins a list's elements with a separator. Given a map, it joins the values, sorted as text.",
      example = "{{join (split \"a,b\" \",\") \" + \"}}",
      result = "a + b")
  public static String join(Values values, @Nullable Object list, String separator) {
    List<String> texts =
        switch (Kind.of(list)) {
          case NIL, LIST -> texts(values, values.asList(list), separator);
          case MAP ->
              KeyOrder.sorted(values, texts(values, values.asMap(list).values(), separator));
          default -> throw Casts.wrongArgument(values, 1, "a list or a map", list);
        };
    return String.join(separator, texts);
  }

  @TemplateFunction(
      help = "Puts spaces on each side of text. Empty text stays empty.",
      example = "[{{pad \"a\" 1 2}}]",
      result = "[ a  ]")
  public static String pad(Values values, String text, int left, int right) {
    if (text.isEmpty()) {
      return text;
    }
    notNegative(left, "2 (LEFT)");
    notNegative(right, "3 (RIGHT)");
    values.checkTextSize((long) left + text.length() + right);
    return " ".repeat(left) + text + " ".repeat(right);
  }

  @TemplateFunction(
      help = "Keeps the first characters of text, with no marker.",
      example = "{{truncate \"4f2a9c1be07d\" 6}}",
      result = "4f2a9c")
  public static String truncate(String text, long length) {
    notNegative(length, "2 (LENGTH)");
    return length >= text.codePointCount(0, text.length())
        ? text
        : text.substring(0, text.offsetByCodePoints(0, (int) length));
  }

  /** Returns the text of each item, and fails if they would be too long once joined. */
  private static List<String> texts(
      Values values, Collection<@Nullable Object> items, String separator) {
    List<String> texts = new ArrayList<>();
    long length = -separator.length();
    for (Object item : items) {
      String text = values.text(item);
      length += separator.length() + text.length();
      values.checkTextSize(length);
      texts.add(text);
    }
    return texts;
  }

  private static void notNegative(long count, String argument) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "argument " + argument + " must be 0 or more, not " + count);
    }
  }
}
