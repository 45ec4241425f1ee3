package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.layout.NestedData;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one input of several, for {@code --merge}. */
public final class Merging {
  private Merging() {}

  /**
   * Tables are joined by column name, and objects are merged deeply. Any other mixture becomes one
   * list, in which an object is one item.
   */
  public static Data merge(List<Data> inputs) {
    List<Data> parts = new ArrayList<>(inputs);
    parts.removeIf(part -> part instanceof Data.Nothing);
    if (parts.size() < 2) {
      return parts.isEmpty() ? Data.NOTHING : parts.get(0);
    }
    List<Table> tables = new ArrayList<>();
    List<Map<?, ?>> objects = new ArrayList<>();
    for (Data part : parts) {
      if (part instanceof Data.Rows rows) {
        tables.add(rows.table());
      } else if (part instanceof Data.OneObject object) {
        objects.add(object.entries());
      }
    }
    if (tables.size() == parts.size()) {
      return new Data.Rows(tables.stream().reduce(Table::append).orElseThrow());
    }
    if (objects.size() == parts.size()) {
      return new Data.OneObject(objects.stream().reduce(NestedData::merge).orElseThrow());
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (Data part : parts) {
      Object value = part.value();
      items.addAll(value instanceof List<?> several ? several : Collections.singleton(value));
    }
    return new Data.Items(items);
  }
}
