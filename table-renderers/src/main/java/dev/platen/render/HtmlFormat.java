package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.RowWriter;
import dev.platen.layout.Section;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.internal.markup.HtmlSettings;
import java.util.function.IntFunction;

/**
 * An HTML table with classes on its sections and rows. {@link Style#cssClass} names the table
 * itself and its cells.
 *
 * <pre>{@code
 * HtmlFormat.SCOPED
 *     .withSectionClass(Section.HEADER, "sticky")
 *     .withRowClass(Section.BODY, row -> row % 2 == 0 ? "" : "shaded")
 * }</pre>
 */
public final class HtmlFormat implements Renderer {
  /**
   * The format {@code html}. A header of one row without spans is written as python-tabulate writes
   * it, with no {@code scope}.
   */
  public static final HtmlFormat HTML = new HtmlFormat("html", HtmlSettings.PLAIN);

  /** The format {@code html_scoped}, in which every header cell has {@code scope="col"}. */
  public static final HtmlFormat SCOPED =
      new HtmlFormat("html_scoped", HtmlSettings.PLAIN.withScope());

  private final String name;
  private final HtmlSettings settings;

  private HtmlFormat(String name, HtmlSettings settings) {
    this.name = name;
    this.settings = settings;
  }

  /**
   * Returns a copy that puts these classes on {@code <thead>}, {@code <tbody>} or {@code <tfoot>}.
   *
   * @throws IllegalArgumentException if the section is the title or the caption
   */
  public HtmlFormat withSectionClass(Section section, String names) {
    return new HtmlFormat(
        name,
        settings.withSectionClass(
            requireNonNull(section, "section"), requireNonNull(names, "names")));
  }

  /**
   * Returns a copy that puts classes on each {@code <tr>} of a section.
   *
   * @param names is given the row's index in its section, from 0, and returns an empty text for no
   *     class
   * @throws IllegalArgumentException if the section is the title or the caption
   */
  public HtmlFormat withRowClass(Section section, IntFunction<String> names) {
    return new HtmlFormat(
        name,
        settings.withRowClass(requireNonNull(section, "section"), requireNonNull(names, "names")));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(Table table, RenderOptions options, Appendable out) {
    markup().write(table, options, out);
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    return markup().open(head, options, out);
  }

  private MarkupRenderer markup() {
    return new MarkupRenderer("html", settings);
  }
}
