package dev.platen.functions.internal.format;

import dev.platen.layout.Column;
import dev.platen.layout.Table;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Property;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a tool's author has said about one type of record.
 *
 * @param columns are empty if the data must tell them
 * @param fromClass whether the columns are the type's properties
 * @param table finishes the table that people see
 */
public record Declaration(
    Class<?> type,
    List<Column<Object>> columns,
    boolean fromClass,
    @Nullable UnaryOperator<Table> table,
    @Nullable String emptyMessage,
    @Nullable Function<Object, ? extends @Nullable Object> converter,
    boolean wholeRecords) {

  /** Declares a column for each property that is not hidden. */
  public static Declaration ofClass(Class<?> type) {
    List<Column<Object>> columns = new ArrayList<>();
    // Subtypes have more properties than these, and a container's getters are no data.
    boolean open = Modifier.isAbstract(type.getModifiers()) || Map.class.isAssignableFrom(type);
    for (Property property : open ? List.<Property>of() : ClassShape.of(type).properties()) {
      if (!property.isHidden()) {
        columns.add(
            Column.of(property.header(), new PropertyReader(type, property))
                .withName(property.name())
                .withTags(property.tags().toArray(new String[0])));
      }
    }
    return new Declaration(type, List.copyOf(columns), true, null, null, null, false);
  }

  /**
   * Declares the given columns.
   *
   * @throws IllegalArgumentException if two have one name
   */
  public static <T> Declaration of(Class<T> type, List<Column<T>> given) {
    List<Column<Object>> columns = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Column<T> column : given) {
      if (!names.add(column.name())) {
        throw new IllegalArgumentException(
            "two columns are named \"" + column.name() + "\"; give one another name with withName");
      }
      columns.add(
          Column.of(column.header(), record -> read(column, cast(type, record)), column.style())
              .withName(column.name())
              .withTags(column.tags().toArray(new String[0])));
    }
    return new Declaration(type, List.copyOf(columns), false, null, null, null, false);
  }

  private static <T> @Nullable Object read(Column<T> column, T record) {
    try {
      return column.valueOf(record);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("the column " + column.header() + " failed: " + e, e);
    }
  }

  private static <T> T cast(Class<T> type, Object record) {
    if (!type.isInstance(record)) {
      throw new IllegalArgumentException(
          "the listing is of "
              + type.getName()
              + ", but a record is a "
              + record.getClass().getName());
    }
    return type.cast(record);
  }

  private record PropertyReader(Class<?> type, Property property)
      implements Function<Object, @Nullable Object> {
    @Override
    public @Nullable Object apply(Object record) {
      return property.read(cast(type, record));
    }
  }
}
