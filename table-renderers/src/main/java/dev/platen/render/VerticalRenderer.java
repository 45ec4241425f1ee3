package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Borders;
import dev.platen.layout.Fit;
import dev.platen.layout.Layout;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Style;
import dev.platen.layout.Table;

/** One block for each record, with a line for each column, as {@code psql \x} prints. */
final class VerticalRenderer implements Renderer {
  static final String NAME = "vertical";

  /** What tables in a value are drawn with. */
  private static final Borders NESTED = Borders.NONE.withBars("", " | ", "");

  private VerticalRenderer() {}

  /** Returns the interface, so that {@link Renderers} is verified without loading this class. */
  static Renderer create() {
    return new VerticalRenderer();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void write(Table table, RenderOptions options, Appendable out) {
    layout(options).build(withoutAffixes(table)).drawRecords(out).close();
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    requireNonNull(out, "out");
    return layout(options).open(withoutAffixes(head), layout -> layout.drawRecords(out));
  }

  private static Layout.Builder layout(RenderOptions options) {
    Fit[] fits = options.fit().stream().filter(fit -> fit != Fit.HIDE_COLUMNS).toArray(Fit[]::new);
    return options.layout().fit(fits).borders(NESTED).spans(false);
  }

  private static Table withoutAffixes(Table table) {
    return table.toBuilder().style(Style.of().linePrefix("").lineSuffix("")).build();
  }
}
