package dev.platen.cli.print;

import dev.platen.layout.Adapter;
import dev.platen.layout.NestedData;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys that a stream of objects has had so far, which are the columns of its table. */
final class ItemColumns {
  private final boolean flattens;
  private final Set<String> keys = new LinkedHashSet<>();

  /** Under {@code --flatten}: each object that first gave a key, or first gave it a value. */
  private final List<Object> examples = new ArrayList<>();

  private final Set<String> filled = new HashSet<>();

  ItemColumns(boolean flattens) {
    this.flattens = flattens;
  }

  void learn(@Nullable Object item) {
    boolean isExample = false;
    for (Map.Entry<String, @Nullable Object> entry : entries(item).entrySet()) {
      isExample |= keys.add(entry.getKey());
      isExample |= flattens && !isVacant(entry.getValue()) && filled.add(entry.getKey());
    }
    if (flattens && isExample && item != null) {
      examples.add(item);
    }
  }

  /** Ends the learning. Flat keys get the order that they have in a table of all the objects. */
  void settle() {
    if (flattens) {
      keys.clear();
      keys.addAll(Table.of(examples).flatten().columnNames());
    }
  }

  int count() {
    return keys.size();
  }

  /** Returns the first items of the table. The first object has every key, and so every column. */
  List<@Nullable Object> head(List<?> items) {
    List<@Nullable Object> head = new ArrayList<>();
    boolean complete = false;
    for (Object item : items) {
      if (item instanceof Map) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (String key : complete ? Set.<String>of() : keys) {
          object.put(key, null);
        }
        complete = true;
        object.putAll(entries(item));
        object.entrySet().removeIf(this::isEmptyParent);
        head.add(object);
      } else {
        head.add(item);
      }
    }
    return head;
  }

  /** Returns a later row. A key that is no column follows the columns, as a key and value. */
  List<@Nullable Object> cells(@Nullable Object item) {
    if (!(item instanceof Map<?, ?>)) {
      return new ArrayList<>(item instanceof List<?> cells ? cells : Collections.singleton(item));
    }
    Map<String, @Nullable Object> object = entries(item);
    List<@Nullable Object> cells = new ArrayList<>();
    for (String key : keys) {
      cells.add(object.get(key));
    }
    for (Map.Entry<String, @Nullable Object> entry : object.entrySet()) {
      if (!keys.contains(entry.getKey()) && !isEmptyParent(entry)) {
        cells.add(new LateKey(entry));
      }
    }
    return cells;
  }

  /** Where other rows have an object, a null only leaves that object's flat columns empty. */
  private boolean isEmptyParent(Map.Entry<String, @Nullable Object> entry) {
    return flattens && isVacant(entry.getValue()) && !keys.contains(entry.getKey());
  }

  private static boolean isVacant(@Nullable Object value) {
    return value == null || (value instanceof Map<?, ?> object && object.isEmpty());
  }

  private Map<String, @Nullable Object> entries(@Nullable Object item) {
    return flattens && item instanceof Map<?, ?> object
        ? NestedData.flatten(object)
        : Adapter.defaults().properties(item).orElse(Map.of());
  }
}
