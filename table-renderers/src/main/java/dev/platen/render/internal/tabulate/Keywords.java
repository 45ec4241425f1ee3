package dev.platen.render.internal.tabulate;

import dev.platen.layout.Align;
import dev.platen.layout.Table;
import dev.platen.layout.VerticalAlign;
import dev.platen.layout.internal.names.Spelling;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** python-tabulate's keyword arguments, with checks that name the one at fault. */
public final class Keywords {
  private static final List<String> NAMES =
      List.of(
          "headers",
          "tablefmt",
          "floatfmt",
          "intfmt",
          "numalign",
          "stralign",
          "missingval",
          "showindex",
          "disable_numparse",
          "colglobalalign",
          "colalign",
          "preserve_whitespace",
          "maxcolwidths",
          "headersglobalalign",
          "headersalign",
          "rowalign",
          "maxheadercolwidths",
          "break_long_words",
          "break_on_hyphens");

  private final Map<String, @Nullable Object> values = new HashMap<>();

  public Keywords(Map<String, ?> given) {
    for (Map.Entry<String, ?> entry : given.entrySet()) {
      String name = entry.getKey();
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException(
            "no option \"" + name + "\"" + Spelling.hint(name, NAMES, "options"));
      }
      values.put(name, listed(entry.getValue()));
    }
  }

  /** Python takes any sequence where it takes a list. */
  private static @Nullable Object listed(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return value instanceof Collection<?> items ? new ArrayList<>(items) : value;
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      items.add(Array.get(value, i));
    }
    return items;
  }

  /** Returns the data as a table with the header and the styles that the keywords ask for. */
  public Table table(@Nullable Object data) {
    KeywordHeaders headers = new KeywordHeaders();
    Table table = headers.table(data, this);
    return new KeywordStyles(this, table, headers.firstNamedColumn()).apply();
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  public @Nullable Object get(String name) {
    return values.get(name);
  }

  static String asText(String name, Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw wrong(name, value, "a text");
  }

  static boolean asFlag(String name, Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw wrong(name, value, "true or false");
  }

  static int asCount(String name, @Nullable Object value, int least) {
    if (value instanceof Number number
        && number.doubleValue() == number.intValue()
        && number.intValue() >= least) {
      return number.intValue();
    }
    throw wrong(name, value, "a whole number from " + least);
  }

  static Align asAlign(String name, Object value) {
    if (value instanceof Align align) {
      return align;
    }
    return switch (value.toString()) {
      case "left" -> Align.LEFT;
      case "center" -> Align.CENTER;
      case "right" -> Align.RIGHT;
      case "decimal" -> Align.DECIMAL;
      default -> throw wrong(name, value, "left, center, right or decimal");
    };
  }

  static VerticalAlign asVerticalAlign(String name, Object value) {
    return switch (value.toString()) {
      case "top" -> VerticalAlign.TOP;
      case "center" -> VerticalAlign.MIDDLE;
      case "bottom" -> VerticalAlign.BOTTOM;
      default -> throw wrong(name, value, "top, center or bottom");
    };
  }

  public static IllegalArgumentException wrong(
      String name, @Nullable Object value, String expected) {
    String shown = value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
    return new IllegalArgumentException(name + " takes " + expected + ", not " + shown);
  }
}
