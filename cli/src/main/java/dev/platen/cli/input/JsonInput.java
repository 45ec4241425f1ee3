package dev.platen.cli.input;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.layout.Table;
import dev.platen.render.input.InputException;
import dev.platen.render.input.InputKind;
import dev.platen.render.input.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items of a JSON array, or else the values of the text. */
final class JsonInput extends Cursor<@Nullable Object> {
  /** Objects with more keys than this between them may be too sparse for a table. */
  private static final int MOST_COLUMNS = 100;

  private final JsonReader json;
  private final boolean lines;
  private final boolean array;
  private final Reading reading;

  JsonInput(Reader text, InputKind kind, Reading reading, InputNotes notes) throws IOException {
    this.reading = reading;
    json = JsonReader.openAsWritten(text, notes);
    lines = kind == InputKind.JSONL;
    array = !lines && json.enterArray();
  }

  /** Tells whether the values are a list however few they are. */
  boolean isList() {
    return lines || array;
  }

  /** Reads all the values, as a table's rows if they are objects that fill one. */
  Data rowsOrItems() throws IOException {
    Table table;
    try {
      table = json.nextTable(MOST_COLUMNS);
    } catch (InputException fault) {
      throw withHint(fault);
    }
    if (!hasNext() && table.columnCount() > 0) {
      return new Data.Rows(table);
    }
    List<String> keys = table.columnNames();
    List<@Nullable Object> items = new ArrayList<>();
    for (List<@Nullable Object> row : table.rows()) {
      Map<String, @Nullable Object> item = new LinkedHashMap<>();
      for (int column = 0; column < keys.size(); column++) {
        // The first item has every key, so that the columns keep their order.
        if (items.isEmpty() || row.get(column) != null) {
          item.put(keys.get(column), row.get(column));
        }
      }
      items.add(item);
    }
    forEachRemaining(items::add);
    return new Data.Items(items);
  }

  @Override
  protected boolean advance() throws IOException {
    try {
      if (json.hasNext()) {
        return found(reading.numbers(json.next()));
      }
    } catch (InputException fault) {
      throw withHint(fault);
    }
    if (array && json.hasNext()) {
      String reason = "more follows the array's end; read a series of values with -r jsonl";
      throw InputException.of(InputException.Kind.MALFORMED, json.line(), reason);
    }
    return false;
  }

  private InputException withHint(InputException fault) {
    String hint = "; --stray-lines skip or keep reads past such lines";
    return lines && fault.kind() == InputException.Kind.MALFORMED
        ? InputException.of(fault.kind(), fault.line(), fault.reason() + hint)
        : fault;
  }
}
