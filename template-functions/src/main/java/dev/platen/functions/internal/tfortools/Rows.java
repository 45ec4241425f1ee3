package dev.platen.functions.internal.tfortools;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.tabular.Columned;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of rows that remembers the list it was taken from, its source. The columns are those of
 * the source, so a table still has its header when a filter keeps no row. (Go knows them from the
 * slice's type.)
 */
final class Rows extends Columned implements RandomAccess {
  private final Values values;
  private final Cost cost;
  private final List<@Nullable Object> items;
  private final List<@Nullable Object> source;

  private Rows(Values values, List<@Nullable Object> items, List<@Nullable Object> source) {
    this.values = values;
    this.cost = new Cost(values);
    this.items = items;
    this.source = source;
  }

  static Rows of(Values values, List<@Nullable Object> list) {
    if (list instanceof Rows rows) {
      // The engine counts only the rows that are left, but functions read the source too.
      Cost.units(values, Math.max(0L, rows.source.size() - rows.size()) * Cost.ELEMENT);
      return new Rows(values, rows.items, rows.source);
    }
    List<@Nullable Object> items = list instanceof RandomAccess ? list : new ArrayList<>(list);
    return new Rows(values, items, items);
  }

  /** Returns the list after checking that its elements are read by name. */
  static Rows ofRecords(Values values, List<@Nullable Object> list) {
    Rows rows = of(values, list);
    for (Object item : rows.source) {
      if (!values.hasFields(item)) {
        throw new IllegalArgumentException(
            "argument 1 (ROWS) must be a list of maps or objects, but it holds "
                + values.typeName(item));
      }
    }
    return rows;
  }

  @Override
  public @Nullable Object get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  /** Returns the names that the source's rows have, in the order in which they first appear. */
  @Override
  protected List<String> columns() {
    return names(source);
  }

  /** Returns the columns, and after them those of these names that are hidden properties. */
  List<String> columnsAnd(String... names) {
    List<String> columns = columns();
    Object first = source.isEmpty() ? null : source.get(0);
    for (String name : names) {
      if (!(first instanceof Map)
          && values.hasFields(first)
          && find(source, columns, name) < 0
          && values.asMap(first).containsKey(name)) {
        columns.add(name);
      }
    }
    return columns;
  }

  /** Returns other rows of the same source. */
  Rows keeping(List<@Nullable Object> chosen) {
    return new Rows(values, chosen, source);
  }

  /** Returns these rows, and their source, each changed by the function. */
  Rows changed(UnaryOperator<@Nullable Object> change) {
    return new Rows(values, changed(items, change), changed(source, change));
  }

  List<@Nullable Object> source() {
    return source;
  }

  /**
   * Returns the steps of a dotted path, after checking that some row has each. A column whose own
   * name has dots is one step.
   */
  List<String> path(String dotted) {
    if (dotted.indexOf('.') < 0 || columns().contains(dotted)) {
      requireField(source, dotted);
      return List.of(dotted);
    }
    List<String> steps = List.of(dotted.split("\\.", -1));
    List<@Nullable Object> level = source;
    for (String step : steps) {
      requireField(level, step);
      level = changed(level, item -> read(item, List.of(step)));
      level.removeIf(Objects::isNull);
    }
    return steps;
  }

  /** Returns the value at the end of a path, or nil if the row lacks a step. */
  @Nullable Object read(@Nullable Object row, List<String> path) {
    Object value = row;
    for (String step : path) {
      cost.add(Cost.ELEMENT + step.length() / 8);
      value = values.hasFields(value) ? values.field(value, step) : null;
    }
    return value;
  }

  /** Returns the text of the value at the end of a path. */
  String text(@Nullable Object row, List<String> path) {
    String text = values.text(read(row, path));
    cost.add(text.length());
    return text;
  }

  /** Returns the place among the columns of the one that a template means by this name. */
  int position(List<String> columns, String name) {
    int position = find(source, columns, name);
    if (position < 0) {
      throw unknown(name, columns);
    }
    return position;
  }

  private void requireField(List<@Nullable Object> level, String name) {
    for (Object item : level) {
      if (read(item, List.of(name)) != null) {
        return;
      }
    }
    List<String> names = names(level);
    if (!level.isEmpty() && find(level, names, name) < 0) {
      throw unknown(name, names);
    }
  }

  /** An object's property answers to either case of its first letter; a map's key does not. */
  private int find(List<@Nullable Object> level, List<String> names, String name) {
    cost.add(names.size() * (1L + name.length() / 8));
    int exact = names.indexOf(name);
    if (exact >= 0 || name.isEmpty() || level.isEmpty() || level.get(0) instanceof Map) {
      return exact;
    }
    for (int i = 0; i < names.size(); i++) {
      String known = names.get(i);
      if (known.equalsIgnoreCase(name) && known.endsWith(name.substring(1))) {
        return i;
      }
    }
    return -1;
  }

  private List<String> names(List<@Nullable Object> level) {
    Set<String> names = new LinkedHashSet<>();
    for (Object item : level) {
      if (values.hasFields(item)) {
        for (String name : values.asMap(item).keySet()) {
          cost.add(1 + name.length() / 8);
          names.add(name);
        }
      }
    }
    cost.add((long) names.size() * Cost.NEW_ENTRY);
    return new ArrayList<>(names);
  }

  private static IllegalArgumentException unknown(String name, List<String> names) {
    String known =
        names.isEmpty() ? "there are none" : "the fields are " + String.join(", ", names);
    return new IllegalArgumentException("no field is named \"" + name + "\"; " + known);
  }

  private static List<@Nullable Object> changed(
      List<@Nullable Object> list, UnaryOperator<@Nullable Object> change) {
    List<@Nullable Object> result = new ArrayList<>(list);
    result.replaceAll(change);
    return result;
  }
}
