package dev.platen.functions.internal.format;

import dev.platen.functions.internal.tabular.TabStops;
import dev.platen.layout.Area;
import dev.platen.layout.Borders;
import dev.platen.layout.CellFormatter;
import dev.platen.layout.Column;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Fit;
import dev.platen.layout.Section;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.layout.internal.object.Plain;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderer;
import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/**
 * The specs {@code table} and {@code wide}: columns without borders, as Docker and kubectl print.
 */
final class PlainTablePrinter implements Printer {
  private final boolean wide;

  PlainTablePrinter(boolean wide) {
    this.wide = wide;
  }

  /** Holds the format apart, so that a table of undeclared records loads no layout class. */
  private static final class Drawn {
    static final Renderer FORMAT = Renderers.of(Borders.NONE.withBars("", "   ", ""));
  }

  @Override
  public void print(Records records, Choices choices, Terminal out) throws IOException {
    if (choices.live()) {
      printLive(records, choices, out);
    } else if (choices.hasColumns() || choices.fit() != null || hasFooter(records)) {
      out.print(TablePrinter.table(records, choices, wide, true), Drawn.FORMAT);
    } else {
      printUnstyled(records.held(), choices, out);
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

  /** A footer is no record, so only a drawn table can show it. */
  private static boolean hasFooter(Records records) {
    Table table = records.table();
    return table != null && !table.footer().isEmpty();
  }

  /**
   * This is {@code table} with every field named, except that numbers keep their written digits.
   */
  private void printUnstyled(Records records, Choices choices, Terminal out) throws IOException {
    List<Column<Object>> columns = Selection.of(records, choices).shown(wide);
    if (columns.isEmpty()) {
      return;
    }
    List<String> headers = new ArrayList<>();
    for (Column<Object> column : columns) {
      headers.add(TabStops.cell(Headers.title(column.header()), false));
    }
    AlignedLines lines = new AlignedLines(headers, Headers.DOCKER_WIDTH, choices, out);
    for (Object record : records) {
      StringJoiner line = new StringJoiner("\t", "", "\n");
      for (Object value : Selection.values(record, columns)) {
        line.add(Plain.of(value) == null ? "" : SpecValues.cell(SpecValues.text(value), out));
      }
      lines.add(line.toString());
    }
    lines.finish();
  }

  /** Each record is a table of its own, in which no column is narrower than it has been. */
  private void printLive(Records records, Choices choices, Terminal out) {
    ColumnTable columns = new ColumnTable(records, choices, wide, true);
    LateKeys late = new LateKeys(records, choices, columns.names());
    RenderOptions options = out.options().toBuilder().fit(Fit.NONE).build();
    int[] widths = null;
    for (Object record : records) {
      late.check(record);
      Table table = columns.of(Collections.singletonList(record));
      Table.Builder line = table.toBuilder().hide(Section.FOOTER).hide(Section.CAPTION);
      if (widths != null || !choices.header()) {
        line.hide(Section.HEADER).hide(Section.TITLE);
      }
      widths = widths == null ? new int[table.columnCount()] : widths;
      CellFormatter texts = CellFormatter.of(table);
      for (int i = 0; i < widths.length; i++) {
        int value = DisplayWidth.of(texts.text(Section.BODY, 0, i, table.rows().get(0).get(i)));
        int header = Math.max(Headers.DOCKER_WIDTH, DisplayWidth.of(table.columnNames().get(i)));
        widths[i] = Math.max(widths[i], Math.max(value, header));
        line.style(Area.column(i), Style.of().minWidth(widths[i]));
      }
      Drawn.FORMAT.render(line.build(), options, out);
    }
  }
}
