package dev.platen.cli.data;

import dev.platen.layout.Adapter;
import dev.platen.layout.Table;
import dev.platen.render.internal.data.TableRecords;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one input holds. Its shape is decided here, once. */
public sealed interface Data {
  /** No input, or an empty one. */
  Data NOTHING = new Nothing();

  /** Returns the shape of a value that a reader or an expression gave. */
  static Data of(@Nullable Object value) {
    if (value instanceof Table table) {
      return new Rows(table);
    }
    if (value instanceof List<?> items) {
      return new Items(items);
    }
    if (value == null || isScalar(value)) {
      return new Scalar(value);
    }
    if (value instanceof Map || value.getClass().isRecord()) {
      return new OneObject(value);
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (value instanceof Iterable<?> each) {
      each.forEach(items::add);
    } else {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(Array.get(value, i));
      }
    }
    return new Items(items);
  }

  static boolean isScalar(@Nullable Object value) {
    return value == null
        || !(value instanceof Map
            || value instanceof Iterable
            || value instanceof Table
            || value.getClass().isArray()
            || value.getClass().isRecord());
  }

  /** Returns the data as a template sees it. */
  @Nullable Object value();

  record Nothing() implements Data {
    @Override
    public @Nullable Object value() {
      return null;
    }
  }

  /** A text, a number, a boolean or null. */
  record Scalar(@Nullable Object value) implements Data {}

  /** One object with its keys and values. */
  record OneObject(Object value) implements Data {
    public Map<?, ?> entries() {
      return value instanceof Map<?, ?> entries
          ? entries
          : Adapter.defaults().properties(value).orElse(Map.of());
    }
  }

  /** A list of values, each with its own shape and keys. */
  record Items(List<?> value) implements Data {
    /** The item that stands for a separating line. */
    public static final String SEPARATOR = "---";

    /** Tells whether the items make rows. Plain values and empty objects do not. */
    public boolean areRows() {
      boolean keyless = !value.isEmpty();
      for (Object item : value) {
        if (isScalar(item) && !SEPARATOR.equals(item)) {
          return false;
        }
        keyless &= item instanceof Map<?, ?> object && object.isEmpty();
      }
      return !keyless;
    }
  }

  /**
   * Rows under one set of columns. Their reader has given them the header that the options name.
   */
  record Rows(Table table) implements Data {
    @Override
    public List<?> value() {
      return records().all();
    }

    /** Under a hidden header, as without one, a record is a list. */
    public TableRecords records() {
      return TableRecords.of(table.header().isEmpty() ? table.withHeader() : table);
    }
  }
}
