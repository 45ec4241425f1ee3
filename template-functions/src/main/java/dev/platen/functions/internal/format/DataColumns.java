package dev.platen.functions.internal.format;

import dev.platen.layout.Column;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Property;
import dev.platen.layout.internal.object.Secrets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the columns of records that nobody has declared: their keys, in the order first seen. */
final class DataColumns {
  /** The one column of records that are single values. */
  private static final String VALUE = "value";

  private final Choices choices;
  private final Map<String, Column<Object>> columns = new LinkedHashMap<>();

  private DataColumns(Choices choices) {
    this.choices = choices;
  }

  static List<Column<Object>> of(Records records, Choices choices) {
    DataColumns found = new DataColumns(choices);
    for (int i = 0; i < records.names().size(); i++) {
      found.addKey(records.names().get(i), records.labels().get(i));
    }
    Class<?> last = null;
    for (Object given : records.names().isEmpty() ? records.sample() : List.of()) {
      Object record = Snapshot.convert(given, choices.converter());
      if (record instanceof Map<?, ?> map) {
        for (Object key : map.keySet()) {
          String name = Secrets.text(key);
          found.addKey(name, name);
        }
      } else if (record != null && record.getClass() != last) {
        last = record.getClass();
        List<Property> properties = ClassShape.of(last).properties();
        if (properties.isEmpty() && !last.isRecord()) {
          found.columns.putIfAbsent(VALUE, Column.of(VALUE, new SingleValue()));
        }
        found.addProperties(properties);
      }
    }
    return List.copyOf(found.columns.values());
  }

  /**
   * Tells whether a stream's first record has the columns of all. Its class promises that if it has
   * no sibling: it extends and implements nothing of the application's.
   */
  static boolean areFixed(Records records) {
    if (!records.names().isEmpty() || records.areHeld()) {
      return !records.names().isEmpty();
    }
    Iterator<?> sample = records.sample().iterator();
    Object first = sample.hasNext() ? Plain.content(sample.next()) : null;
    return first != null && ClassShape.of(first.getClass()).standsAlone();
  }

  private void addKey(String key, String header) {
    if (!columns.containsKey(key)) {
      columns.put(key, Column.of(header, new ExactKey(key, choices)).withName(key));
    }
  }

  private void addProperties(List<Property> properties) {
    for (Property property : properties) {
      String name = choices.declaration() == null ? property.header() : property.name();
      if (!property.isHidden()) {
        columns.putIfAbsent(
            name,
            Column.of(property.header(), new ExactKey(name, choices))
                .withName(name)
                .withTags(property.tags().toArray(new String[0])));
      }
    }
  }

  /**
   * Among mixed records, neither a like name nor another class's hidden property may fill a cell.
   */
  private record ExactKey(String key, Choices choices)
      implements Function<Object, @Nullable Object> {
    @Override
    public @Nullable Object apply(Object given) {
      Object record = Snapshot.convert(given, choices.converter());
      if (record instanceof Fields fields) {
        return fields.exactly(key);
      } else if (record instanceof HashMap<?, ?> map && map.containsKey(key)) {
        return map.get(key);
      } else if (record instanceof Map<?, ?> map) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          if (Secrets.text(entry.getKey()).equals(key)) {
            return entry.getValue();
          }
        }
        return null;
      }
      Property property = record == null ? null : ClassShape.of(record.getClass()).named(key);
      return record == null || property == null || property.isHidden()
          ? null
          : property.read(record);
    }
  }

  private static final class SingleValue implements Function<Object, @Nullable Object> {
    @Override
    public @Nullable Object apply(Object record) {
      return ClassShape.isObject(Plain.of(record)) ? null : record;
    }
  }
}
