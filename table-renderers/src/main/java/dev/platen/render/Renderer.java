package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A table format. {@link Renderers#named} finds one.
 *
 * <p>A format of your own implements {@link #name} and {@link #write}, and is safe to share between
 * threads. To be found by name, it is a {@link java.util.ServiceLoader} provider of this interface.
 * The other methods have defaults, and a format overrides those that tell what more it can do.
 */
public interface Renderer {
  /** Returns the name by which the format is chosen. */
  String name();

  /**
   * Writes a table, with {@code \n} after every line. This is the method to implement, and {@link
   * RenderOptions#layout} is the place to start; callers use {@code render}.
   *
   * @throws IOException if writing fails
   */
  void write(Table table, RenderOptions options, Appendable out) throws IOException;

  /**
   * Writes a table.
   *
   * @throws UncheckedIOException if writing fails
   */
  default void render(Table table, RenderOptions options, Appendable out) {
    try {
      write(
          requireNonNull(table, "table"),
          requireNonNull(options, "options"),
          requireNonNull(out, "out"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a table as text. */
  default String render(Table table, RenderOptions options) {
    StringBuilder text = new StringBuilder();
    render(table, options, text);
    return text.toString();
  }

  /** Returns a table as text, with the {@linkplain RenderOptions#defaults default options}. */
  default String render(Table table) {
    return render(table, RenderOptions.defaults());
  }

  /**
   * Starts a table whose rows are yet to come. Drawn and data formats write them as they arrive, in
   * constant memory. A format that cannot do so keeps them until the writer is closed.
   *
   * @param head has the title, the header, the styles and perhaps the first rows
   * @throws UncheckedIOException if writing fails
   */
  default RowWriter open(Table head, RenderOptions options, Appendable out) {
    return new HeldRows(this, head, options, out);
  }

  /**
   * Tells whether {@link #open} writes each row at once, and just as {@link #write} would. Callers
   * then stream without being asked to. A format whose column widths depend on later rows says no,
   * which is the default.
   */
  default boolean streams() {
    return false;
  }

  /**
   * Tells whether the format draws for a terminal, so that text needs no escaping in it beyond its
   * control characters. By default it does not.
   */
  default boolean isDrawn() {
    return false;
  }

  /**
   * Tells whether programs read the format, as they do CSV and JSON. A format spec then gives it
   * names and raw values, rather than headers, styles and a footer. By default it is for people.
   */
  default boolean isForPrograms() {
    return false;
  }

  /**
   * Tells whether the format writes values with their types, as JSON does, so that {@link
   * #renderValue} can write data that is no table. By default it does not.
   */
  default boolean writesValues() {
    return false;
  }

  /**
   * Tells whether the format writes a list of records as a list of those records. Callers then hand
   * such a list to {@link #renderValue}, since a table would give every record every key. By
   * default it does not.
   */
  default boolean keepsShape() {
    return false;
  }

  /**
   * Writes any data: in its own shape if the format {@link #writesValues}, and by default as {@link
   * Table#of} makes a table of it.
   *
   * @param data can be an {@code Iterator}, which stands for the list of its items
   * @throws IllegalArgumentException if the data contains itself
   * @throws UncheckedIOException if writing fails
   */
  default void renderValue(@Nullable Object data, RenderOptions options, Appendable out) {
    render(Table.of(data), options, out);
  }

  /**
   * Returns a copy with this character between the fields.
   *
   * @throws UnsupportedOperationException if the format has no delimiter, which is the default
   * @throws IllegalArgumentException if the format cannot use this character
   */
  default Renderer withDelimiter(char delimiter) {
    throw new UnsupportedOperationException("the format " + name() + " has no delimiter");
  }

  /**
   * Returns a copy that ends its lines with CR LF.
   *
   * @throws UnsupportedOperationException if the format has no such choice, which is the default
   */
  default Renderer withCrlf() {
    throw new UnsupportedOperationException("the format " + name() + " has no choice of line end");
  }
}
