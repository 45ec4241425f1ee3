package dev.platen.render;

import dev.platen.layout.Borders;
import dev.platen.layout.Table;
import dev.platen.render.internal.tabulate.Keywords;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes the keyword arguments of python-tabulate as a map.
 *
 * <pre>{@code
 * Tabulate.render(rows, Map.of("headers", "firstrow", "tablefmt", "psql", "floatfmt", ".2f"))
 * }</pre>
 *
 * <p>Numbers are not rewritten unless {@code floatfmt} is given; {@code g} is tabulate's default. A
 * list can be any collection or array, and {@code showindex} also takes any iterable, iterator or
 * stream. {@code tablefmt} is a name, a {@link Borders} or a {@link Renderer}. A null turns
 * alignment off in {@code numalign}, {@code stralign}, and the lists {@code colalign} and {@code
 * headersalign}; elsewhere it counts as not given.
 */
public final class Tabulate {
  private Tabulate() {}

  /**
   * Returns the table's text, with {@code \n} after every line.
   *
   * @throws IllegalArgumentException if a keyword or its value is unknown
   */
  public static String render(@Nullable Object data, Map<String, ?> keywords) {
    Keywords given = new Keywords(keywords);
    return format(given.get("tablefmt")).render(given.table(data));
  }

  private static Renderer format(@Nullable Object format) {
    if (format == null || format instanceof String) {
      return Renderers.named(format == null ? "simple" : format.toString());
    } else if (format instanceof Borders borders) {
      return Renderers.of(borders);
    } else if (format instanceof Renderer renderer) {
      return renderer;
    }
    throw Keywords.wrong("tablefmt", format, "a text, a Borders or a Renderer");
  }

  /**
   * Returns the table that the keywords describe, for any format; {@code tablefmt} is ignored. Data
   * that is a {@link Table} keeps its header unless {@code headers} is given.
   *
   * @throws IllegalArgumentException if a keyword or its value is unknown
   */
  public static Table table(@Nullable Object data, Map<String, ?> keywords) {
    return new Keywords(keywords).table(data);
  }
}
