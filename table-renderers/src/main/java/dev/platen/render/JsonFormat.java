package dev.platen.render;

import dev.platen.layout.Adapter;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import dev.platen.render.input.RecordKeys;
import dev.platen.render.internal.data.JsonText;
import dev.platen.render.internal.data.JsonWriter;
import dev.platen.render.internal.output.Unchecked;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The formats {@code json}, {@code jsonl} and {@code json_keyed}. They write the cells' values, not
 * their text: numbers, booleans and null keep their types, and nested data stays nested.
 *
 * <p>A row is an object under the {@link RecordKeys} of the header, or an array when there is no
 * header. In a stream, a {@code Map.Entry} beyond the last column is written under its own key.
 * Footer rows follow the body; the title and the caption are no data and are left out. Escape
 * sequences are dropped unless the options are raw. A number that JSON cannot spell, such as NaN,
 * becomes text. Times are written as RFC 3339 says.
 */
public final class JsonFormat implements Renderer {
  /** One indented array of all the rows. */
  public static final JsonFormat ARRAY = new JsonFormat("json", JsonWriter.Shape.ARRAY, true);

  /** A line for each row. */
  public static final JsonFormat LINES = new JsonFormat("jsonl", JsonWriter.Shape.LINES, false);

  /**
   * One object in which each row stands under the text of its first cell, with {@code _2} and so on
   * where that comes again. Without a header, the second of two cells stands there by itself.
   */
  public static final JsonFormat KEYED = new JsonFormat("json_keyed", JsonWriter.Shape.KEYED, true);

  private final String name;
  private final JsonWriter.Shape shape;
  private final boolean indents;

  private JsonFormat(String name, JsonWriter.Shape shape, boolean indents) {
    this.name = name;
    this.shape = shape;
    this.indents = indents;
  }

  /**
   * Returns a copy that writes each document on one line. Its name starts with {@code compact_}.
   */
  public JsonFormat withoutIndent() {
    return indents ? new JsonFormat("compact_" + name, shape, false) : this;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(Table table, RenderOptions options, Appendable out) {
    open(table, options, out).close();
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    return new JsonWriter(head, shape, indents, options.isRaw(), out).begin();
  }

  @Override
  public boolean isForPrograms() {
    return true;
  }

  @Override
  public boolean streams() {
    return true;
  }

  @Override
  public boolean writesValues() {
    return true;
  }

  @Override
  public boolean keepsShape() {
    return shape != JsonWriter.Shape.KEYED;
  }

  /**
   * Writes data in its own shape. {@link #LINES} gives each item of a collection a line. An {@code
   * Iterator} counts as a collection, and each of its items is written before the next is taken.
   *
   * @throws IllegalArgumentException if the data contains itself
   * @throws UncheckedIOException if writing fails
   */
  @Override
  public void renderValue(@Nullable Object data, RenderOptions options, Appendable out) {
    boolean lines = shape == JsonWriter.Shape.LINES;
    StringBuilder text = new StringBuilder();
    JsonText json = new JsonText(text, Adapter.defaults(), indents, options.isRaw());
    Object value = data instanceof Collection<?> items ? items.iterator() : data;
    if (!(value instanceof Iterator<?> items)) {
      json.value(value);
      send(text.append('\n'), out);
    } else if (lines) {
      while (items.hasNext()) {
        json.value(items.next());
        send(text.append('\n'), out);
      }
    } else {
      json.open('[');
      while (items.hasNext()) {
        json.item();
        json.value(items.next());
        send(text, out);
      }
      json.close(']');
      send(text.append('\n'), out);
    }
  }

  private static void send(StringBuilder text, Appendable out) {
    Unchecked.append(out, text);
    text.setLength(0);
  }
}
