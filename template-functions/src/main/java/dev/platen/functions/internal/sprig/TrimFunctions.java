package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.text.Runes;
import dev.platen.functions.internal.text.Search;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import java.util.Arrays;

/** Functions that test or remove parts of a string. Lengths count characters, not bytes. */
public final class TrimFunctions {
  private static final String ELLIPSIS = "...";
  private static final int NARROWEST = ELLIPSIS.length() + 1;
  private static final int NARROWEST_WITH_TWO = NARROWEST + ELLIPSIS.length();

  private TrimFunctions() {}

  @TemplateFunction(
      help = "Removes white space from both ends.",
      example = "{{trim \"  tea \"}}",
      result = "tea")
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Runes.isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && Runes.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  @TemplateFunction(
      aliases = "trimall",
      help = "Removes any of the given characters from both ends.",
      example = "{{trimAll \"*_\" \"*_tea_*\"}}",
      result = "tea")
  static String trimAll(String characters, String text) {
    int[] unwanted = Runes.decoded(characters);
    Arrays.sort(unwanted);
    int[] points = Runes.decoded(text);
    int start = 0;
    int end = points.length;
    while (start < end && Arrays.binarySearch(unwanted, points[start]) >= 0) {
      start++;
    }
    while (end > start && Arrays.binarySearch(unwanted, points[end - 1]) >= 0) {
      end--;
    }
    return Runes.slice(text, start, end);
  }

  @TemplateFunction(
      help = "Removes a prefix, if the text has it.",
      example = "{{trimPrefix \"v\" \"v1.2\"}}",
      result = "1.2")
  static String trimPrefix(String prefix, String text) {
    return Search.withoutPrefix(text, prefix);
  }

  @TemplateFunction(
      help = "Removes a suffix, if the text has it.",
      example = "{{trimSuffix \".gz\" \"log.gz\"}}",
      result = "log")
  static String trimSuffix(String suffix, String text) {
    return Search.withoutSuffix(text, suffix);
  }

  @TemplateFunction(
      help = "Removes all white space.",
      example = "{{nospace \"a b c\"}}",
      result = "abc")
  static String nospace(String text) {
    var out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!Runes.isSpace(text.charAt(i))) {
        out.append(text.charAt(i));
      }
    }
    return ByteStrings.normalize(out.toString());
  }

  @TemplateFunction(
      help = "Keeps the first characters, or the last if the count is negative.",
      example = "{{trunc 3 \"teapot\"}}",
      result = "tea")
  static String trunc(long count, String text) {
    if (count >= text.length()) {
      return text;
    }
    return count >= 0
        ? Runes.slice(text, 0, count)
        : Runes.slice(text, Runes.count(text) + count, text.length());
  }

  @TemplateFunction(
      help =
          "Keeps the characters from START up to, but not including, END. A negative END keeps all the rest.",
      example = "{{substr 3 6 \"teapots\"}}",
      result = "pot")
  static String substr(long start, long end, String text) {
    return Runes.slice(text, start, end < 0 ? text.length() : end);
  }

  @TemplateFunction(
      help =
          "Shortens text to WIDTH characters, of which the last three are dots. A WIDTH below 4 changes nothing.",
      example = "{{abbrev 6 \"teapots\"}}",
      result = "tea...")
  static String abbrev(long width, String text) {
    return width < NARROWEST || Runes.count(text) <= width
        ? text
        : Runes.slice(text, 0, width - ELLIPSIS.length()) + ELLIPSIS;
  }

  @TemplateFunction(
      help = "Shortens text at both ends, keeping the character at an offset.",
      example = "{{abbrevboth 5 9 \"0123456789abcdef\"}}",
      result = "...567...")
  static String abbrevboth(long offset, long width, String text) {
    int length = Runes.count(text);
    if (width < (offset > 0 ? NARROWEST_WITH_TWO : NARROWEST) || length <= width) {
      return text;
    }
    long room = width - ELLIPSIS.length();
    long start = Math.min(offset, length - room);
    return start <= NARROWEST
        ? abbrev(width, text)
        : ELLIPSIS + abbrev(room, Runes.slice(text, start, length));
  }

  @TemplateFunction(
      help = "Tells whether the text holds a part.",
      example = "{{contains \"pot\" \"teapots\"}}",
      result = "true")
  static boolean contains(String part, String text) {
    return Search.contains(text, part);
  }

  @TemplateFunction(
      help = "Tells whether the text starts with a prefix.",
      example = "{{hasPrefix \"tea\" \"teapot\"}}",
      result = "true")
  static boolean hasPrefix(String prefix, String text) {
    return Search.startsWith(text, prefix);
  }

  @TemplateFunction(
      help = "Tells whether the text ends with a suffix.",
      example = "{{hasSuffix \"tea\" \"teapot\"}}",
      result = "false")
  static boolean hasSuffix(String suffix, String text) {
    return Search.endsWith(text, suffix);
  }
}
