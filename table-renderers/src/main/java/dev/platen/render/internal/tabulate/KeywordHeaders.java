package dev.platen.render.internal.tabulate;

import dev.platen.layout.Section;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Follows the keywords that shape a table: {@code headers} and {@code showindex}. */
final class KeywordHeaders {
  private int firstNamedColumn;

  /** Returns the column of the first header that was given, once the table is made. */
  int firstNamedColumn() {
    return firstNamedColumn;
  }

  Table table(@Nullable Object data, Keywords keywords) {
    Table table = Table.of(data);
    Object headers = keywords.get("headers");
    List<String> keys = table.columnNames();
    boolean firstRow = "firstrow".equals(headers);
    List<@Nullable Object> names = names(table, headers);
    int firstLength = keys.isEmpty() ? rowLength(data, table, firstRow ? 1 : 0) : keys.size();
    Table body = firstRow ? table.withFirstRowAsHeader() : table;
    Table indexed = indexed(body, keywords.get("showindex"));
    if (data instanceof Table && (headers == null || ("keys".equals(headers) && !keys.isEmpty()))) {
      return indexed;
    }
    if (firstRow && keys.isEmpty()) {
      names = names.subList(0, rowLength(data, table, 0));
    }
    if (names.isEmpty()) {
      return keys.isEmpty() ? indexed : indexed.toBuilder().hide(Section.HEADER).build();
    }
    // Too few headers name the last columns of the first row, so an index needs none.
    int missing = firstLength + indexed.columnCount() - body.columnCount() - names.size();
    firstNamedColumn = Math.max(0, missing);
    List<@Nullable Object> header = new ArrayList<>(Collections.nCopies(firstNamedColumn, ""));
    header.addAll(names);
    return indexed.withHeader(header.toArray());
  }

  private static List<@Nullable Object> names(Table table, @Nullable Object headers) {
    List<String> keys = table.columnNames();
    List<@Nullable Object> names = new ArrayList<>();
    if (headers instanceof Collection<?> given) {
      names.addAll(given);
    } else if (headers instanceof Map<?, ?> titles) {
      // A table's keys are text, whatever they were in the data.
      Map<String, @Nullable Object> byText = new HashMap<>();
      for (Map.Entry<?, ?> title : titles.entrySet()) {
        byText.put(String.valueOf(title.getKey()), title.getValue());
      }
      for (String key : keys) {
        names.add(byText.getOrDefault(key, key));
      }
      names.addAll(keys.isEmpty() ? titles.keySet() : Set.of());
    } else if ("keys".equals(headers)) {
      for (int column = 0; column < table.columnCount(); column++) {
        names.add(keys.isEmpty() ? Integer.toString(column) : keys.get(column));
      }
    } else if ("firstrow".equals(headers)) {
      for (Object title : table.rows().isEmpty() ? keys : table.rows().get(0)) {
        names.add(title == null && !keys.isEmpty() ? keys.get(names.size()) : title);
      }
    } else if (headers != null) {
      throw Keywords.wrong("headers", headers, "firstrow, keys, a list or a map");
    }
    return names;
  }

  /** Returns the length that a row had in the data. A table knows only where its values end. */
  private static int rowLength(@Nullable Object data, Table table, int index) {
    if (index >= table.rows().size()) {
      return 0;
    }
    Object rows = data instanceof Object[] array ? Arrays.asList(array) : data;
    int seen = 0;
    for (Object row : rows instanceof Collection<?> all ? all : List.of()) {
      if (!Table.SEPARATOR.equals(row) && seen++ == index) {
        return Table.of(Collections.singletonList(row)).columnCount();
      }
    }
    List<@Nullable Object> values = table.rows().get(index);
    int length = values.size();
    while (length > 0 && values.get(length - 1) == null) {
      length--;
    }
    return length;
  }

  private static Table indexed(Table table, @Nullable Object index) {
    if (index instanceof Collection<?> labels) {
      Table indexed = table.index("", new ArrayList<>(labels));
      return labels.isEmpty() ? table : indexed;
    }
    Iterator<?> lazy =
        index instanceof Iterable<?> iterable
            ? iterable.iterator()
            : index instanceof BaseStream<?, ?> stream
                ? stream.iterator()
                : index instanceof Iterator<?> iterator ? iterator : null;
    if (lazy != null) {
      // It may be endless, so only a label for each row is taken.
      List<@Nullable Object> labels = new ArrayList<>();
      while (labels.size() < table.rows().size() && lazy.hasNext()) {
        labels.add(lazy.next());
      }
      return indexed(table, labels);
    }
    return switch (String.valueOf(index)) {
      case "true", "always" -> table.rows().isEmpty() ? table : table.index("", 0);
      case "false", "never", "default", "null" -> table;
      default -> throw Keywords.wrong("showindex", index, "true, false, always, never or a list");
    };
  }
}
