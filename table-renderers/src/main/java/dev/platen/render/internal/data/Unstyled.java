package dev.platen.render.internal.data;

import dev.platen.layout.CellFormatter;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import org.jspecify.annotations.Nullable;

/** The text that a value has in a cell without a style. */
final class Unstyled {
  private static final CellFormatter FORMATTER = CellFormatter.of(Table.builder().row("").build());

  private Unstyled() {}

  static String text(@Nullable Object value) {
    return value instanceof String text ? text : FORMATTER.text(Section.BODY, 0, 0, value);
  }
}
