package dev.platen.functions.internal.format;

import dev.platen.layout.Column;
import dev.platen.layout.internal.object.ClassShape;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a streamed record that has a key for which the header, already written, has no place. */
final class LateKeys {
  private final boolean mayArise;
  private final Choices choices;
  private final Set<String> names;
  private @Nullable Class<?> checked;

  LateKeys(Records records, Choices choices, Collection<String> names) {
    Declaration declared = choices.declaration();
    this.mayArise =
        !records.areHeld()
            && records.names().isEmpty()
            && choices.columns().isEmpty()
            && (declared == null || !Selection.hasDeclaredColumns(records, declared));
    this.choices = choices;
    this.names = Set.copyOf(names);
  }

  void check(@Nullable Object record) {
    if (!mayArise || record == null || record.getClass() == checked) {
      return;
    }
    for (Column<Object> column : DataColumns.of(Records.one(record), choices)) {
      if (column.tags().isEmpty() && !names.contains(column.name())) {
        throw new IllegalArgumentException(
            "a later record has the key \""
                + column.name()
                + "\", which the header lacks; name the columns, or write the records as a list");
      }
    }
    boolean typed = choices.converter() == null && ClassShape.of(record.getClass()).standsAlone();
    checked = typed ? record.getClass() : null;
  }
}
