package dev.platen.render.internal.markup;

import dev.platen.layout.Layout;
import dev.platen.layout.RowLayout;
import dev.platen.layout.Section;
import dev.platen.render.internal.output.OpenTable;
import dev.platen.render.internal.output.Unchecked;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a markup through the parts of a table, and through rows that come later. */
public final class MarkupWriter extends OpenTable {
  private static final int BUFFER_LENGTH = 8192;

  private final Markup markup;
  private final Layout layout;
  private final Appendable out;
  private final StringBuilder buffer = new StringBuilder();
  private final List<RowLayout> footer;
  private int bodyRows;

  /** Writes the layout down to the end of its body. */
  public MarkupWriter(Markup markup, Layout layout, Appendable out) {
    this.markup = markup;
    this.layout = layout;
    this.out = out;
    footer = new ArrayList<>(layout.footer());
    bodyRows = layout.rows().size();
    if (layout.columnCount() == 0) {
      return;
    }
    markup.begin(layout, buffer);
    layout.header().forEach(this::write);
    markup.beginBody(layout, buffer);
    layout.rows().forEach(this::write);
    separators(footer.isEmpty() ? layout.separatorsBelow() : 0);
    drain();
  }

  @Override
  public void row(@Nullable Object... cells) {
    checkOpen();
    write(layout.laterRow(Section.BODY, bodyRows++, cells));
    drain();
  }

  @Override
  public void separator() {
    checkOpen();
    separators(1);
  }

  @Override
  public void footer(@Nullable Object... cells) {
    checkOpen();
    footer.add(layout.laterRow(Section.FOOTER, footer.size(), cells));
  }

  @Override
  public void flush() {
    drain();
    Unchecked.flush(out);
  }

  @Override
  protected void finish() {
    if (layout.columnCount() == 0) {
      return;
    }
    if (!footer.isEmpty()) {
      markup.beginFooter(layout, buffer);
    }
    footer.forEach(this::write);
    markup.end(layout, buffer);
    drain();
  }

  private void write(RowLayout row) {
    separators(row.separatorsAbove());
    markup.row(layout, row, buffer);
    if (buffer.length() >= BUFFER_LENGTH) {
      drain();
    }
  }

  private void separators(int count) {
    for (int i = 0; i < count; i++) {
      markup.separator(layout, buffer);
    }
  }

  private void drain() {
    Unchecked.append(out, buffer);
    buffer.setLength(0);
  }
}
