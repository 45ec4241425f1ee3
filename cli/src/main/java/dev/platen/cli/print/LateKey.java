package dev.platen.cli.print;

import dev.platen.layout.CellFormatter;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A key that came too late to get a column. JSON writes it as a key, and a cell as {@code k=v}. */
final class LateKey extends AbstractMap.SimpleImmutableEntry<String, @Nullable Object> {
  private static final long serialVersionUID = 1L;
  private static final CellFormatter CELLS = CellFormatter.of(Table.of(""));

  LateKey(Map.Entry<String, @Nullable Object> entry) {
    super(entry);
  }

  @Override
  public String toString() {
    return getKey()
        + "="
        + (getValue() == null ? "null" : CELLS.text(Section.BODY, 0, 0, getValue()));
  }
}
