package dev.platen.functions.internal.format;

import dev.platen.layout.RowWriter;
import dev.platen.layout.Section;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.Renderer;
import dev.platen.render.Terminal;
import java.util.Collections;
import java.util.List;

/** Prints a table for people, with headers, styles and a footer. */
final class TablePrinter implements Printer {
  private final Renderer renderer;

  TablePrinter(Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void print(Records records, Choices choices, Terminal out) {
    if (choices.live()) {
      printLive(records, choices, out);
    } else {
      out.print(table(records, choices, false, false), renderer);
    }
  }

  @Override
  public boolean takesColumns() {
    return true;
  }

  @Override
  public boolean isForPeople() {
    return true;
  }

  /**
   * Returns all the records as a table.
   *
   * @param titled whether headers that are only names are put in capitals, as Docker does
   */
  static Table table(Records records, Choices choices, boolean wide, boolean titled) {
    Table table = records.table();
    if (table != null) {
      table = selected(table, choices);
      table = titled ? ColumnTable.titled(table) : table;
    } else if (choices.hasColumns() || titled || !records.names().isEmpty()) {
      Records all = records.held();
      table = new ColumnTable(all, choices, wide, titled).of(all);
    } else {
      table = Table.of(records.data());
    }
    return choices.header() ? table : table.toBuilder().hide(Section.HEADER).build();
  }

  static Table selected(Table table, Choices choices) {
    return choices.columns().isEmpty()
        ? table
        : table.select(choices.columns().toArray(new String[0]));
  }

  /** The first record settles the widths, so each column gets some room for later ones. */
  private void printLive(Records records, Choices choices, Terminal out) {
    ColumnTable columns = new ColumnTable(records, choices, false, false);
    LateKeys late = new LateKeys(records, choices, columns.names());
    Table.Builder head =
        columns.of(List.of()).toBuilder()
            .hide(Section.FOOTER)
            .style(Style.of().minWidth(Headers.DOCKER_WIDTH));
    RowWriter rows =
        renderer.open(
            (choices.header() ? head : head.hide(Section.HEADER)).build(), out.options(), out);
    for (Object record : records) {
      late.check(record);
      rows.row(columns.of(Collections.singletonList(record)).rows().get(0));
      rows.flush();
    }
    rows.close();
  }
}
