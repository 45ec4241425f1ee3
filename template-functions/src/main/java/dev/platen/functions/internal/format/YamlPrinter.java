package dev.platen.functions.internal.format;

import dev.platen.functions.internal.yaml.YamlWriter;
import dev.platen.functions.internal.yaml.YamlWriter.Manner;
import dev.platen.render.Terminal;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints one YAML document. A list is written record by record. */
final class YamlPrinter implements Printer {
  @Override
  public void print(Records records, Choices choices, Terminal out) throws IOException {
    Iterator<@Nullable Object> values = new ProgramRecords(records, choices);
    if (!values.hasNext()) {
      write(records.areMany() ? List.of() : null, out);
      return;
    }
    do {
      Object value = values.next();
      write(records.areMany() ? Collections.singletonList(value) : value, out);
    } while (values.hasNext());
  }

  @Override
  public boolean streams() {
    return true;
  }

  @Override
  public boolean takesColumns() {
    return true;
  }

  private static void write(@Nullable Object value, Terminal out) throws IOException {
    out.append(YamlWriter.write(SpecValues.VALUES, value, Manner.IN_ORDER)).append('\n');
  }
}
