package dev.platen.layout;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Orders rows, given by their index, by the values of one column. */
final class RowOrder implements Comparator<Integer> {
  private final @Nullable Object[] keys;
  private final int direction;

  private RowOrder(Table table, List<@Nullable Object[]> rows, String column) {
    boolean down = column.startsWith("-") && !table.columnNames().contains(column);
    ColumnPath path = ColumnPath.parse(table, down ? column.substring(1) : column);
    direction = down ? -1 : 1;
    keys = new Object[rows.size()];
    for (int row = 0; row < keys.length; row++) {
      keys[row] = key(path.value(rows.get(row), table.adapter()));
    }
  }

  static Table sort(Table table, String[] columns) {
    List<@Nullable Object[]> rows = withoutRowSpans(table.parts.body());
    Comparator<Integer> order = Comparator.naturalOrder();
    for (int i = columns.length - 1; i >= 0; i--) {
      order = new RowOrder(table, rows, columns[i]).thenComparing(order);
    }
    Integer[] indexes = new Integer[rows.size()];
    Arrays.setAll(indexes, row -> row);
    TreeSet<Integer> ends = new TreeSet<>(table.parts.separators().keySet());
    ends.add(indexes.length);
    int start = 0;
    for (int end : ends) {
      Arrays.sort(indexes, start, end, order);
      start = end;
    }
    SectionRows sorted = new SectionRows();
    for (int row : indexes) {
      sorted.addPlaced(rows.get(row));
    }
    return table.with(table.parts.withRows(table.parts.header(), sorted, table.parts.footer()));
  }

  /** Rows that part need the spanning value each. */
  private static List<@Nullable Object[]> withoutRowSpans(SectionRows body) {
    List<@Nullable Object[]> rows = new ArrayList<>(body.size());
    for (int row = 0; row < body.size(); row++) {
      rows.add(body.hasCells() ? body.row(row).clone() : body.row(row));
    }
    for (int row = 0; row < rows.size() && body.hasCells(); row++) {
      @Nullable Object[] entries = rows.get(row);
      for (int column = 0; column < entries.length; column++) {
        if (entries[column] instanceof Cell cell && cell.rowSpan() > 1) {
          entries[column] = cell.withRowSpan(1);
          if (row + 1 < rows.size()
              && Cell.isCovered(SectionRows.entry(rows.get(row + 1), column))) {
            rows.get(row + 1)[column] = cell.withRowSpan(cell.rowSpan() - 1);
          }
        }
      }
    }
    return rows;
  }

  private static @Nullable Object key(@Nullable Object value) {
    if (value == null || Values.isEmpty(value)) {
      return null;
    }
    if (value instanceof Number
        || (value instanceof Comparable && !(value instanceof CharSequence))) {
      return value;
    }
    String text = Text.strip(ValueText.of(value));
    return NumberKind.of(text).isNumber() ? Decimals.parse(text) : text;
  }

  @Override
  public int compare(Integer first, Integer second) {
    Object a = keys[first];
    Object b = keys[second];
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    return direction * Integer.signum(compareValues(a, b));
  }

  @SuppressWarnings("unchecked") // Both are Comparable and of one type.
  private static int compareValues(Object a, Object b) {
    if (a instanceof Number x) {
      return b instanceof Number y ? Decimals.compare(x, y) : -1;
    }
    if (b instanceof Number) {
      return 1;
    }
    return type(a) == type(b)
        ? ((Comparable<Object>) a).compareTo(b)
        : type(a).getName().compareTo(type(b).getName());
  }

  private static Class<?> type(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }
}
