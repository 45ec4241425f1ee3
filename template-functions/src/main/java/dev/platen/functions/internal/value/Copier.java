package dev.platen.functions.internal.value;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.json.GoValue;
import dev.platen.functions.internal.json.NilList;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies data so that no change to the copy reaches the original. Templates change only maps, so a
 * nested object that holds none is kept, with its methods. Any other object becomes a dict.
 */
public final class Copier {
  private final Values values;
  private final Cost cost;
  private long elements;
  private long maps;

  private Copier(Values values) {
    this.values = values;
    this.cost = new Cost(values);
  }

  public static @Nullable Object copy(Values values, @Nullable Object value) {
    return new Copier(values).copyAt(value, 1);
  }

  private @Nullable Object copyAt(@Nullable Object value, int depth) {
    values.checkListSize(elements++);
    if (value instanceof NamedMap named) {
      return named.withEntries(values.asMap(copyAt(NamedMap.plain(named), depth)));
    }
    cost.add(Cost.ELEMENT);
    Kind kind = Kind.of(value);
    if (kind == Kind.LIST
        && !(value instanceof byte[] || value instanceof NilList || value instanceof GoValue)) {
      values.checkDepth(depth);
      cost.add(Cost.NEW_LIST);
      var items = new ArrayList<@Nullable Object>();
      for (Object item : values.asList(value)) {
        items.add(copyAt(item, depth + 1));
      }
      return TypedList.like(value, items);
    }
    if (!Casts.isDict(values, value)) {
      return value;
    }
    values.checkDepth(depth);
    long mapsBefore = maps;
    Map<String, @Nullable Object> dict = values.asMap(value);
    cost.add(Cost.NEW_MAP + (long) dict.size() * Cost.NEW_ENTRY);
    if (kind == Kind.MAP) {
      dict = Dict.copyOf(dict);
      maps++;
    }
    for (Map.Entry<String, @Nullable Object> entry : dict.entrySet()) {
      entry.setValue(copyAt(entry.getValue(), depth + 1));
    }
    return depth > 1 && maps == mapsBefore ? value : dict;
  }
}
