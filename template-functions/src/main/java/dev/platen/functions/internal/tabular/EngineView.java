package dev.platen.functions.internal.tabular;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.json.JsonString;
import dev.platen.functions.internal.view.ShownField;
import dev.platen.layout.Cell;
import dev.platen.layout.Table;
import dev.platen.layout.internal.object.Fields;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies data into lists and maps as the engine sees it. A table would otherwise find properties by
 * its own reflection, past static mode and the engine's accessors.
 */
final class EngineView {
  private final Values values;
  private long copied;

  private EngineView(Values values) {
    this.values = values;
  }

  static @Nullable Object of(Values values, @Nullable Object data) {
    return new EngineView(values).copy(data, 1);
  }

  private @Nullable Object copy(@Nullable Object given, int depth) {
    values.checkListSize(++copied);
    Object value = given instanceof Number ? given : values.plain(given);
    if (value instanceof Table || value instanceof Cell || Table.SEPARATOR.equals(value)) {
      return value;
    }
    Kind kind = Kind.of(value);
    if (kind == Kind.LIST) {
      values.checkDepth(depth);
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : values.asList(value)) {
        items.add(copy(item, depth + 1));
      }
      return items;
    }
    if (values.hasFields(value) && !(value instanceof JsonString)) {
      values.checkDepth(depth);
      Fields fields = new Fields();
      for (ShownField field : ShownField.allOf(values, requireNonNull(value))) {
        fields.add(field.header(), copy(field.value(), depth + 1));
      }
      return fields;
    }
    return kind == Kind.OBJECT ? values.text(value) : value;
  }
}
