package dev.platen.cli.shape;

import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that an option lists with commas between them. A name may hold commas itself. */
final class ColumnList {
  private final Option option;
  private final List<String> pieces = new ArrayList<>();

  ColumnList(Arguments arguments, Option option) {
    this.option = option;
    for (String value : arguments.all(option)) {
      pieces.addAll(Arrays.asList(value.split(",", -1)));
    }
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  /** Returns the names for a table. Pieces are joined only where they name nothing apart. */
  String[] in(Table table) {
    List<String> names = pieces.size() < 2 ? null : namesFrom(0, table, new HashSet<>());
    if (names == null) {
      names = new ArrayList<>();
      for (String piece : pieces) {
        names.add(piece.strip());
      }
    }
    return names.toArray(new String[0]);
  }

  /** Returns a library's complaint about one of the names, with the option in front. */
  IllegalArgumentException refused(IllegalArgumentException cause) {
    return new IllegalArgumentException(option + ": " + cause.getMessage(), cause);
  }

  private @Nullable List<String> namesFrom(int first, Table table, Set<Integer> failed) {
    if (first == pieces.size()) {
      return new ArrayList<>();
    }
    for (int end = first + 1; end <= pieces.size() && !failed.contains(first); end++) {
      String name = String.join(",", pieces.subList(first, end)).strip();
      List<String> rest = isKnown(name, table) ? namesFrom(end, table, failed) : null;
      if (rest != null) {
        rest.add(0, name);
        return rest;
      }
    }
    failed.add(first);
    return null;
  }

  private boolean isKnown(String name, Table table) {
    if (isColumn(name, table)) {
      return true;
    }
    // A key to sort by can have a direction before it and an order after it.
    String column = name.startsWith("-") ? name.substring(1) : name;
    int colon = column.lastIndexOf(':');
    return option == Option.SORT
        && (isColumn(column, table) || (colon > 0 && isColumn(column.substring(0, colon), table)));
  }

  static boolean isColumn(String name, Table table) {
    try {
      table.selector(name);
      return true;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }
}
