package dev.platen.functions.internal.format;

import dev.platen.layout.Table;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Judges an author's footer once the user has chosen the columns. */
final class Footers {
  private Footers() {}

  /**
   * Tells whether a footer row still makes sense. A total without its label would pass for a
   * record, and a label without any total says nothing.
   */
  static boolean stillRead(Table whole, Table chosen) {
    for (int row = 0; row < whole.footer().size(); row++) {
      List<Object> all = filled(whole.footer().get(row));
      List<Object> left = filled(chosen.footer().get(row));
      Object label = all.stream().filter(String.class::isInstance).findFirst().orElse(null);
      if (label == null
          ? !left.isEmpty()
          : left.contains(label) && left.size() >= Math.min(2, all.size())) {
        return true;
      }
    }
    return false;
  }

  private static List<Object> filled(List<@Nullable Object> cells) {
    return cells.stream()
        .filter(cell -> cell != null && !cell.equals(""))
        .map(Objects::requireNonNull)
        .toList();
  }
}
