package dev.platen.render.input;

import dev.platen.layout.Table;
import java.util.List;
import java.util.stream.Collectors;

/** Spells a table's values so that a test can show them: bars between cells, and # for a header. */
final class Rows {
  private Rows() {}

  static String of(Table table) {
    StringBuilder text = new StringBuilder();
    table.title().ifPresent(title -> text.append("title: ").append(title).append('\n'));
    table.header().forEach(row -> text.append('#').append(line(row)));
    table.rows().forEach(row -> text.append(line(row)));
    return text.toString();
  }

  private static String line(List<Object> cells) {
    return cells.stream()
        .map(cell -> cell == null ? "" : cell.toString())
        .collect(Collectors.joining("|", "", "\n"));
  }
}
