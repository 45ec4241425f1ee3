package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row whose values are found as columns are: by header, in any letter case, or by position. */
final class NamedValues extends AbstractMap<String, @Nullable Object> {
  private final List<@Nullable Object> cells;
  private final ColumnNames names;

  NamedValues(List<@Nullable Object> cells, ColumnNames names) {
    this.cells = cells;
    this.names = names;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key instanceof String name && names.find(name) >= 0;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    int column = key instanceof String name ? names.find(name) : -1;
    return column < 0 ? null : value(column);
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    List<String> headers = names.list();
    for (int column = 0; column < (headers.isEmpty() ? cells.size() : headers.size()); column++) {
      values.putIfAbsent(
          headers.isEmpty() ? Integer.toString(column + 1) : headers.get(column), value(column));
    }
    return Collections.unmodifiableMap(values).entrySet();
  }

  private @Nullable Object value(int column) {
    return column < cells.size() ? Values.unwrap(Cell.valueOf(cells.get(column))) : null;
  }
}
