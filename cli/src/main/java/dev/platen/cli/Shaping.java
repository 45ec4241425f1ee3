package dev.platen.cli;

import dev.platen.layout.Adapter;
import dev.platen.layout.Table;
import dev.platen.render.Tabulate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the options that name, sort, choose and style columns. */
final class Shaping {
  /** The row of JSON or YAML input that stands for a separating line. */
  static final String SEPARATOR = "---";

  private final TableKeywords keywords;
  private final List<String> columns;
  private final List<String> order;
  private final @Nullable String title;
  private final boolean tabulateShapes;

  Shaping(Arguments arguments, TableKeywords keywords) {
    this.keywords = keywords;
    columns = arguments.items(Option.COLUMNS);
    order = arguments.items(Option.SORT);
    title = arguments.get(Option.TITLE);
    tabulateShapes = arguments.has(Option.OPTIONS);
    if (arguments.has(Option.STREAM) && keywords.showsIndex()) {
      throw Failure.usage(Option.STREAM + " and showindex cannot be used together");
    }
  }

  boolean streams() {
    return order.isEmpty() && !keywords.showsIndex();
  }

  boolean choosesColumns() {
    return !columns.isEmpty();
  }

  /** Tells whether nested data keeps the keys and the order that it was read with. */
  boolean leavesAsIs() {
    return columns.isEmpty() && order.isEmpty() && keywords.headers() == null;
  }

  /** Tells whether the data is the same kind of value afterwards, as a sorted list is. */
  boolean keepsShapeOf(Data data) {
    return data.isScalar()
        || leavesAsIs()
        || (data.value() instanceof List && columns.isEmpty() && keywords.headers() == null);
  }

  String text(Number number) {
    return keywords.text(number);
  }

  Table table(Data data) {
    Table table = shaped(data, keywords);
    return title == null ? table : table.toBuilder().title(title).build();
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
  @Nullable Object value(Data data) {
    Object headers = headers(data);
    if (data.origin() == Data.Origin.NOTHING
        || data.isScalar()
        || (headers == null && columns.isEmpty() && order.isEmpty())) {
      return data.plain();
    }
    if (headers == null && columns.isEmpty() && data.value() instanceof List<?> items) {
      return sorted(items);
    }
    if (isPairs(data)) {
      Data record = new Data(Collections.singletonList(data.value()), Data.Origin.NESTED);
      return columns.isEmpty() ? data.value() : records(record).get(0);
    }
    return records(data);
  }

  /** Returns what chooses the columns of later rows, given the first ones. */
  Projection projection(Data sample) {
    return new Projection(named(sample), columns);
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
        data.origin() == Data.Origin.DELIMITED
            && !(headers instanceof Map)
            && !("keys".equals(headers) && data.value() instanceof Map);
    return followed ? null : headers;
  }

  private boolean isPairs(Data data) {
    if (!(data.value() instanceof Map<?, ?> object) || "keys".equals(keywords.headers())) {
      return false;
    }
    for (Object value : object.values()) {
      if (!tabulateShapes || !(value instanceof List)) {
        return true;
      }
    }
    return false;
  }

  private Object rows(Data data) {
    Object value = data.value();
    if (value instanceof Map<?, ?> object) {
      return isPairs(data) ? Adapter.defaults().pairs(object) : Adapter.defaults().columns(object);
    }
    if (value instanceof List<?> items
        && data.origin() == Data.Origin.NESTED
        && items.contains(SEPARATOR)) {
      List<@Nullable Object> rows = new ArrayList<>();
      for (Object item : items) {
        rows.add(SEPARATOR.equals(item) ? Table.SEPARATOR : item);
      }
      return rows;
    }
    return value == null ? List.of() : value;
  }
}
