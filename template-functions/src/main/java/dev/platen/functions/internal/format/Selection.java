package dev.platen.functions.internal.format;

import dev.platen.layout.Column;
import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.Plain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that records have, by the author's declaration or else by what the data shows. */
final class Selection {
  static final String WIDE = "wide";

  private final List<Column<Object>> all;
  private final Choices choices;

  /** The class of every record, if a converter cannot change what they have. */
  private final @Nullable Class<?> type;

  /** The records against which a name is checked. */
  private final Collection<?> evidence;

  private Selection(
      List<Column<Object>> all, Choices choices, @Nullable Class<?> type, Collection<?> evidence) {
    this.all = all;
    this.choices = choices;
    this.type = type;
    this.evidence = evidence;
  }

  /** Returns what is known before there is any data. */
  static Selection ofDeclared(Declaration declared) {
    Choices choices = Choices.NONE.withDeclaration(declared);
    boolean known =
        declared.converter() == null
            && !ClassShape.of(declared.type()).properties().isEmpty()
            && !(declared.fromClass() && declared.columns().isEmpty());
    return new Selection(declared.columns(), choices, known ? declared.type() : null, List.of());
  }

  static Selection of(Records records, Choices choices) {
    Declaration declared = choices.declaration();
    Collection<?> evidence = records.areHeld() ? records.sample() : List.of();
    if (declared != null && hasDeclaredColumns(records, declared)) {
      return new Selection(declared.columns(), choices, ofDeclared(declared).type, evidence);
    }
    // A stream's first record cannot speak for later maps, but it can for its own class.
    List<Column<Object>> found = DataColumns.of(records, choices);
    return new Selection(
        found, choices, null, DataColumns.areFixed(records) ? records.sample() : evidence);
  }

  /** Tells whether the columns can be settled without waiting for the last record. */
  static boolean isSettled(Records records, Choices choices) {
    Declaration declared = choices.declaration();
    return choices.live()
        || !choices.columns().isEmpty()
        || (declared != null && hasDeclaredColumns(records, declared))
        || (choices.converter() == null && DataColumns.areFixed(records));
  }

  /** A converter that replaces the records also replaces the properties of their class. */
  static boolean hasDeclaredColumns(Records records, Declaration declared) {
    if (declared.columns().isEmpty() || !declared.fromClass() || declared.converter() == null) {
      return !declared.columns().isEmpty();
    }
    Iterator<?> sample = records.sample().iterator();
    return !sample.hasNext()
        || declared.type().isInstance(Snapshot.convert(sample.next(), declared.converter()));
  }

  /** Returns every column but the hidden ones. */
  List<Column<Object>> all() {
    return all;
  }

  /**
   * Returns the columns that the user named, or else those without a tag and perhaps the wide ones.
   */
  List<Column<Object>> shown(boolean wide) {
    List<Column<Object>> shown = new ArrayList<>();
    for (String name : choices.columns()) {
      shown.add(named(name));
    }
    for (Column<Object> column : shown.isEmpty() ? all : List.<Column<Object>>of()) {
      if (column.tags().isEmpty() || (wide && column.tags().contains(WIDE))) {
        shown.add(column);
      }
    }
    return shown;
  }

  /** Returns the column with this name or header, in any letter case, or null. */
  @Nullable Column<Object> find(String name) {
    Column<Object> alike = null;
    for (Column<Object> column : all) {
      if (column.name().equals(name)) {
        return column;
      }
      if (alike == null
          && (Fields.alike(column.name(), name) || Fields.alike(column.header(), name))) {
        alike = column;
      }
    }
    return alike;
  }

  /**
   * Returns the column for a name that the user gave: one of {@link #all}, any other property, or a
   * dotted path into either.
   *
   * @throws IllegalArgumentException if the name is known to lead nowhere
   */
  Column<Object> named(String given) {
    String name = given.startsWith(".") && find(given) == null ? given.substring(1) : given;
    Column<Object> column = find(name);
    if (column != null) {
      return column;
    }
    int dot = name.indexOf('.');
    String head = dot < 0 ? name : name.substring(0, dot);
    Column<Object> start = find(head);
    if (start == null && type != null && ClassShape.of(type).named(head) == null) {
      throw unknown(head, List.of());
    }
    KeyPath path =
        new KeyPath(start, start == null ? name : name.substring(dot + 1), choices.converter());
    check(name, path);
    return Column.of(name, path).withName(name);
  }

  /** A key that some records lack is an empty cell, but one that all lack is a misspelling. */
  private void check(String name, KeyPath path) {
    Set<String> known = new LinkedHashSet<>();
    String missing = null;
    for (Object record : evidence) {
      KeyPath.Absence absence = record == null ? null : path.absenceIn(record);
      if (absence != null) {
        missing = absence.key();
        known.addAll(absence.known());
      } else if (record != null && path.apply(record) != null) {
        return;
      }
    }
    if (missing != null && name.startsWith(missing)) {
      throw unknown(missing, known);
    } else if (missing != null) {
      throw new IllegalArgumentException(
          "no key \"" + missing + "\" in \"" + name + "\"" + Spelling.hint(missing, known, "keys"));
    }
  }

  private IllegalArgumentException unknown(String name, Collection<String> others) {
    Set<String> names = new LinkedHashSet<>();
    all.forEach(column -> names.add(column.name()));
    names.addAll(others);
    return new IllegalArgumentException(
        "no column \"" + name + "\"" + Spelling.hint(name, names, "columns"));
  }

  /** Returns a record's values in these columns. */
  static @Nullable Object[] values(@Nullable Object given, List<Column<Object>> columns) {
    Object record = Plain.content(given);
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length && record != null; i++) {
      values[i] = Plain.content(columns.get(i).valueOf(record));
    }
    return values;
  }
}
