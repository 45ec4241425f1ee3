package dev.platen.functions.internal.tabular;

import dev.platen.layout.Table;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderers;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that turn a template's text or data into a table. */
public final class TabularFunctions {
  private final int width;
  private final boolean raw;

  /** Takes the output's width, or 0 for any width, and whether data is written without guards. */
  public TabularFunctions(int width, boolean raw) {
    this.width = width;
    this.raw = raw;
  }

  @TemplateFunction(
      help =
          "Aligns the tab-separated text that is its last argument. Options before it: minwidth=0, tabwidth=8, padding=1, \"padchar= \" (the defaults), alignright, discardempty, tabindent, debug.",
      example = "{{pipe tabwriter \"padding=2\"}}ID\tNAME\n1204\tfig\n{{end}}",
      result = "ID    NAME\n1204  fig\n")
  public String tabwriter(Values values, String... optionsAndText) {
    if (optionsAndText.length == 0) {
      throw new IllegalArgumentException("the last argument must be the text to align");
    }
    int last = optionsAndText.length - 1;
    return TabStops.align(
        values, TabStops.settings(List.of(optionsAndText).subList(0, last)), optionsAndText[last]);
  }

  @TemplateFunction(
      help = "Renders rows, or tab-separated text under its first line, in any table format.",
      example = "{{tableAs \"github\" \"name\\tqty\\nfig\\t12\"}}",
      result = "| name   |   qty |\n|:-------|------:|\n| fig    |    12 |\n")
  public String tableAs(Values values, String format, @Nullable Object data) {
    BoundedText out = new BoundedText(values);
    RenderOptions.Builder options = RenderOptions.builder().raw(raw);
    if (width > 0) {
      options.width(width);
    }
    Renderers.named(format).render(table(values, values.plain(data)), options.build(), out);
    return out.toString();
  }

  private static Table table(Values values, @Nullable Object data) {
    if (data instanceof String text) {
      TableCost.ofText(values, text);
      return Table.ofTabSeparated(text).withFirstRowAsHeader();
    }
    if (data instanceof Columned rows && rows.isEmpty()) {
      List<String> columns = rows.columns();
      TableCost.ofData(values, columns);
      return Table.builder().header(columns.toArray()).build();
    }
    Object view = EngineView.of(values, data);
    TableCost.ofData(values, view);
    return Table.of(view);
  }
}
