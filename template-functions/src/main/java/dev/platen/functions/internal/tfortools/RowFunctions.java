package dev.platen.functions.internal.tfortools;

import static dev.platen.functions.internal.tfortools.Samples.FRUIT;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** tfortools' functions that choose, order and reshape rows. None changes its argument. */
public final class RowFunctions {
  private RowFunctions() {}

  @TemplateFunction(
      help = "Keeps the named columns, in the order that the rows have them.",
      example = FRUIT + "{{cols $r \"Name\"}}",
      result = "[map[Name:fig] map[Name:Pear]]")
  public static List<@Nullable Object> cols(
      Values values, List<@Nullable Object> rows, String... names) {
    Rows all = Rows.ofRecords(values, rows);
    if (names.length == 0) {
      throw new IllegalArgumentException("name at least one column");
    }
    List<String> columns = all.source().isEmpty() ? List.of(names) : all.columnsAnd(names);
    Map<Integer, String> chosen = new TreeMap<>();
    for (String name : names) {
      if (chosen.put(all.position(columns, name), name) != null) {
        throw new IllegalArgumentException("the column \"" + name + "\" is named twice");
      }
    }
    var cost = new Cost(values);
    return all.changed(
        row -> {
          cost.add(Cost.NEW_MAP + (long) names.length * Cost.NEW_ENTRY);
          Map<String, @Nullable Object> narrow = new LinkedHashMap<>();
          for (String name : chosen.values()) {
            if (!(row instanceof Map) || values.asMap(row).containsKey(name)) {
              narrow.put(name, all.read(row, List.of(name)));
            }
          }
          return narrow;
        });
  }

  @TemplateFunction(
      help = "Gives the first elements of a list: one, unless a count is given.",
      example = "{{head (list 5 3 8) 2}}",
      result = "[5 3]")
  public static List<@Nullable Object> head(
      Values values, List<@Nullable Object> list, long... count) {
    return Rows.of(values, list).keeping(new ArrayList<>(list.subList(0, count(count, list))));
  }

  @TemplateFunction(
      help = "Gives the last elements of a list: one, unless a count is given.",
      example = "{{tail (list 5 3 8)}}",
      result = "[8]")
  public static List<@Nullable Object> tail(
      Values values, List<@Nullable Object> list, long... count) {
    int size = list.size();
    return Rows.of(values, list)
        .keeping(new ArrayList<>(list.subList(size - count(count, list), size)));
  }

  @TemplateFunction(
      help = "Gives the elements at these indexes, counted from 0. Those past the end are skipped.",
      example = "{{rows (list 5 3 8) 2 0 9}}",
      result = "[8 5]")
  public static List<@Nullable Object> rows(
      Values values, List<@Nullable Object> list, long... indexes) {
    if (indexes.length == 0) {
      throw new IllegalArgumentException("give at least one index");
    }
    List<@Nullable Object> chosen = new ArrayList<>();
    for (long index : indexes) {
      if (index < 0) {
        throw new IllegalArgumentException("an index must be 0 or more, not " + index);
      } else if (index < list.size()) {
        chosen.add(list.get((int) index));
      }
    }
    return Rows.of(values, list).keeping(chosen);
  }

  @TemplateFunction(
      help = "Gives a list of what each row has at a dotted path.",
      example = FRUIT + "{{promote $r \"Qty\"}}",
      result = "[12 3]")
  public static List<@Nullable Object> promote(
      Values values, List<@Nullable Object> rows, String path) {
    Rows all = Rows.ofRecords(values, rows);
    List<String> steps = all.path(path);
    return all.changed(row -> all.read(row, steps));
  }

  @TemplateFunction(help = "Gives a list of one value.", example = "{{sliceof 7}}", result = "[7]")
  public static List<@Nullable Object> sliceof(@Nullable Object value) {
    return Collections.singletonList(value);
  }

  @TemplateFunction(
      help =
          "Sorts rows by a column, in the direction asc (the default) or dsc. Ties keep their order, and nil comes last.",
      example = FRUIT + "{{promote (sort $r \"Qty\") \"Name\"}}",
      result = "[Pear fig]")
  public static List<@Nullable Object> sort(
      Values values, List<@Nullable Object> rows, String column, String... direction) {
    String way = direction.length == 0 ? "asc" : String.join(" ", direction);
    if (!way.equals("asc") && !way.equals("dsc")) {
      throw new IllegalArgumentException(
          "argument 3 (DIRECTION) must be \"asc\" or \"dsc\", not \"" + way + "\"");
    }
    Rows all = Rows.ofRecords(values, rows);
    if (!all.source().isEmpty()) {
      all.position(all.columnsAnd(column), column);
    }
    record Keyed(@Nullable Object key, @Nullable Object row) {}
    List<Keyed> keyed = new ArrayList<>(all.size());
    for (Object row : all) {
      keyed.add(new Keyed(sortKey(values, all.read(row, List.of(column)), column), row));
    }
    var cost = new Cost(values);
    Comparator<Object> order =
        (left, right) -> {
          cost.addComparison(left, right);
          return values.compare(left, right);
        };
    keyed.sort(
        Comparator.comparing(
            Keyed::key, Comparator.nullsLast(way.equals("asc") ? order : order.reversed())));
    List<@Nullable Object> sorted = new ArrayList<>(keyed.size());
    keyed.forEach(entry -> sorted.add(entry.row()));
    return all.keeping(sorted);
  }

  @TemplateFunction(
      help =
          "Turns lists of strings into rows. The first list names the columns, and the second decides whether each holds ints, floats or strings.",
      example = "{{totable (list (list \"name\" \"unit price\") (list \"fig\" \"0.50\"))}}",
      result = "[map[Name:fig Unit_price:0.5]]")
  public static List<@Nullable Object> totable(Values values, List<@Nullable Object> lines) {
    return TypedRows.of(values, lines);
  }

  private static @Nullable Object sortKey(Values values, @Nullable Object cell, String column) {
    Object plain = values.plain(cell);
    Kind kind = Kind.of(plain);
    if (kind == Kind.BOOL || kind == Kind.LIST || values.hasFields(plain)) {
      throw new IllegalArgumentException(
          "cannot sort by \"" + column + "\", which holds " + values.typeName(plain));
    }
    return kind == Kind.OBJECT && !(plain instanceof Duration)
        ? Casts.toText(values, plain)
        : plain;
  }

  private static int count(long[] given, List<?> list) {
    if (given.length > 1) {
      throw new IllegalArgumentException("takes one count, not " + given.length);
    }
    long count = given.length == 0 ? 1 : given[0];
    if (count < 0) {
      throw new IllegalArgumentException("argument 2 (COUNT) must be 0 or more, not " + count);
    }
    return (int) Math.min(count, list.size());
  }
}
