package dev.platen.render.internal.data;

import dev.platen.layout.Section;
import dev.platen.layout.Table;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.render.input.RecordKeys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the rows of the JSON formats. */
public final class JsonWriter extends DataWriter {
  public enum Shape {
    ARRAY,
    LINES,
    KEYED
  }

  /** Fewer rows are written before the quicker way has been set up. */
  private static final int FEWEST_PACKED_ROWS = 100;

  private final Shape shape;
  private final JsonText json;
  private final List<String> names;
  private final Map<String, Integer> rowKeys = new HashMap<>();
  private List<String> keys = List.of();

  public JsonWriter(Table head, Shape shape, boolean indents, boolean raw, Appendable out) {
    super(head, out);
    this.shape = shape;
    this.json = new JsonText(text, head.adapter(), indents, raw);
    this.names = head.header().isEmpty() ? List.of() : TableRecords.of(head).names();
  }

  @Override
  void start() {
    if (shape != Shape.LINES) {
      json.open(shape == Shape.KEYED ? '{' : '[');
    }
  }

  @Override
  void record(Section section, int row, List<@Nullable Object> cells) {
    if (shape == Shape.KEYED) {
      json.key(uniqueRowKey(json.keyText(cells.isEmpty() ? null : cells.get(0))));
    } else if (shape == Shape.ARRAY) {
      json.item();
    }
    int first = shape == Shape.KEYED ? Math.min(1, cells.size()) : 0;
    if (!names.isEmpty()) {
      object(cells, first);
    } else if (first == 1 && cells.size() == 2) {
      json.value(cells.get(1));
    } else {
      json.value(cells.subList(first, cells.size()));
    }
    if (shape == Shape.LINES) {
      text.append('\n');
    }
  }

  @Override
  boolean writeOthers(Appendable out) {
    if (shape == Shape.KEYED
        || names.isEmpty()
        || !(head.rows() instanceof PackedRows rows)
        || rows.size() < FEWEST_PACKED_ROWS
        || rows.shapes.hasAny(Tag.set(Tag.OBJECT))) {
      return false;
    }
    new PackedJson(rows, joints(), this::spelling).write(1, out);
    return true;
  }

  /** Returns the text of a later row before, between and after its values. */
  private List<String> joints() {
    List<String> joints = new ArrayList<>();
    if (shape == Shape.ARRAY) {
      json.item();
    }
    json.open('{');
    for (String key : keys) {
      json.key(key);
      joints.add(takeText());
    }
    json.close('}');
    joints.add(takeText() + (shape == Shape.LINES ? "\n" : ""));
    return joints;
  }

  private String spelling(@Nullable Object scalar) {
    json.value(scalar);
    return takeText();
  }

  private String takeText() {
    String taken = text.toString();
    text.setLength(0);
    return taken;
  }

  @Override
  void end() {
    if (shape != Shape.LINES) {
      json.close(shape == Shape.KEYED ? '}' : ']');
      text.append('\n');
    }
  }

  private void object(List<@Nullable Object> cells, int first) {
    if (keys.size() < cells.size()) {
      keys = RecordKeys.of(names, cells.size());
    }
    json.open('{');
    for (int column = first; column < cells.size(); column++) {
      Object value = cells.get(column);
      if (column >= names.size() && value instanceof Map.Entry<?, ?> entry) {
        json.key(json.keyText(entry.getKey()));
        json.value(entry.getValue());
      } else {
        json.key(keys.get(column));
        json.value(value);
      }
    }
    json.close('}');
  }

  private String uniqueRowKey(String name) {
    String key = name;
    int use = rowKeys.getOrDefault(name, 1);
    while (rowKeys.putIfAbsent(key, 1) != null) {
      key = name + '_' + ++use;
    }
    rowKeys.put(name, use);
    return key;
  }
}
