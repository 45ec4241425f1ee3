package dev.platen.render;

import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;

/** One block for each record, with a line for each column, as {@code psql \x} prints. */
final class VerticalRenderer implements Renderer {
  static final String NAME = "vertical";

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
    new RecordBlocks(options.layout().build(table), table, options, out).close();
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    return options.layout().open(head, layout -> new RecordBlocks(layout, head, options, out));
  }
}
