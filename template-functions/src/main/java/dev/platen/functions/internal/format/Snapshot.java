package dev.platen.functions.internal.format;

import dev.platen.layout.Cell;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Depth;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Property;
import dev.platen.layout.internal.object.Secrets;
import dev.platen.layout.internal.object.Times;
import dev.platen.render.internal.data.TableRecords;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Copies data into maps, lists and single values, with the author's converter applied. */
final class Snapshot implements UnaryOperator<@Nullable Object> {
  /** Who reads the copy. */
  enum Reader {
    /** Tables and templates. Times, and objects that have a text of their own, stay as they are. */
    PERSON,
    /** Data formats, when nothing is declared. Keys are the headers, as in a table's JSON. */
    PROGRAM,
    /**
     * Data formats that must agree. Keys are the properties' names, and enums and bytes are text.
     */
    PROGRAM_BY_NAME
  }

  private final Reader reader;
  private final @Nullable Function<Object, ? extends @Nullable Object> converter;
  private final List<String> path = new ArrayList<>();

  Snapshot(Reader reader, @Nullable Function<Object, ? extends @Nullable Object> converter) {
    this.reader = reader;
    this.converter = converter;
  }

  /** Returns data as tables and templates get it: itself, unless there is a converter. */
  static @Nullable Object forPeople(@Nullable Object data, Choices choices) {
    return choices.converter() == null
        ? data
        : new Snapshot(Reader.PERSON, choices.converter()).apply(data);
  }

  /** Returns what one value stands for. Whatever it holds is left as it is. */
  static @Nullable Object convert(
      @Nullable Object given, @Nullable Function<Object, ? extends @Nullable Object> converter) {
    Object value = Plain.content(given);
    if (value instanceof Map.Entry<?, ?> entry) {
      Fields fields = new Fields();
      fields.put("key", entry.getKey());
      fields.put("value", entry.getValue());
      return fields;
    }
    return Plain.of(
        converter == null || value == null || isPlain(value) ? value : converter.apply(value));
  }

  @Override
  public @Nullable Object apply(@Nullable Object given) {
    Object value = convert(given instanceof Cell cell ? cell.value() : given, converter);
    if (value == null || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number && !(value instanceof CharSequence)) {
      return number;
    } else if (value instanceof Map<?, ?> map) {
      return map(map);
    } else if (value instanceof Collection<?> items) {
      return list(items);
    } else if (value instanceof Table table && reader != Reader.PERSON) {
      return list(TableRecords.of(table).all());
    } else if (value.getClass().isArray() && !(value instanceof byte[])) {
      return list(Containers.list(value));
    }
    ClassShape shape = ClassShape.of(value.getClass());
    if (reader == Reader.PERSON) {
      return ClassShape.isObject(value) ? object(value, shape) : value;
    }
    return shape.properties().isEmpty() && !(value instanceof Record)
        ? single(value)
        : object(value, shape);
  }

  private Object single(Object value) {
    if (reader == Reader.PROGRAM && (value instanceof Enum || value instanceof byte[])) {
      return value;
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    String time = value instanceof String ? null : Times.text(value);
    return time != null ? time : Text.strip(String.valueOf(value.toString()));
  }

  private Object object(Object value, ClassShape shape) {
    Fields fields = new Fields(value, this);
    for (Property property : shape.shown(Set.of())) {
      String key = reader == Reader.PROGRAM ? property.header() : property.name();
      fields.add(key, at(key, property.read(value)));
    }
    return fields;
  }

  private Object map(Map<?, ?> map) {
    Fields fields = new Fields();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String time = entry.getKey() instanceof String ? null : Times.text(entry.getKey());
      String key = time != null ? time : Secrets.text(entry.getKey());
      fields.add(reader == Reader.PERSON ? key : Text.strip(key), at(key, entry.getValue()));
    }
    return fields;
  }

  private Object list(Collection<?> items) {
    List<@Nullable Object> list = new ArrayList<>(items.size());
    for (Object item : items) {
      list.add(at("[]", item));
    }
    return list;
  }

  private @Nullable Object at(String key, @Nullable Object value) {
    path.add(key);
    Depth.check(path);
    Object copy = apply(value);
    path.remove(path.size() - 1);
    return copy;
  }

  private static boolean isPlain(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Map
        || value instanceof Collection
        || value instanceof Object[]
        || value instanceof Iterator
        || value instanceof BaseStream
        || value instanceof Table;
  }
}
