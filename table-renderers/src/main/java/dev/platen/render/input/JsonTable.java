package dev.platen.render.input;

import dev.platen.layout.Table;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Packs JSON objects as the rows of a table, without making a map of each. */
final class JsonTable {
  private final JsonParser parser;
  private final JsonValues values;
  private final JsonCells cells;
  private final BlockBuilder builder = new BlockBuilder();
  private final Packer packer = Packer.inMemory(builder);
  private final List<String> keys = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();

  JsonTable(JsonParser parser, JsonValues values) {
    this.parser = parser;
    this.values = values;
    cells = new JsonCells(values.keepsZeros);
  }

  int columnCount() {
    return keys.size();
  }

  /** Adds the object whose first token the parser is at. */
  void addObject(int depth) throws InputException {
    if (builder.isFull()) {
      packer.endBlock();
    }
    for (String key = parser.nextName(); key != null; key = parser.nextName()) {
      int column = column(key);
      if (column < builder.count()) {
        addOutOfOrder(key, depth);
        break;
      }
      leaveEmptyUntil(column);
      addValue(parser.nextToken(), depth);
    }
    builder.endRow(builder.count());
  }

  private int column(String key) {
    int next = builder.count();
    if (next < keys.size() && keys.get(next).equals(key)) {
      return next;
    }
    Integer known = columns.putIfAbsent(key, keys.size());
    if (known == null) {
      keys.add(key);
    }
    return known == null ? keys.size() - 1 : known;
  }

  private void leaveEmptyUntil(int column) {
    while (builder.count() < column) {
      builder.endCell(Tag.EMPTY);
    }
  }

  private void addValue(JsonToken token, int depth) throws InputException {
    if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
      JsonCells.add(builder, values.read(depth));
      return;
    }
    char[] text = parser.getStringCharacters();
    int from = parser.getStringOffset();
    int to = from + parser.getStringLength();
    if (token == JsonToken.VALUE_STRING) {
      builder.append(text, from, to);
      JsonCells.endString(builder);
    } else if (!cells.addNumber(builder, text, from, to)) {
      JsonCells.add(builder, values.read(depth));
    }
  }

  /** Cells are packed from left to right, so the row is taken apart and packed again. */
  private void addOutOfOrder(String firstKey, int depth) throws InputException {
    Map<Integer, @Nullable Object> row = new TreeMap<>();
    Block open = builder.view();
    int first = open.firstCell(open.rows);
    for (int column = 0; column < builder.count(); column++) {
      if (open.tag(first + column) != Tag.EMPTY) {
        row.put(column, cells.value(open, first + column, column));
      }
    }
    for (String key = firstKey; key != null; key = parser.nextName()) {
      int column = column(key);
      if (row.containsKey(column)) {
        values.noteRepeated(key);
      }
      parser.nextToken();
      row.put(column, values.read(depth));
    }
    builder.dropRow();
    for (Map.Entry<Integer, @Nullable Object> cell : row.entrySet()) {
      leaveEmptyUntil(cell.getKey());
      JsonCells.add(builder, cell.getValue());
    }
  }

  Table build() {
    return Table.builder().header(keys).rows(packer.finish(keys.size(), cells)).build();
  }
}
