package dev.platen.functions.internal.tfortools;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.tabular.TabStops;
import dev.platen.layout.TabWriter;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows with their headings, laid out with one cell for each value. */
final class Sheet {
  private final Values values;
  private final Cost cost;
  private final Rows rows;
  private final List<String> columns;
  private final List<String> headings;
  private final String verb;
  private final boolean raw;

  Sheet(Values values, List<@Nullable Object> list, String[] given, String verb, boolean raw) {
    this.values = values;
    this.cost = new Cost(values);
    this.rows = Rows.ofRecords(values, list);
    this.columns = rows.columns();
    this.verb = verb;
    this.raw = raw;
    if (given.length > columns.size() && !rows.source().isEmpty()) {
      throw new IllegalArgumentException(
          given.length + " headings are too many for " + columns.size() + " columns");
    }
    headings = new ArrayList<>(List.of(given));
    headings.addAll(columns.subList(Math.min(given.length, columns.size()), columns.size()));
    headings.replaceAll(this::cell);
    values.checkTextSize(headings.stream().mapToLong(String::length).sum());
  }

  /** Returns the headings on one line, and a line for each row. */
  String across(TabWriter.Builder stops) {
    if (headings.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(String.join("\t", headings)).append("\t\n");
    for (Object row : rows) {
      Map<String, @Nullable Object> fields = values.asMap(row);
      for (String column : columns) {
        values.checkTextSize(text.append(cell(fields, column)).append('\t').length());
      }
      text.append('\n');
    }
    return TabStops.align(values, stops, text);
  }

  /** Returns a block for each row, with a line for each column. */
  String down(TabWriter.Builder stops) {
    StringBuilder text = new StringBuilder();
    for (Object row : rows) {
      Map<String, @Nullable Object> fields = values.asMap(row);
      text.append(text.length() == 0 ? "" : "\n");
      for (int i = 0; i < columns.size(); i++) {
        text.append(headings.get(i))
            .append(":\t")
            .append(cell(fields, columns.get(i)))
            .append("\t\n");
        values.checkTextSize(text.length());
      }
    }
    return TabStops.align(values, stops, text);
  }

  private String cell(Map<String, @Nullable Object> fields, String column) {
    return fields.containsKey(column)
        ? cell(values.format(verb, Collections.singletonList(fields.get(column))))
        : "";
  }

  private String cell(String text) {
    cost.add(Cost.ELEMENT + (long) text.length());
    return TabStops.cell(text, raw);
  }
}
