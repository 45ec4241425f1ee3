package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.number.NumberSpec;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.value.Formatters;
import dev.platen.layout.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table's values into text by its styles: formatters, number formats, the text for null and
 * the letter case. It neither cleans nor measures the text, so it suits data formats such as CSV.
 * Formats that people read use a {@link Layout}.
 */
public final class CellFormatter {
  final StyleCascade styles;
  private final Table table;
  private volatile NumberKind @Nullable [] kinds;

  CellFormatter(Table table, Style defaults) {
    this.table = table;
    styles = new StyleCascade(table.parts, defaults);
  }

  /** Returns the formatter for a table's cells, and for more rows like them. */
  public static CellFormatter of(Table table) {
    return new CellFormatter(requireNonNull(table, "table"), Style.NONE);
  }

  /**
   * Returns the text of a value, or of a {@link Cell}, at this place. The row may lie past the end
   * of the table. Escape sequences and control characters stay in the text.
   */
  public String text(Section section, int row, int column, @Nullable Object value) {
    requireNonNull(section, "section");
    ResolvedStyle style = styles.at(section, row, column, value);
    Object plain = Values.unwrap(Cell.valueOf(value));
    String text = custom(section, style, value);
    if (text == null) {
      NumberSpec format = format(section, column, style, plain);
      text = format == null ? usual(section, style, plain) : formatted(format, plain);
    }
    return cased(style, text);
  }

  /** Returns what a formatter makes of the value, or null if there is none for it. */
  static @Nullable String custom(Section section, ResolvedStyle style, @Nullable Object entry) {
    if (section == Section.HEADER
        || !(style.get(Setting.FORMATTERS) instanceof Formatters formatters)) {
      return null;
    }
    // A formatter may be for another library's type, or for the value that it stands for.
    Object given = Plain.content(Cell.valueOf(entry));
    String text = given == null ? null : formatters.format(given);
    Object value = text == null ? Values.unwrap(given) : null;
    return value == null || value.getClass().isInstance(given) ? text : formatters.format(value);
  }

  /** Returns the number format that applies to this value, if one does. */
  @Nullable NumberSpec format(
      Section section, int column, ResolvedStyle style, @Nullable Object value) {
    if (section == Section.HEADER || (style.floatFormat == null && style.integerFormat == null)) {
      return null;
    }
    NumberKind own = ColumnKinds.kindOf(style, value);
    if (!own.isNumber()) {
      return null;
    }
    NumberKind kind = own.and(kind(column));
    return style.format(kind == NumberKind.TEXT && style.hasOwnNumberFormat ? own : kind);
  }

  String usual(Section section, ResolvedStyle style, @Nullable Object value) {
    return value == null && section == Section.BODY
        ? style.text(Setting.MISSING, "")
        : ValueText.of(value, table.adapter());
  }

  /** A number in coloured text keeps its colours. */
  static String formatted(NumberSpec format, @Nullable Object value) {
    if (value instanceof Number number) {
      return format.format(number);
    }
    String text = String.valueOf(value);
    String digits = Escapes.strip(text);
    String formatted = format.format(Decimals.parse(digits));
    // The same digits can also be among the parameters of a sequence.
    for (int at = text.indexOf(digits); at >= 0; at = text.indexOf(digits, at + 1)) {
      String before = text.substring(0, at);
      if (Escapes.strip(before).isEmpty()) {
        return before + formatted + text.substring(at + digits.length());
      }
    }
    return formatted;
  }

  static String cased(ResolvedStyle style, String text) {
    return style.get(Setting.LETTER_CASE) instanceof LetterCase change ? change.apply(text) : text;
  }

  /** Returns what the body of a column holds. */
  NumberKind kind(int column) {
    NumberKind[] known = kinds;
    if (known == null) {
      known = ColumnKinds.of(table.parts.body(), styles.of(Section.BODY));
      kinds = known;
    }
    return column < known.length ? known[column] : NumberKind.NEUTRAL;
  }
}
