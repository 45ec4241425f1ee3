package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Property;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds items to a table as rows, with a column for each property name in the order first seen. */
final class RecordRows {
  private final Adapter adapter;
  private final Table.Builder table;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();

  /** The name of the property under each header that differs from it. */
  private final Map<String, String> renamed = new HashMap<>();

  /** The last class read, its properties, and their columns. Most lists hold only one. */
  private @Nullable Class<?> type;

  private Property[] properties = {};
  private int[] places = {};

  RecordRows(Adapter adapter, Table.Builder table) {
    this.adapter = adapter;
    this.table = table;
  }

  void addAll(Iterator<?> items) {
    while (items.hasNext()) {
      Object item = items.next();
      if (item != null && item.getClass() == type) {
        addLikeTheLast(item);
      } else if (item instanceof Object[] cells) {
        table.row(cells);
      } else {
        add(Values.unwrap(item));
      }
    }
    table.header(names.toArray());
    if (!renamed.isEmpty()) {
      table.adapter = adapter.knowing(renamed);
    }
  }

  /** Adds a list, an array, a map's entry, a separating line or a single value. */
  static void addInOrder(Table.Builder table, @Nullable Object row) {
    if (row instanceof Object[] cells) {
      table.row(cells);
    } else if (row instanceof Collection<?> cells) {
      table.body.add(cells.toArray(new Object[cells.size()]));
    } else if (row instanceof Map.Entry<?, ?> entry) {
      table.row(entry.getKey(), entry.getValue());
    } else if (Table.SEPARATOR.equals(row)) {
      table.separator();
    } else {
      table.body.add(
          row != null && Values.isSequence(row) ? Values.list(row).toArray() : new Object[] {row});
    }
  }

  private void add(@Nullable Object item) {
    if (item instanceof Map<?, ?> map && !adapter.omitsEmpty() && addIfKeysAreKnown(map)) {
      return;
    }
    Map<String, @Nullable Object> values =
        item instanceof Object[] || Values.isList(item) ? null : adapter.propertiesOrNull(item);
    if (item == null || values == null) {
      addInOrder(table, item);
      return;
    }
    int[] found = new int[values.size()];
    int index = 0;
    for (String name : values.keySet()) {
      if (columns.putIfAbsent(name, names.size()) == null) {
        names.add(name);
      }
      found[index++] = requireNonNull(columns.get(name));
    }
    @Nullable Object[] cells = new Object[names.size()];
    index = 0;
    for (Object value : values.values()) {
      cells[found[index++]] = value;
    }
    table.body.add(cells);
    if (!(item instanceof Map) && !adapter.omitsEmpty()) {
      type = item.getClass();
      properties = adapter.shownProperties(type).toArray(new Property[0]);
      places = found;
      for (Property property : properties) {
        if (!property.header().equals(property.name())) {
          renamed.put(property.header(), property.name());
        }
      }
    }
  }

  private void addLikeTheLast(Object item) {
    @Nullable Object[] cells = new Object[names.size()];
    for (int i = 0; i < places.length; i++) {
      cells[places[i]] = Plain.content(properties[i].read(item));
    }
    table.body.add(cells);
  }

  private boolean addIfKeysAreKnown(Map<?, ?> map) {
    @Nullable Object[] cells = new Object[names.size()];
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Integer column = entry.getKey() instanceof String key ? columns.get(key) : null;
      if (column == null) {
        return false;
      }
      cells[column] = Plain.content(entry.getValue());
    }
    table.body.add(cells);
    return true;
  }
}
