package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Borders;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;

/** A format that is nothing but its borders. */
final class DrawnRenderer implements Renderer {
  private final String name;
  private final Borders borders;

  DrawnRenderer(String name, Borders borders) {
    this.name = name;
    this.borders = borders;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(Table table, RenderOptions options, Appendable out) {
    options.layout().borders(borders).build(table).draw(out);
  }

  @Override
  public String render(Table table, RenderOptions options) {
    return options.layout().borders(borders).build(table).toString();
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    requireNonNull(out, "out");
    return options.layout().borders(borders).open(head, layout -> layout.drawOpen(out));
  }

  @Override
  public boolean isDrawn() {
    return true;
  }
}
