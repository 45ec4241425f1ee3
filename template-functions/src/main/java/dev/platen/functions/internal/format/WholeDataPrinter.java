package dev.platen.functions.internal.format;

import dev.platen.functions.internal.jsonpath.JsonPathTemplate;
import dev.platen.render.Terminal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A spec that runs once on all the data. While records are watched, it runs on each of them. */
abstract class WholeDataPrinter implements Printer {
  abstract void write(@Nullable Object data, Terminal out) throws IOException;

  static Printer ofTemplate(CompiledTemplate compiled) {
    return new WholeDataPrinter() {
      @Override
      void write(@Nullable Object data, Terminal out) {
        compiled.templateFor(out).render(data, out);
      }
    };
  }

  static Printer ofJsonPath(String source) {
    // Programs read the result, so times and nested objects are spelt as in JSON.
    JsonPathTemplate template =
        JsonPathTemplate.parse(source)
            .printing(
                value ->
                    value instanceof String
                        ? value
                        : new Snapshot(Snapshot.Reader.PROGRAM_BY_NAME, null).apply(value));
    return new WholeDataPrinter() {
      @Override
      void write(@Nullable Object data, Terminal out) throws IOException {
        template.write(SpecValues.VALUES, data, out);
      }
    };
  }

  @Override
  public final void print(Records records, Choices choices, Terminal out) throws IOException {
    if (choices.live()) {
      for (Object record : records) {
        write(Snapshot.forPeople(record, choices), out);
      }
    } else if (records.names().isEmpty()
        && records.table() == null
        && choices.converter() == null) {
      write(records.data(), out);
    } else {
      write(
          Snapshot.forPeople(records.areMany() ? records.held().sample() : records.data(), choices),
          out);
    }
  }
}
