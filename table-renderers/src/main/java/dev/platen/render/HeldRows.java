package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Table;
import dev.platen.render.internal.output.OpenTable;
import org.jspecify.annotations.Nullable;

/** Keeps the rows of a stream for a format that needs the whole table. */
final class HeldRows extends OpenTable {
  private final Renderer renderer;
  private final RenderOptions options;
  private final Appendable out;
  private final Table.Builder table;

  HeldRows(Renderer renderer, Table head, RenderOptions options, Appendable out) {
    this.renderer = renderer;
    this.options = requireNonNull(options, "options");
    this.out = requireNonNull(out, "out");
    table = head.toBuilder();
  }

  @Override
  public void row(@Nullable Object... cells) {
    table().row(cells);
  }

  @Override
  public void separator() {
    table().separator();
  }

  @Override
  public void footer(@Nullable Object... cells) {
    table().footer(cells);
  }

  @Override
  public void flush() {
    // Nothing can be written before the last row is known.
  }

  @Override
  protected void finish() {
    renderer.render(table.build(), options, out);
  }

  private Table.Builder table() {
    checkOpen();
    return table;
  }
}
