package dev.platen.functions.internal.tfortools;

import static dev.platen.functions.internal.tfortools.Samples.FRUIT;

import dev.platen.functions.internal.regex.Regex;
import dev.platen.functions.internal.text.Substrings;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** tfortools' filters. Each tests the text of one field, which a dotted path names. */
public final class FilterFunctions {
  private FilterFunctions() {}

  @TemplateFunction(
      help =
          "Keeps the rows whose field, as text, equals the value. The field may be a dotted path.",
      example = FRUIT + "{{filter $r \"Qty\" \"3\"}}",
      result = "[map[Name:Pear Qty:3]]")
  public static List<@Nullable Object> filter(
      Values values, List<@Nullable Object> rows, String field, String value) {
    return keep(values, rows, field, value::equals);
  }

  @TemplateFunction(
      help = "Keeps the rows whose field contains the text.",
      example = FRUIT + "{{filterContains $r \"Name\" \"ea\"}}",
      result = "[map[Name:Pear Qty:3]]")
  public static List<@Nullable Object> filterContains(
      Values values, List<@Nullable Object> rows, String field, String text) {
    return keep(values, rows, field, cell -> Substrings.indexOf(cell, text, 0) >= 0);
  }

  @TemplateFunction(
      help = "Keeps the rows whose field equals the value in any letter case.",
      example = FRUIT + "{{filterFolded $r \"Name\" \"FIG\"}}",
      result = "[map[Name:fig Qty:12]]")
  public static List<@Nullable Object> filterFolded(
      Values values, List<@Nullable Object> rows, String field, String value) {
    String folded = fold(value);
    // Folding keeps the length.
    return keep(
        values, rows, field, cell -> cell.length() == folded.length() && fold(cell).equals(folded));
  }

  @TemplateFunction(
      help = "Keeps the rows whose field starts with the text.",
      example = FRUIT + "{{filterHasPrefix $r \"Name\" \"f\"}}",
      result = "[map[Name:fig Qty:12]]")
  public static List<@Nullable Object> filterHasPrefix(
      Values values, List<@Nullable Object> rows, String field, String text) {
    return keep(values, rows, field, cell -> cell.startsWith(text));
  }

  @TemplateFunction(
      help = "Keeps the rows whose field ends with the text.",
      example = FRUIT + "{{filterHasSuffix $r \"Qty\" \"2\"}}",
      result = "[map[Name:fig Qty:12]]")
  public static List<@Nullable Object> filterHasSuffix(
      Values values, List<@Nullable Object> rows, String field, String text) {
    return keep(values, rows, field, cell -> cell.endsWith(text));
  }

  @TemplateFunction(
      help = "Keeps the rows whose field has a match of the regular expression.",
      example = FRUIT + "{{filterRegexp $r \"Name\" \"^[A-Z]\"}}",
      result = "[map[Name:Pear Qty:3]]")
  public static List<@Nullable Object> filterRegexp(
      Values values, List<@Nullable Object> rows, String field, String regex) {
    Regex pattern = Regex.of(values, regex);
    return keep(values, rows, field, text -> pattern.matches(values, text));
  }

  private static Rows keep(
      Values values, List<@Nullable Object> list, String field, Predicate<String> test) {
    Rows rows = Rows.ofRecords(values, list);
    List<String> path = rows.path(field);
    List<@Nullable Object> kept = new ArrayList<>();
    for (Object row : rows) {
      if (test.test(rows.text(row, path))) {
        kept.add(row);
      }
    }
    return rows.keeping(kept);
  }

  /**
   * Unicode's simple case folding, in which Turkish's dotted and dotless i match only themselves.
   */
  private static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> c == 0x130 || c == 0x131 ? c : Character.toLowerCase(Character.toUpperCase(c)))
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
