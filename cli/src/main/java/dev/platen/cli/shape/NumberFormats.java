package dev.platen.cli.shape;

import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.layout.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of {@code -F} and {@code -I}: a format for all columns, or for one that is named. */
final class NumberFormats {
  record ForColumn(Option option, String column, Style style) {}

  private final Map<Option, String> general = new HashMap<>();
  private final List<ForColumn> named = new ArrayList<>();

  NumberFormats(Arguments arguments) {
    for (Option option : List.of(Option.FLOAT, Option.INT)) {
      for (String value : arguments.all(option)) {
        ForColumn one = style(option, value) == null ? forColumn(option, value) : null;
        if (one == null) {
          general.put(option, value);
        } else {
          named.add(one);
        }
      }
    }
  }

  /** Returns the last value that names no column. Its syntax has not been checked. */
  @Nullable String general(Option option) {
    return general.get(option);
  }

  List<ForColumn> named() {
    return named;
  }

  private static @Nullable ForColumn forColumn(Option option, String value) {
    for (int at = 1; at < value.length() - 1; at++) {
      String format = value.substring(at + 1);
      Style style = ":=".indexOf(value.charAt(at)) < 0 ? null : style(option, format);
      if (style != null) {
        return new ForColumn(option, value.substring(0, at), forAllNumbers(style, format));
      }
    }
    return null;
  }

  /**
   * A named column takes its format whatever its numbers are: prices may all be whole, and counts
   * stand among floats once they are transposed.
   */
  private static Style forAllNumbers(Style style, String format) {
    Style both = style;
    if (style(Option.INT, format) != null) {
      both = both.integerFormat(format);
    }
    String forFloats = format.replaceFirst("(d|(?<=[\\d,_]))$", format.contains(".") ? "" : ".0f");
    return style(Option.FLOAT, forFloats) == null ? both : both.floatFormat(forFloats);
  }

  private static @Nullable Style style(Option option, String format) {
    try {
      return option == Option.FLOAT
          ? Style.of().floatFormat(format)
          : Style.of().integerFormat(format);
    } catch (IllegalArgumentException noFormat) {
      return null;
    }
  }
}
