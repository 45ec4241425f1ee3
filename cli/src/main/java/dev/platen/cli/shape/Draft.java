package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.layout.Adapter;
import dev.platen.layout.Table;
import dev.platen.render.Tabulate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Data on its way to being shaped.
 *
 * @param headers what the header options still ask for: {@code firstrow}, {@code keys}, a list of
 *     names, a map of titles, or null
 * @param hasSeparators whether an item {@code "---"} stands for a separating line
 * @param isColumns whether one object is a table of columns, rather than of keys and values
 */
record Draft(Data data, @Nullable Object headers, boolean hasSeparators, boolean isColumns) {
  /** Returns data that has its final names. */
  static Draft of(Data data) {
    return new Draft(data, null, false, false);
  }

  Draft with(Data other) {
    return new Draft(other, headers, hasSeparators, isColumns);
  }

  /** Tells whether headers give items their names, as opposed to retitling keys that they have. */
  static boolean namesItems(@Nullable Object headers, boolean haveKeys) {
    return headers != null && (headers.equals("firstrow") || !haveKeys);
  }

  /** Returns the data with the names that the later steps go by. */
  Draft named() {
    if (headers == null || data instanceof Data.Scalar || data instanceof Data.OneObject) {
      return this;
    }
    return namesItems(headers, hasKeys())
        ? of(new Data.Rows(Tabulate.table(rows(), Map.of("headers", headers))))
        : this;
  }

  boolean hasKeys() {
    if (data instanceof Data.Items items) {
      for (Object item : items.value()) {
        if (item != null && !(item instanceof List) && !Data.isScalar(item)) {
          return true;
        }
      }
    }
    return data instanceof Data.Rows rows && !rows.table().columnNames().isEmpty();
  }

  Table table() {
    return data instanceof Data.Rows rows ? rows.table() : Table.of(rows());
  }

  /** Returns what a table is made of. Lists stay lists, so that each keeps its own length. */
  Object rows() {
    if (data instanceof Data.Rows rows) {
      return rows.table();
    }
    if (data instanceof Data.OneObject object) {
      Adapter adapter = Adapter.defaults();
      return isColumns ? adapter.columns(object.entries()) : adapter.pairs(object.value());
    }
    if (data instanceof Data.Items items
        && hasSeparators
        && items.value().contains(Data.Items.SEPARATOR)) {
      List<@Nullable Object> rows = new ArrayList<>(items.value());
      rows.replaceAll(item -> Data.Items.SEPARATOR.equals(item) ? Table.SEPARATOR : item);
      return rows;
    }
    return Objects.requireNonNullElse(data.value(), List.of());
  }
}
