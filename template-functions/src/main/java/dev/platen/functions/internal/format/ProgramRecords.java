package dev.platen.functions.internal.format;

import dev.platen.layout.Column;
import dev.platen.layout.internal.object.Fields;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records as JSON and YAML hold them: the chosen columns by name, or else each record whole. */
final class ProgramRecords implements Iterator<@Nullable Object> {
  private final Iterator<@Nullable Object> records;
  private final @Nullable List<Column<Object>> columns;
  private final Snapshot snapshot;

  ProgramRecords(Records records, Choices choices) {
    Declaration declared = choices.declaration();
    boolean byColumn =
        !choices.columns().isEmpty()
            || (declared != null
                && !declared.wholeRecords()
                && Selection.hasDeclaredColumns(records, declared));
    this.columns = byColumn ? Selection.of(records, choices).shown(false) : null;
    this.records = records.iterator();
    this.snapshot = snapshot(choices);
  }

  static Snapshot snapshot(Choices choices) {
    return new Snapshot(
        choices.declaration() == null ? Snapshot.Reader.PROGRAM : Snapshot.Reader.PROGRAM_BY_NAME,
        choices.converter());
  }

  /** Returns the choices in which the columns are the record's own properties. */
  static Choices ofWholeRecords(Choices choices, Declaration declared) {
    Declaration whole =
        new Declaration(
            declared.type(),
            Declaration.ofClass(declared.type()).columns(),
            true,
            null,
            null,
            declared.converter(),
            true);
    return choices.withDeclaration(whole);
  }

  @Override
  public boolean hasNext() {
    return records.hasNext();
  }

  @Override
  public @Nullable Object next() {
    Object record = records.next();
    if (columns == null) {
      return snapshot.apply(record);
    }
    @Nullable Object[] values = Selection.values(record, columns);
    Fields fields = new Fields();
    for (int i = 0; i < values.length; i++) {
      fields.add(columns.get(i).name(), values[i]);
    }
    return snapshot.apply(fields);
  }
}
