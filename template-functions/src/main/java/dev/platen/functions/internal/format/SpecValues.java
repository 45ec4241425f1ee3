package dev.platen.functions.internal.format;

import dev.platen.functions.internal.tabular.TabStops;
import dev.platen.functions.internal.view.ObjectView;
import dev.platen.layout.Text;
import dev.platen.layout.internal.object.Plain;
import dev.platen.render.Terminal;
import dev.platen.template.Engine;
import dev.platen.template.Limits;
import dev.platen.template.spi.Values;
import org.jspecify.annotations.Nullable;

/** Data as paths and Docker's tables read it. It is the tool's own, so its size needs no bound. */
final class SpecValues {
  static final Values VALUES =
      Engine.builder()
          .limits(Limits.defaults().withValueSize(Integer.MAX_VALUE))
          .view(ObjectView.OF_SPECS)
          .build()
          .values();

  private SpecValues() {}

  /** Returns a value as a template prints it, except that 3.10 keeps its digits. */
  static String text(@Nullable Object value) {
    return VALUES.text(WrittenDigits.in(Plain.of(value)));
  }

  /** Returns a value's text as one cell that keeps only the colours that the destination shows. */
  static String cell(String text, Terminal out) {
    return Text.printable(TabStops.cell(text, true), out.colorDepth());
  }
}
