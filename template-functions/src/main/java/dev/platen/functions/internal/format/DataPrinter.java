package dev.platen.functions.internal.format;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Column;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderer;
import dev.platen.render.Terminal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints raw values under names, in a format that programs read. */
final class DataPrinter implements Printer {
  private final Renderer renderer;

  DataPrinter(Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void print(Records records, Choices choices, Terminal out) {
    RenderOptions options = out.options();
    Table table = records.table();
    if (table != null) {
      renderer.render(bare(table, choices), options, out);
    } else if (renderer.keepsShape()) {
      printValues(records, choices, out);
    } else if (choices.hasColumns()
        || (records.areMany() && (choices.live() || DataColumns.areFixed(records)))) {
      printRows(records, choices, out);
    } else {
      renderer.render(withHeaderAsChosen(Table.of(records.data()), choices), options, out);
    }
  }

  @Override
  public boolean takesColumns() {
    return true;
  }

  private void printValues(Records records, Choices choices, Terminal out) {
    RenderOptions options = RenderOptions.defaults();
    if (records.data() == null && !records.areMany()) {
      renderer.renderValue(List.of(), options, out);
      return;
    }
    // Without a declaration, the format's own reading of objects is the same and is faster.
    Iterator<?> values =
        choices.hasColumns() ? new ProgramRecords(records, choices) : records.iterator();
    if (records.areMany() && !choices.live()) {
      renderer.renderValue(values, options, out);
      return;
    }
    while (values.hasNext()) {
      renderer.renderValue(values.next(), options, out);
    }
  }

  private void printRows(Records given, Choices choices, Terminal out) {
    Declaration declared = choices.declaration();
    boolean whole = declared != null && declared.wholeRecords() && choices.columns().isEmpty();
    Choices chosen =
        whole ? ProgramRecords.ofWholeRecords(choices, requireNonNull(declared)) : choices;
    Records records = Selection.isSettled(given, chosen) ? given : given.held();
    List<Column<Object>> columns = Selection.of(records, chosen).shown(false);
    List<String> names = new ArrayList<>();
    for (Column<Object> column : columns) {
      names.add(declared == null ? column.header() : column.name());
    }
    Snapshot snapshot = ProgramRecords.snapshot(choices);
    Table head = withHeaderAsChosen(Table.builder().header(names).build(), choices);
    RowWriter rows = renderer.open(head, out.options(), out);
    LateKeys late = new LateKeys(records, chosen, names);
    for (Object record : records) {
      late.check(record);
      @Nullable Object[] values = Selection.values(record, columns);
      for (int i = 0; i < values.length && declared != null; i++) {
        values[i] = snapshot.apply(values[i]);
      }
      rows.row(values);
    }
    rows.close();
  }

  /** Returns a table's values without its styles and its footer, which are for people. */
  private Table bare(Table given, Choices choices) {
    Table table = TablePrinter.selected(given, choices);
    Table.Builder bare = table.adapter().table(null).toBuilder();
    for (List<@Nullable Object> row : table.header()) {
      bare.header(row);
    }
    for (List<@Nullable Object> row : table.rows()) {
      bare.row(row);
    }
    return withHeaderAsChosen(bare.build(), choices);
  }

  /** JSON's keys are no header to leave out. */
  private Table withHeaderAsChosen(Table table, Choices choices) {
    return choices.header() || renderer.writesValues()
        ? table
        : table.toBuilder().hide(Section.HEADER).build();
  }
}
