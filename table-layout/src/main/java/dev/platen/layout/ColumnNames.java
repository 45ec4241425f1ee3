package dev.platen.layout;

import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.text.Escapes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a column by its header, in any letter case, or else by its position from 1. */
final class ColumnNames {
  private static final int LONGEST_INDEX = 9;

  private final SectionRows header;
  private final int columns;
  private final Function<@Nullable Object, String> spelling;

  /** Made when the first name is asked for, which most tables never do. */
  private volatile @Nullable Index index;

  private record Index(
      List<String> names, Map<String, Integer> exact, Map<String, Integer> loose) {}

  ColumnNames(SectionRows header, int columns, Function<@Nullable Object, String> spelling) {
    this.header = header;
    this.columns = columns;
    this.spelling = spelling;
  }

  /** Returns the text of each column's lowest header cell, or nothing if there is no header. */
  List<String> list() {
    return known().names();
  }

  /** Returns the column, or -1 if there is none. */
  int find(String name) {
    Integer column = known().exact().get(name);
    column = column != null ? column : known().loose().get(name);
    if (column != null) {
      return column;
    }
    int position = number(name);
    return position >= 1 && position <= columns ? position - 1 : -1;
  }

  /** Returns the column, or throws an error that suggests another name. */
  int index(String name) {
    int column = find(name);
    if (column >= 0) {
      return column;
    }
    String hint =
        list().isEmpty()
            ? "; without a header, columns are numbered from 1 to " + columns
            : Spelling.hint(name, list(), "columns");
    throw new IllegalArgumentException("no column \"" + name + "\"" + hint);
  }

  /** Returns the position that a name spells, or -1. */
  static int number(String text) {
    boolean digits =
        text.length() <= LONGEST_INDEX
            && NumberKind.of(text) == NumberKind.INTEGER
            && text.indexOf(',') < 0;
    return digits ? Integer.parseInt(text.strip()) : -1;
  }

  private Index known() {
    Index known = index;
    if (known == null) {
      known = new Index(read(), new HashMap<>(), new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
      for (int column = 0; column < known.names().size(); column++) {
        known.exact().putIfAbsent(known.names().get(column), column);
        known.loose().putIfAbsent(known.names().get(column), column);
      }
      index = known;
    }
    return known;
  }

  private List<String> read() {

    String[] names = new String[header.size() == 0 ? 0 : columns];
    for (int row = 0; row < header.size(); row++) {
      for (int column = 0; column < names.length; column++) {
        Object entry = header.entry(row, column);
        if (Cell.valueOf(entry) != null || names[column] == null) {
          int span = entry instanceof Cell cell ? cell.columnSpan() : 1;
          for (int i = column; i < Math.min(names.length, column + span); i++) {
            names[i] = Escapes.strip(spelling.apply(Cell.valueOf(entry)));
          }
        }
      }
    }
    return List.of(names);
  }
}
