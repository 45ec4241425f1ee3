package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.text.Identifiers;
import dev.platen.functions.internal.text.Runes;
import dev.platen.template.TemplateFunction;
import java.util.Locale;

/** Functions that change letter case. As in Go, each character maps to one, whatever the locale. */
public final class CaseFunctions {
  private CaseFunctions() {}

  @TemplateFunction(help = "Converts to upper case.", example = "{{upper \"tea\"}}", result = "TEA")
  static String upper(String text) {
    if (isAscii(text)) {
      return text.toUpperCase(Locale.ROOT);
    }
    int[] points = Runes.decoded(text);
    for (int i = 0; i < points.length; i++) {
      points[i] = Character.toUpperCase(points[i]);
    }
    return Runes.text(points);
  }

  @TemplateFunction(help = "Converts to lower case.", example = "{{lower \"TEA\"}}", result = "tea")
  static String lower(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    int[] points = Runes.decoded(text);
    for (int i = 0; i < points.length; i++) {
      points[i] = Character.toLowerCase(points[i]);
    }
    return Runes.text(points);
  }

  @TemplateFunction(
      help = "Capitalises the first letter of each word.",
      example = "{{title \"green tea\"}}",
      result = "Green Tea")
  static String title(String text) {
    int[] points = Runes.decoded(text);
    for (int i = 0; i < points.length; i++) {
      if (i == 0 || endsWord(points[i - 1])) {
        points[i] = Character.toTitleCase(points[i]);
      }
    }
    return Runes.text(points);
  }

  @TemplateFunction(
      help = "Puts the first letter of each word in lower case.",
      example = "{{untitle \"Green Tea\"}}",
      result = "green tea")
  static String untitle(String text) {
    int[] points = Runes.decoded(text);
    for (int i = 0; i < points.length; i++) {
      if (followsSpace(points, i)) {
        points[i] = Character.toLowerCase(points[i]);
      }
    }
    return Runes.text(points);
  }

  @TemplateFunction(
      help = "Swaps upper and lower case.",
      example = "{{swapcase \"Tea\"}}",
      result = "tEA")
  static String swapcase(String text) {
    int[] points = Runes.decoded(text);
    for (int i = 0; i < points.length; i++) {
      int point = points[i];
      points[i] =
          switch (Character.getType(point)) {
            case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER ->
                Character.toLowerCase(point);
            case Character.LOWERCASE_LETTER ->
                followsSpace(points, i)
                    ? Character.toTitleCase(point)
                    : Character.toUpperCase(point);
            default -> point;
          };
    }
    return Runes.text(points);
  }

  @TemplateFunction(
      help = "Returns the first character of each word.",
      example = "{{initials \"Earl Grey\"}}",
      result = "EG")
  static String initials(String text) {
    int[] points = Runes.decoded(text);
    var out = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      if (followsSpace(points, i) && !Runes.isSpace(points[i])) {
        out.appendCodePoint(points[i]);
      }
    }
    return out.toString();
  }

  @TemplateFunction(
      help = "Joins words, each with a capital.",
      example = "{{camelcase \"tea_pot\"}}",
      result = "TeaPot")
  static String camelcase(String text) {
    return Identifiers.pascal(Runes.decoded(text));
  }

  @TemplateFunction(
      help = "Puts words in lower case, with underscores between them.",
      example = "{{snakecase \"TeaPot\"}}",
      result = "tea_pot")
  static String snakecase(String text) {
    return Identifiers.separated(Runes.of(text), '_');
  }

  @TemplateFunction(
      help = "Puts words in lower case, with hyphens between them.",
      example = "{{kebabcase \"TeaPot\"}}",
      result = "tea-pot")
  static String kebabcase(String text) {
    return Identifiers.separated(Runes.of(text), '-');
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static boolean followsSpace(int[] points, int at) {
    return at == 0 || Runes.isSpace(points[at - 1]);
  }

  private static boolean endsWord(int point) {
    return point < 0x80 ? point != '_' && !Runes.isAsciiAlphanumeric(point) : Runes.isSpace(point);
  }
}
