package dev.platen.render.internal.data;

import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.PropertyHeaders;
import dev.platen.render.input.RecordKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table's rows as records: maps under the keys of its header, or lists if it has none. */
public final class TableRecords {
  private final Table table;
  private final List<String> names;
  private final Map<String, String> aliases = new HashMap<>();
  private List<String> keys;

  private TableRecords(Table table) {
    this.table = table;
    List<String> lowest = table.columnNames();
    names = table.header().size() < 2 ? lowest : joinedNames(table);
    keys = RecordKeys.of(names, names.size());
    for (int column = 0; column < names.size(); column++) {
      String alias = PropertyHeaders.propertyName(lowest, column);
      if (!alias.equals(keys.get(column))) {
        aliases.putIfAbsent(alias, keys.get(column));
      }
    }
  }

  public static TableRecords of(Table table) {
    return new TableRecords(table);
  }

  /** Returns each column's header cells joined by dots, or no names without a header. */
  public List<String> names() {
    return names;
  }

  /** Returns the keys of a row of the table itself. */
  public List<String> keys() {
    return keys.subList(0, names.size());
  }

  /** Returns the records of the body. */
  public List<Object> all() {
    List<Object> records = new ArrayList<>();
    for (List<@Nullable Object> cells : table.rows()) {
      records.add(record(cells));
    }
    return records;
  }

  /**
   * Returns the record of one of the table's rows, or of a later row of its stream. There, a {@code
   * Map.Entry} beyond the last column brings its own key.
   */
  public Object record(List<@Nullable Object> cells) {
    if (names.isEmpty()) {
      return new ArrayList<>(cells);
    }
    if (keys.size() < cells.size()) {
      keys = RecordKeys.of(names, cells.size());
    }
    Fields record = new Fields(aliases);
    for (int column = 0; column < cells.size(); column++) {
      if (column >= names.size() && cells.get(column) instanceof Map.Entry<?, ?> late) {
        record.put(String.valueOf(late.getKey()), late.getValue());
      } else {
        record.put(keys.get(column), cells.get(column));
      }
    }
    return record;
  }

  private static List<String> joinedNames(Table table) {
    List<List<@Nullable Object>> header = table.header();
    String[] names = new String[table.columnCount()];
    Arrays.fill(names, "");
    for (int row = 0; row < header.size(); row++) {
      List<@Nullable Object> cells = header.get(row);
      String name = "";
      for (int column = 0; column < names.length; column++) {
        // Above the last row, an empty place over a named column lies in the span on its left.
        boolean spanned =
            cells.get(column) == null
                && row + 1 < header.size()
                && header.get(row + 1).get(column) != null;
        name = spanned ? name : Text.strip(Unstyled.text(cells.get(column)));
        names[column] += names[column].isEmpty() || name.isEmpty() ? name : "." + name;
      }
    }
    return List.of(names);
  }
}
