package dev.platen.layout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Property;
import dev.platen.layout.internal.object.ResultRows;
import dev.platen.layout.internal.object.Secrets;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns data into tables. {@link Table#of} uses the {@link #defaults}.
 *
 * <p>An object is a map, a record or a bean. Its properties are the map's entries, the record's
 * components, or the bean's getters and public fields, as {@link TableColumn} adjusts them. A
 * {@code transient} field and what Jackson's {@code JsonIgnore} marks are left out.
 *
 * <p>Jackson's and Gson's trees, protobuf messages, Guava's {@code Multimap}, {@code Table} and
 * {@code Optional}, and Kotlin's value classes and sequences count as the maps, lists and values
 * that they stand for.
 *
 * <p>Cells keep the values they are given. Drawn formats show an object in a cell as a nested
 * table, unless its class has a {@code toString} of its own, and a list of objects too. Data that
 * contains itself is an error then.
 */
public final class Adapter {
  private static final Adapter DEFAULTS =
      new Adapter(Set.of(), false, List.of(), false, false, 0, Map.of());

  /** Deeper data is shown as text, since its borders alone would fill a screen. */
  private static final int DEEPEST_TABLE = 10;

  private final Set<String> tags;
  private final boolean omitEmpty;
  private final List<String> pairHeader;
  private final boolean repeatHeader;
  private final boolean stacked;
  private final int depth;
  private final Map<String, String> propertyNames;

  private Adapter(
      Set<String> tags,
      boolean omitEmpty,
      List<String> pairHeader,
      boolean repeatHeader,
      boolean stacked,
      int depth,
      Map<String, String> propertyNames) {
    this.tags = tags;
    this.omitEmpty = omitEmpty;
    this.pairHeader = pairHeader;
    this.repeatHeader = repeatHeader;
    this.stacked = stacked;
    this.depth = depth;
    this.propertyNames = propertyNames;
  }

  /** Returns the adapter that shows every property without a tag, and gives pairs no header. */
  public static Adapter defaults() {
    return DEFAULTS;
  }

  /** Returns a copy that also shows the properties with one of these tags. */
  public Adapter withTags(String... tags) {
    return new Adapter(
        Set.copyOf(List.of(tags)),
        omitEmpty,
        pairHeader,
        repeatHeader,
        stacked,
        depth,
        propertyNames);
  }

  /** Returns a copy that leaves out properties that are null, or an empty text, list or map. */
  public Adapter withoutEmpty() {
    return new Adapter(tags, true, pairHeader, repeatHeader, stacked, depth, propertyNames);
  }

  /** Returns a copy that gives the outermost key and value table this header. */
  public Adapter withPairHeader(String key, String value) {
    return new Adapter(
        tags, omitEmpty, List.of(key, value), repeatHeader, stacked, depth, propertyNames);
  }

  /** Returns a copy that repeats the {@link #withPairHeader} in nested key and value tables. */
  public Adapter withRepeatedHeader() {
    return new Adapter(tags, omitEmpty, pairHeader, true, stacked, depth, propertyNames);
  }

  /**
   * Returns a copy that shows a list of objects, at any depth, as their {@link #pairs} one below
   * the other, with a separating line between two objects.
   */
  public Adapter withStackedRecords() {
    return new Adapter(tags, omitEmpty, pairHeader, repeatHeader, true, depth, propertyNames);
  }

  /**
   * Returns data as the table that its shape suggests.
   *
   * <ul>
   *   <li>An {@code Iterable}, array, {@code Stream} or {@code Iterator} gives a row for each item.
   *       Objects have a column for each property, under a header; lists and arrays fill the
   *       columns in order; any other item is a row of one cell.
   *   <li>A JDBC {@code ResultSet} is read to its end, and left open.
   *   <li>A map whose values are all lists, arrays, streams or iterators gives {@link #columns}.
   *   <li>Any other object gives {@link #pairs}.
   *   <li>A table is returned as it is, null is an empty table, and anything else is one cell.
   * </ul>
   *
   * @throws IllegalArgumentException if a getter fails, or a result set cannot be read
   */
  public Table table(@Nullable Object data) {
    if (Plain.isResultSet(Plain.content(data))) {
      return rowsOf(new ResultRows(requireNonNull(Plain.content(data))));
    }
    Object value = Plain.lazy(data);
    if (value instanceof Table table) {
      return table;
    }
    Table.Builder table = builder();
    if (value == null) {
      return table.build();
    } else if (stacked && Values.isSequence(value)) {
      return stack(Values.list(value));
    } else if (Values.isSequence(value)) {
      new RecordRows(this, table).addAll(Values.iterator(value));
    } else if (value instanceof Map<?, ?> map) {
      return !map.isEmpty() && allLists(map.values()) ? columns(map) : pairs(map);
    } else if (hasProperties(value)) {
      return pairs(value);
    } else {
      table.row(value);
    }
    return table.build();
  }

  /** Returns a table with a column for each entry: the key over the items of the value. */
  public Table columns(Map<?, ?> columns) {
    List<List<@Nullable Object>> lists = new ArrayList<>();
    int height = 0;
    for (Object given : columns.values()) {
      Object column = Values.unwrap(given);
      List<@Nullable Object> items =
          column != null && Values.isSequence(column)
              ? Values.list(column)
              : Collections.singletonList(column);
      lists.add(items);
      height = Math.max(height, items.size());
    }
    Table.Builder table = builder().header(columns.keySet().toArray());
    for (int row = 0; row < height; row++) {
      @Nullable Object[] cells = new Object[lists.size()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = row < lists.get(column).size() ? lists.get(column).get(row) : null;
      }
      table.body.add(cells);
    }
    table.ofObject = lists.size() == 1;
    return table.build();
  }

  /**
   * Returns a table with a row for each of an object's properties: its name and its value.
   *
   * @throws IllegalArgumentException if this is no map, record or bean
   */
  public Table pairs(Object object) {
    Optional<Map<String, @Nullable Object>> properties = properties(object);
    if (properties.isEmpty()) {
      throw new IllegalArgumentException(
          "a " + object.getClass().getName() + " is no map, record or bean");
    }
    Table.Builder table = addPairs(pairBuilder(), properties.get());
    table.ofObject = true;
    return table.build();
  }

  /**
   * Returns an object's properties in their order, or nothing for any other value.
   *
   * @throws IllegalArgumentException if a getter fails
   */
  public Optional<Map<String, @Nullable Object>> properties(@Nullable Object value) {
    Map<String, @Nullable Object> properties = propertiesOrNull(Plain.lazy(value));
    return properties == null
        ? Optional.empty()
        : Optional.of(Collections.unmodifiableMap(properties));
  }

  /** Returns the property's name under each header that {@link TableColumn} gave. */
  Map<String, String> propertyNames() {
    return propertyNames;
  }

  boolean omitsEmpty() {
    return omitEmpty;
  }

  List<Property> shownProperties(Class<?> type) {
    return ClassShape.of(type).shown(tags);
  }

  /** Returns a copy that knows the name of the property under each of these headers. */
  Adapter knowing(Map<String, String> names) {
    return new Adapter(
        tags, omitEmpty, pairHeader, repeatHeader, stacked, depth, Map.copyOf(names));
  }

  @Nullable Map<String, @Nullable Object> propertiesOrNull(@Nullable Object value) {
    if (value == null || (!(value instanceof Map) && !hasProperties(value))) {
      return null;
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        put(properties, Secrets.text(entry.getKey()), entry.getValue());
      }
    } else {
      for (Property property : shownProperties(value.getClass())) {
        put(properties, property.header(), property.read(value));
      }
    }
    return properties;
  }

  /** Keys such as 1 and "1" have the same text, and both values must show. */
  private void put(Map<String, @Nullable Object> properties, String name, @Nullable Object value) {
    String unique = name;
    for (int n = 2; properties.containsKey(unique); n++) {
      unique = name + '_' + n;
    }
    if (!omitEmpty || !Values.isEmpty(value)) {
      properties.put(unique, Plain.content(value));
    }
  }

  /** Returns the table that data in a cell is drawn as, or null if it is drawn as text. */
  @Nullable Table nested(Object value) {
    if (depth >= DEEPEST_TABLE || Values.isEmpty(value)) {
      return null;
    }
    Adapter deeper =
        new Adapter(tags, omitEmpty, pairHeader, repeatHeader, stacked, depth + 1, Map.of());
    if (ClassShape.isObject(value)) {
      return deeper.pairs(value);
    }
    if (Values.isList(value)) {
      for (Object item : Values.list(value)) {
        if (ClassShape.isObject(Values.unwrap(item))) {
          return deeper.table(value);
        }
      }
    }
    return null;
  }

  void addRows(Table.Builder table, Object given) {
    Object rows = requireNonNullElse(Plain.lazy(given), List.of());
    if (!Values.isSequence(rows)) {
      throw new IllegalArgumentException(
          "rows must be an Iterable, array, Stream or Iterator, not a "
              + rows.getClass().getName());
    }
    for (Iterator<?> each = Values.iterator(rows); each.hasNext(); ) {
      Object row = each.next();
      if (row instanceof Object[] cells) {
        table.row(cells);
        continue;
      }
      row = Values.unwrap(row);
      Map<String, @Nullable Object> properties = Values.isList(row) ? null : propertiesOrNull(row);
      RecordRows.addInOrder(table, properties == null ? row : properties.values());
    }
  }

  private Table.Builder builder() {
    Table.Builder table = Table.builder();
    table.adapter = this;
    return table;
  }

  private Table.Builder pairBuilder() {
    return depth == 0 || repeatHeader ? builder().header(pairHeader.toArray()) : builder();
  }

  private static Table.Builder addPairs(Table.Builder table, Map<String, @Nullable Object> pairs) {
    for (Map.Entry<String, @Nullable Object> pair : pairs.entrySet()) {
      table.row(pair.getKey(), pair.getValue());
    }
    return table;
  }

  /** An item that is no object has no key. A list without any object gives its usual rows. */
  private Table stack(List<@Nullable Object> items) {
    Table.Builder table = pairBuilder();
    boolean anyObject = false;
    for (Object item : items) {
      Map<String, @Nullable Object> properties = propertiesOrNull(Plain.lazy(item));
      if (table.body.size() > 0 && (properties == null || !properties.isEmpty())) {
        table.separator();
      }
      anyObject |= properties != null;
      addPairs(table, properties != null ? properties : Collections.singletonMap("", item));
    }
    if (!anyObject) {
      table = builder();
      new RecordRows(this, table).addAll(items.iterator());
    }
    return table.build();
  }

  private Table rowsOf(ResultRows rows) {
    Table.Builder table = builder().header(rows.labels());
    while (rows.hasNext()) {
      table.body.add(rows.next());
    }
    return table.build();
  }

  private static boolean hasProperties(Object value) {
    return !ClassShape.of(value.getClass()).properties().isEmpty();
  }

  private static boolean allLists(Collection<?> values) {
    for (Object value : values) {
      if (!Values.isList(Values.unwrap(value))) {
        return false;
      }
    }
    return true;
  }
}
