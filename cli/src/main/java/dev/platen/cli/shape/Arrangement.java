package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.layout.NestedData;
import dev.platen.layout.Table;
import dev.platen.render.internal.data.TableRecords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The steps from {@code --sort} to {@code --columns}, for a table, a list and one object. */
final class Arrangement {
  private final ColumnList order;
  private final int most;
  private final boolean flattens;
  private final ColumnList columns;

  /** {@code most} is the number of rows to keep after sorting. */
  Arrangement(Arguments arguments, int most) {
    this.order = new ColumnList(arguments, Option.SORT);
    this.most = most;
    this.flattens = arguments.has(Option.FLATTEN);
    this.columns = new ColumnList(arguments, Option.COLUMNS);
  }

  boolean isEmpty() {
    return order.isEmpty() && !flattens && columns.isEmpty();
  }

  boolean sorts() {
    return !order.isEmpty();
  }

  /**
   * Tells whether one object's keys are to be sorted or cut. {@code --head} leaves the keys alone
   * that {@code --columns} has chosen.
   */
  boolean ordersPairs() {
    return sorts() || (most != Selection.ALL && columns.isEmpty());
  }

  boolean flattens() {
    return flattens;
  }

  boolean choosesColumns() {
    return !columns.isEmpty();
  }

  Table table(Table table) {
    if (table.columnCount() == 0) {
      return Table.builder().header((Object[]) columns.in(table)).build();
    }
    return chosen(order.isEmpty() ? table : sorted(table).head(most));
  }

  /** Returns what chooses the columns of later rows, given the first ones, or null for all. */
  @Nullable UnaryOperator<List<@Nullable Object>> selector(Table first) {
    return columns.isEmpty() || first.columnCount() == 0 ? null : first.selector(columns.in(first));
  }

  /**
   * Arranges the items themselves, so that a key which one of them lacks stays absent. They are
   * sorted between their separating lines, which are then left out.
   */
  List<?> items(List<?> items) {
    List<@Nullable Object> rows = new ArrayList<>(items);
    rows.removeIf(Table.SEPARATOR::equals);
    List<@Nullable Object> arranged = order.isEmpty() ? rows : new ArrayList<>();
    if (!order.isEmpty()) {
      for (int row : sortedRows(Table.of(items))) {
        arranged.add(rows.get(row));
      }
    }
    arranged.replaceAll(this::item);
    return arranged;
  }

  @Nullable Object item(@Nullable Object item) {
    return flattens && item instanceof Map<?, ?> object ? NestedData.flatten(object) : item;
  }

  /** Flattens an object and chooses its keys, as if it were one row. */
  Object keys(Data.OneObject object) {
    if (columns.isEmpty()) {
      return flattens ? NestedData.flatten(object.entries()) : object.value();
    }
    return TableRecords.of(chosen(Table.of(List.of(object.value())))).all().get(0);
  }

  /**
   * Sorts and cuts an object's entries. {@code pairs} has a row for each of them, except for a
   * first one that has become its header.
   */
  Map<?, ?> entries(Map<?, ?> object, Table pairs) {
    List<Map.Entry<?, ?>> entries = new ArrayList<>(object.entrySet());
    int header = entries.size() - pairs.rows().size();
    List<Map.Entry<?, ?>> kept = new ArrayList<>(entries.subList(0, header));
    for (int row : sortedRows(pairs)) {
      kept.add(entries.get(header + row));
    }
    Map<Object, @Nullable Object> sorted = new LinkedHashMap<>();
    kept.forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  /** A name such as {@code net} stands for all its flat columns, such as {@code net.ip}. */
  private Table chosen(Table table) {
    Table flat = flattens ? table.flatten() : table;
    if (columns.isEmpty()) {
      return flat;
    }
    try {
      return flat.select(columns.in(flat));
    } catch (IllegalArgumentException e) {
      String[] names = columns.in(table);
      if (flattens && Arrays.stream(names).allMatch(name -> ColumnList.isColumn(name, table))) {
        return table.select(names).flatten();
      }
      throw columns.refused(e);
    }
  }

  private Table sorted(Table table) {
    try {
      return table.sort(order.in(table));
    } catch (IllegalArgumentException e) {
      throw order.refused(e);
    }
  }

  /** Returns the indexes of the rows to keep, by sorting the table with a column of them. */
  private List<Integer> sortedRows(Table table) {
    int place = table.columnCount();
    if (place > 0) {
      check(table);
    }
    Table.Builder builder = table.toBuilder();
    for (int row = 0; row < table.rows().size(); row++) {
      builder.set(row, place, row);
    }
    Table numbered = builder.build();
    List<Integer> indexes = new ArrayList<>();
    for (List<@Nullable Object> row : (place > 0 ? sorted(numbered) : numbered).head(most).rows()) {
      indexes.add((Integer) Objects.requireNonNull(row.get(place)));
    }
    return indexes;
  }

  /** Reports a wrong name before the column of indexes is added, so that no message shows it. */
  private void check(Table table) {
    try {
      sorted(table.head(1));
    } catch (IllegalArgumentException maybeInLaterRows) {
      sorted(table);
    }
  }
}
