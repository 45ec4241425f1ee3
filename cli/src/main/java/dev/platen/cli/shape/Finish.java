package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.layout.Area;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last steps, which only a table has: its header, formats, totals, direction and title. */
final class Finish {
  private final TableKeywords keywords;
  private final ColumnList totalled;
  private final boolean transposes;
  private final boolean hidesHeader;
  private final @Nullable String title;

  Finish(Arguments arguments, TableKeywords keywords) {
    this.keywords = keywords;
    totalled = new ColumnList(arguments, Option.TOTAL);
    transposes = arguments.has(Option.TRANSPOSE);
    hidesHeader = arguments.has(Option.NO_HEADER);
    title = arguments.get(Option.TITLE);
  }

  boolean transposes() {
    return transposes;
  }

  boolean totals() {
    return !totalled.isEmpty();
  }

  /** Returns the table for a template, which has the names but no index or style. */
  Table plain(Draft draft) {
    Table table = TableKeywords.NONE.apply(draft.rows(), draft.headers());
    return transposes ? transposed(table, draft) : table;
  }

  /** Returns the table to print. A stream's totals are left to the end of the stream. */
  Table table(Draft draft, boolean isWhole) {
    Table table = (transposes ? TableKeywords.NONE : keywords).apply(draft.rows(), draft.headers());
    Totals totals = isWhole ? totals(draft, table) : null;
    if (totals != null) {
      table = table.toBuilder().footer(totals.row()).build();
    }
    Table upright = table;
    if (transposes) {
      table = keywords.apply(transposed(table, draft), null);
    }
    for (NumberFormats.ForColumn format : keywords.formats().named()) {
      if (upright.columnCount() > 0) {
        table = table.toBuilder().style(area(format, draft, upright), format.style()).build();
      }
    }
    return title == null ? table : table.toBuilder().title(title).build();
  }

  Table withoutHeaderIfAsked(Table table) {
    return hidesHeader ? table.toBuilder().hide(Section.HEADER).build() : table;
  }

  @Nullable Totals totals(Draft draft, Table printed) {
    if (totalled.isEmpty() || printed.columnCount() == 0) {
      return null;
    }
    Table named = draft.table();
    List<Integer> columns = new ArrayList<>();
    for (String name : totalled.in(named.columnNames().isEmpty() ? printed : named)) {
      columns.add(column(Option.TOTAL, name, named, printed));
    }
    return new Totals(printed, columns);
  }

  /**
   * Returns the cells that a name stands for: a column, or a row if it is one object's key.
   * Transposing swaps the two.
   */
  private Area area(NumberFormats.ForColumn format, Draft draft, Table upright) {
    String name = format.column();
    if (draft.data() instanceof Data.OneObject object && object.entries().containsKey(name)) {
      return transposes
          ? Area.column(name)
          : Area.row(new ArrayList<>(object.entries().keySet()).indexOf(name));
    }
    int column = column(format.option(), name, draft.table(), upright);
    if (!transposes) {
      return Area.column(column);
    }
    int row = upright.header().isEmpty() ? column : column - 1;
    return row < 0 ? Area.HEADER : Area.row(row);
  }

  /** A column goes by its name in the data, or else by the title that it is printed under. */
  private static int column(Option option, String name, Table named, Table printed) {
    boolean byName = ColumnList.isColumn(name, named) && !named.columnNames().isEmpty();
    Table table = byName ? named : printed;
    List<@Nullable Object> indexes = new ArrayList<>();
    for (int column = 0; column < table.columnCount(); column++) {
      indexes.add(column + printed.columnCount() - table.columnCount());
    }
    try {
      if (table.selector(name).apply(indexes).get(0) instanceof Integer column) {
        return column;
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
    throw new IllegalArgumentException(
        option + ": \"" + name + "\" lies inside a column; add --flatten, or name it in --columns");
  }

  /** If the table has a header or is one object, its first column becomes the new header. */
  private static Table transposed(Table table, Draft draft) {
    boolean named = !table.header().isEmpty() || draft.data() instanceof Data.OneObject;
    return named ? table.transpose().withFirstRowAsHeader() : table.transpose();
  }
}
