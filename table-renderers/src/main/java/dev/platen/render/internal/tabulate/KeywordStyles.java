package dev.platen.render.internal.tabulate;

import dev.platen.layout.Align;
import dev.platen.layout.Area;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.layout.VerticalAlign;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns python-tabulate's keywords for alignment, numbers and widths into styles. */
final class KeywordStyles {
  /** These leave a column or header as the wider keywords have it. */
  private static final Set<String> INHERITED = Set.of("global", "default", "same");

  /** In this order, since among equal areas the later style wins. */
  private static final List<String> FOR_CELLS =
      List.of(
          "stralign",
          "numalign",
          "colglobalalign",
          "colalign",
          "floatfmt",
          "intfmt",
          "missingval",
          "preserve_whitespace",
          "break_long_words",
          "break_on_hyphens",
          "maxcolwidths",
          "maxheadercolwidths");

  private final Keywords keywords;
  private final Table table;
  private final int first;
  private Table.@Nullable Builder styled;

  /** {@code first} is the column of the first header that was given. */
  KeywordStyles(Keywords keywords, Table table, int first) {
    this.first = first;
    this.keywords = keywords;
    this.table = table;
  }

  Table apply() {
    for (String name : FOR_CELLS) {
      Object value = keywords.get(name);
      if (value instanceof List<?> each) {
        for (int column = 0; column < each.size(); column++) {
          add(
              name,
              Area.column(column),
              name.equals("colalign") ? orNone(each.get(column)) : each.get(column));
        }
      } else {
        boolean noneTurnsOff = name.equals("stralign") || name.equals("numalign");
        add(name, null, noneTurnsOff && keywords.has(name) ? orNone(value) : value);
      }
    }
    addDetection(keywords.get("disable_numparse"));
    addHeaderAlignment();
    addRowAlignment(keywords.get("rowalign"));
    return styled == null ? table : styled.build();
  }

  /** Where tabulate's default is not None, None turns alignment off. */
  private static Object orNone(@Nullable Object align) {
    return align == null ? Align.NONE : align;
  }

  private void add(String name, @Nullable Area column, @Nullable Object value) {
    if (value == null || (name.endsWith("align") && INHERITED.contains(value.toString()))) {
      return;
    }
    Area section =
        name.equals("maxcolwidths")
            ? Area.BODY
            : name.equals("maxheadercolwidths") ? Area.HEADER : null;
    Area area = section == null ? column : column == null ? section : section.and(column);
    if (area == null) {
      builder().style(style(name, value));
    } else {
      builder().style(area, style(name, value));
    }
  }

  private static Style style(String name, Object value) {
    Style style = Style.of();
    return switch (name) {
      case "stralign" -> style.alignText(Keywords.asAlign(name, value));
      case "numalign" -> style.alignNumbers(Keywords.asAlign(name, value));
      case "colglobalalign", "headersglobalalign" ->
          style
              .alignText(Keywords.asAlign(name, value))
              .alignNumbers(Keywords.asAlign(name, value));
      case "colalign", "headersalign" -> style.align(Keywords.asAlign(name, value));
      case "floatfmt" -> style.floatFormat(Keywords.asText(name, value));
      case "intfmt" -> style.integerFormat(Keywords.asText(name, value));
      case "missingval" -> style.missing(Keywords.asText(name, value));
      case "preserve_whitespace" -> style.preserveWhitespace(Keywords.asFlag(name, value));
      case "break_long_words" -> style.breakLongWords(Keywords.asFlag(name, value));
      case "break_on_hyphens" -> style.breakOnHyphens(Keywords.asFlag(name, value));
      default -> style.maxWidth(Keywords.asCount(name, value, 1));
    };
  }

  private void addDetection(@Nullable Object disabled) {
    String name = "disable_numparse";
    Style text = Style.of().detectNumbers(false);
    if (disabled instanceof List<?> columns) {
      for (Object column : columns) {
        int index = Keywords.asCount(name, column, -table.columnCount());
        if (index < table.columnCount()) {
          builder().style(Area.column(index < 0 ? index + table.columnCount() : index), text);
        }
      }
    } else if (disabled != null && Keywords.asFlag(name, disabled)) {
      builder().style(text);
    }
  }

  private void addHeaderAlignment() {
    Object global = keywords.get("headersglobalalign");
    Object given = keywords.get("headersalign");
    if (given != null && !(given instanceof List)) {
      throw Keywords.wrong("headersalign", given, "a list");
    }
    List<?> each = given == null ? List.of() : (List<?>) given;
    for (int column = 0; column < table.columnCount(); column++) {
      Object own =
          column >= first && column - first < each.size() ? orNone(each.get(column - first)) : null;
      Area area = Area.HEADER.and(Area.column(column));
      if (!"same".equals(own)) {
        add("headersglobalalign", area, global);
        add("headersalign", area, own);
      }
    }
  }

  private void addRowAlignment(@Nullable Object given) {
    if (given instanceof List<?> each) {
      List<VerticalAlign> aligns = new ArrayList<>();
      for (Object value : each) {
        aligns.add(value == null ? VerticalAlign.TOP : Keywords.asVerticalAlign("rowalign", value));
      }
      for (VerticalAlign align : List.of(VerticalAlign.MIDDLE, VerticalAlign.BOTTOM)) {
        Area rows = Area.rows(row -> row < aligns.size() && aligns.get(row) == align);
        builder().style(rows, Style.of().verticalAlign(align));
      }
    } else if (given != null) {
      builder()
          .style(Area.BODY, Style.of().verticalAlign(Keywords.asVerticalAlign("rowalign", given)));
    }
  }

  private Table.Builder builder() {
    if (styled == null) {
      styled = table.toBuilder();
    }
    return styled;
  }
}
