package dev.platen.functions.internal.tfortools;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.layout.Text;
import dev.platen.render.internal.escape.Formulas;
import dev.platen.template.spi.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CSV as Go writes it, except that no line is blank and no text becomes a formula. */
final class CsvText {

  private final StringBuilder out = new StringBuilder();
  private final Values values;
  private final Cost cost;
  private final boolean raw;

  CsvText(Values values, boolean raw) {
    this.values = values;
    this.cost = new Cost(values);
    this.raw = raw;
  }

  void line(List<? extends @Nullable Object> cells) {
    for (int i = 0; i < cells.size(); i++) {
      String text = text(cells.get(i));
      out.append(i == 0 ? "" : ",");
      if (text.isEmpty() ? cells.size() == 1 : needsQuotes(text)) {
        out.append('"').append(text.replace("\"", "\"\"")).append('"');
      } else {
        out.append(text);
      }
      values.checkTextSize(out.length());
    }
    out.append('\n');
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private String text(@Nullable Object cell) {
    String text = values.text(cell);
    cost.add(text.length());
    return raw || cell instanceof Number ? text : Formulas.guard(Text.strip(text));
  }

  private static boolean needsQuotes(String text) {
    char first = text.charAt(0);
    return Character.isSpaceChar(first)
        || (first >= '\t' && first <= '\r')
        || first == 0x85
        || text.equals("\\.") // PostgreSQL would take it for the end of the data.
        || text.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
  }
}
