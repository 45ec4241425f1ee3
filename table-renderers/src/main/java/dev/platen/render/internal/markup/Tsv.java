package dev.platen.render.internal.markup;

import dev.platen.layout.CellLayout;
import dev.platen.layout.Layout;
import dev.platen.layout.RowLayout;
import dev.platen.render.internal.escape.Formulas;

/** python-tabulate's tab-separated values, which are padded with spaces. */
public final class Tsv extends Markup {
  public Tsv(boolean raw) {
    super(raw);
  }

  @Override
  public Layout.Builder configure(Layout.Builder layout) {
    return plain(layout).escape(this::spell);
  }

  @Override
  void begin(Layout layout, StringBuilder out) {
    title(layout, "", endOfLabel(layout), out);
  }

  @Override
  void row(Layout layout, RowLayout row, StringBuilder out) {
    line(row, "", "\t", "", out);
  }

  @Override
  void end(Layout layout, StringBuilder out) {
    label(layout.caption(), "", endOfLabel(layout), out);
  }

  private static String endOfLabel(Layout layout) {
    return "\t".repeat(layout.columnCount() - 1) + "\n";
  }

  private String spell(CellLayout cell) {
    String text = cell.text().replace("\n", "\\n");
    return raw || cell.isNumber() ? text : guarded(text);
  }

  /** A reader would take a leading quote for the start of a field that runs on over tabs. */
  private String guarded(String text) {
    String content = text.strip();
    if (content.startsWith("\"")) {
      return '"' + content.replace("\"", "\"\"") + '"';
    }
    return Formulas.guard(text);
  }
}
