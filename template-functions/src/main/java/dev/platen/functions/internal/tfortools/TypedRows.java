package dev.platen.functions.internal.tfortools;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes typed rows of lists of strings, for {@code totable}. */
final class TypedRows {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");
  private static final Pattern DECIMAL =
      Pattern.compile(
          "(?i)[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?|0x(?:[\\da-f]++\\.?[\\da-f]*+|\\.[\\da-f]++)p[-+]?\\d++)");

  /** A column's type. The first that can read the column's first cell is taken. */
  private enum CellType {
    INT(0L),
    FLOAT(0.0),
    STRING("");

    @SuppressWarnings("ImmutableEnumChecker") // It is a Long, a Double or a String.
    final Object zero;

    CellType(Object zero) {
      this.zero = zero;
    }

    static CellType of(String text) {
      return INT.read(text) != null ? INT : FLOAT.read(text) != null ? FLOAT : STRING;
    }

    @Nullable Object read(String text) {
      return this == INT ? whole(text) : this == FLOAT ? real(text) : text;
    }
  }

  private TypedRows() {}

  static List<@Nullable Object> of(Values values, List<@Nullable Object> lines) {
    if (lines.size() < 2) {
      throw new IllegalArgumentException("needs a line of names and at least one of values");
    }
    List<String> names = names(cells(values, lines, 0));
    List<CellType> types = cells(values, lines, 1).stream().map(CellType::of).toList();
    values.checkListSize((long) names.size() * lines.size());
    List<@Nullable Object> rows = new ArrayList<>();
    for (int line = 1; line < lines.size(); line++) {
      List<String> cells = cells(values, lines, line);
      if (cells.size() > names.size() || types.size() < names.size()) {
        throw new IllegalArgumentException(
            "line "
                + (line + 1)
                + " has "
                + cells.size()
                + " cells for "
                + names.size()
                + " names");
      }
      Cost.units(values, Cost.NEW_MAP + (long) names.size() * Cost.NEW_ENTRY);
      Map<String, Object> row = new LinkedHashMap<>();
      for (int column = 0; column < names.size(); column++) {
        CellType type = types.get(column);
        Object value = column < cells.size() ? type.read(cells.get(column)) : type.zero;
        if (value == null) {
          throw new IllegalArgumentException(
              "line "
                  + (line + 1)
                  + ": "
                  + names.get(column)
                  + " must be "
                  + values.typeName(type.zero)
                  + " as on line 2, not \""
                  + cells.get(column)
                  + "\"");
        }
        row.put(names.get(column), value);
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<String> cells(Values values, List<@Nullable Object> lines, int index) {
    Object line = lines.get(index);
    if (Kind.of(line) != Kind.LIST) {
      throw new IllegalArgumentException(
          "argument 1 (LINES) must be a list of lists, but it holds " + values.typeName(line));
    }
    List<String> cells = new ArrayList<>();
    for (Object cell : values.asList(line)) {
      String text = values.text(cell);
      values.step(text.length());
      cells.add(text);
    }
    return cells;
  }

  private static List<String> names(List<String> headings) {
    Set<String> names = new LinkedHashSet<>();
    for (String heading : headings) {
      if (heading.isBlank() || !names.add(identifier(heading.strip()))) {
        throw new IllegalArgumentException(
            "column " + (names.size() + 1) + " needs a name of its own, not \"" + heading + "\"");
      }
    }
    return List.copyOf(names);
  }

  /** Returns a name that a template can write after a dot: it starts with a capital. */
  private static String identifier(String heading) {
    int[] points = heading.codePoints().map(c -> Character.isLetterOrDigit(c) ? c : '_').toArray();
    String prefix = Character.isLetter(points[0]) ? "" : "X";
    points[0] = Character.toTitleCase(points[0]);
    return prefix + new String(points, 0, points.length);
  }

  private static @Nullable Long whole(String text) {
    try {
      return WHOLE.matcher(text).matches() ? Long.valueOf(text) : null;
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  private static @Nullable Double real(String text) {
    if (DECIMAL.matcher(text).matches()) {
      double real = Double.parseDouble(text);
      return Double.isInfinite(real) ? null : real;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> null;
    };
  }
}
