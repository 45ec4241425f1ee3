package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.data.Records;
import dev.platen.layout.Adapter;
import dev.platen.layout.Table;
import dev.platen.render.Tabulate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One input's data under the options, as a table or as a value. */
public final class Shaped {
  private final Shaping shaping;
  private final TableKeywords keywords;
  private final List<String> columns;
  private final List<String> order;
  private final Data data;
  private final boolean readAsRows;

  Shaped(Shaping shaping, Data data, boolean readAsRows) {
    this.shaping = shaping;
    this.keywords = shaping.keywords;
    this.columns = shaping.columns;
    this.order = shaping.order;
    this.data = data;
    this.readAsRows = readAsRows;
  }

  public Data data() {
    return data;
  }

  /** Tells whether the data is the same kind of value afterwards, as a sorted list is. */
  public boolean keepsShape() {
    return data instanceof Data.Scalar
        || shaping.leavesAsIs()
        || (data instanceof Data.Items && columns.isEmpty() && keywords.headers() == null);
  }

  public String text(Number number) {
    return keywords.text(number);
  }

  public Table table() {
    Table table = shaped(data, keywords);
    return shaping.title == null ? table : table.toBuilder().title(shaping.title).build();
  }

  /** Templates get the names, the order and the columns, but no index or style. */
  private List<@Nullable Object> records(Data data) {
    return new Records(shaped(data, TableKeywords.NONE)).all();
  }

  private Table shaped(Data data, TableKeywords looks) {
    Object rows = rows(data);
    Object headers = headers(data);
    if (!columns.isEmpty() || !order.isEmpty()) {
      Table named = named(data);
      headers = namesFirst(rows, headers) ? null : headers;
      rows = arranged(named, isPairs(data));
    }
    return looks.apply(rows, headers);
  }

  /** Returns the data for a template. */
  public @Nullable Object value() {
    Object headers = headers(data);
    if (data instanceof Data.Nothing
        || data instanceof Data.Scalar
        || (headers == null && columns.isEmpty() && order.isEmpty())) {
      return data.value();
    }
    if (headers == null && columns.isEmpty() && data instanceof Data.Items items) {
      return sorted(items.value());
    }
    if (isPairs(data)) {
      Data record = new Data.Items(Collections.singletonList(data.value()));
      return columns.isEmpty() ? data.value() : records(record).get(0);
    }
    return records(data);
  }

  /** Returns what chooses the columns of later rows, when these are the first ones. */
  public Projection projection() {
    return new Projection(named(data), columns);
  }

  /** Returns the table whose names {@code --columns} and {@code --sort} go by. */
  private Table named(Data data) {
    if (isPairs(data) && !columns.isEmpty()) {
      return Table.of(Collections.singletonList(data.value()));
    }
    Object rows = rows(data);
    Object headers = headers(data);
    return namesFirst(rows, headers)
        ? Tabulate.table(rows, Map.of("headers", headers))
        : Table.of(rows);
  }

  /** Headers name the columns of data that has no names. Otherwise they retitle the chosen ones. */
  private static boolean namesFirst(Object rows, @Nullable Object headers) {
    return headers != null
        && (headers.equals("firstrow") || Table.of(rows).columnNames().isEmpty());
  }

  private Table arranged(Table named, boolean pairs) {
    if (named.columnCount() == 0) {
      return Table.builder().header(columns.toArray()).build();
    }
    String[] keys = order.toArray(new String[0]);
    if (columns.isEmpty()) {
      return named.sort(keys);
    }
    String[] chosen = columns.toArray(new String[0]);
    if (pairs) {
      return named.select(chosen).transpose().sort(keys);
    }
    return (order.isEmpty() ? named : named.sort(keys)).select(chosen);
  }

  /** Sorts the items themselves, so that a key which one of them lacks stays absent. */
  private List<@Nullable Object> sorted(List<?> items) {
    Table table = Table.of(items);
    int place = table.columnCount();
    for (String key : place == 0 ? List.<String>of() : order) {
      // A wrong name is reported now, before the message could list the column of row numbers.
      table.select(
          key.startsWith("-") && !table.columnNames().contains(key) ? key.substring(1) : key);
    }
    Table.Builder numbered = table.toBuilder();
    for (int row = 0; row < items.size(); row++) {
      numbered.set(row, place, row);
    }
    List<@Nullable Object> sorted = new ArrayList<>();
    for (List<@Nullable Object> row : arranged(numbered.build(), false).rows()) {
      sorted.add(items.get((Integer) Objects.requireNonNull(row.get(place))));
    }
    return sorted;
  }

  /** The reader of delimited text has followed all but a map of titles. */
  private @Nullable Object headers(Data data) {
    Object headers = keywords.headers();
    boolean followed =
        readAsRows
            && !(headers instanceof Map)
            && !("keys".equals(headers) && data instanceof Data.OneObject);
    return followed ? null : headers;
  }

  private boolean isPairs(Data data) {
    if (!(data instanceof Data.OneObject object) || "keys".equals(keywords.headers())) {
      return false;
    }
    for (Object value : object.entries().values()) {
      if (!shaping.tabulateShapes || !(value instanceof List)) {
        return true;
      }
    }
    return false;
  }

  private Object rows(Data data) {
    if (data instanceof Data.Rows rows) {
      return rows.table();
    }
    if (data instanceof Data.OneObject object) {
      Adapter adapter = Adapter.defaults();
      return isPairs(data) ? adapter.pairs(object.value()) : adapter.columns(object.entries());
    }
    if (data instanceof Data.Items items
        && !readAsRows
        && items.value().contains(Data.Items.SEPARATOR)) {
      List<@Nullable Object> rows = new ArrayList<>();
      for (Object item : items.value()) {
        rows.add(Data.Items.SEPARATOR.equals(item) ? Table.SEPARATOR : item);
      }
      return rows;
    }
    return Objects.requireNonNullElse(data.value(), List.of());
  }
}
