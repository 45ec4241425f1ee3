package dev.platen.functions.internal.format;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Area;
import dev.platen.layout.Column;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the table that people see of records, under the declared or chosen columns. */
final class ColumnTable {
  private final Choices choices;
  private final boolean titled;
  private final List<Column<Object>> shown;
  private final List<Column<Object>> filled;
  private final @Nullable UnaryOperator<Table> finish;

  ColumnTable(Records records, Choices choices, boolean wide, boolean titled) {
    Declaration declared = choices.declaration();
    Selection selection = Selection.of(records, choices);
    this.choices = choices;
    this.titled = titled && (declared == null || declared.fromClass());
    this.shown = selection.shown(wide);
    this.finish = declared == null ? null : declared.table();
    // The author's function may name any declared column, whichever of them the user has chosen.
    Set<Column<Object>> needed = new LinkedHashSet<>(finish == null ? List.of() : selection.all());
    needed.addAll(shown);
    this.filled = finish == null ? shown : List.copyOf(needed);
  }

  /** Returns a table whose headers are in capitals, with their words apart. */
  static Table titled(Table table) {
    if (table.header().size() != 1) {
      return table;
    }
    List<String> titles = new ArrayList<>();
    for (String header : table.columnNames()) {
      titles.add(Headers.title(header));
    }
    return table.withHeader(titles);
  }

  List<String> names() {
    return shown.stream().map(Column::name).toList();
  }

  Table of(Iterable<@Nullable Object> records) {
    Table.Builder builder = Table.builder();
    List<String> headers = new ArrayList<>();
    for (Column<Object> column : filled) {
      builder.style(Area.column(headers.size()), column.style());
      headers.add(column.header());
    }
    for (Object record : records) {
      @Nullable Object[] values = Selection.values(record, filled);
      for (int i = 0; i < values.length; i++) {
        values[i] = Snapshot.forPeople(values[i], choices);
      }
      builder.row(values);
    }
    Table table = builder.header(headers).build();
    if (finish != null && !filled.isEmpty()) {
      Table whole = requireNonNull(finish.apply(table), "the listing's table");
      table = withShownColumns(whole);
      // Without headers, every line is taken for a record.
      if (!choices.header() || !Footers.stillRead(whole, table)) {
        table = table.toBuilder().hide(Section.FOOTER).build();
      }
    }
    return titled ? titled(table) : table;
  }

  private Table withShownColumns(Table table) {
    if (filled.equals(shown)) {
      return table;
    }
    List<String> chosen = new ArrayList<>();
    for (Column<Object> column : shown) {
      chosen.add(Text.strip(column.header()));
    }
    return table.select(chosen.toArray(new String[0]));
  }
}
