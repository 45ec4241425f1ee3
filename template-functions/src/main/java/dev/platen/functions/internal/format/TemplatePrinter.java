package dev.platen.functions.internal.format;

import dev.platen.render.Terminal;
import dev.platen.template.Template;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template that runs on each record and gets a newline, perhaps aligned under headers. */
final class TemplatePrinter implements Printer {
  private final CompiledTemplate compiled;
  private final @Nullable List<String> headers;

  /** Without headers, the lines are written as they are. */
  TemplatePrinter(CompiledTemplate compiled, @Nullable List<String> headers) {
    this.compiled = compiled;
    this.headers = headers;
  }

  @Override
  public void print(Records records, Choices choices, Terminal out) throws IOException {
    Template template = compiled.templateFor(out);
    if (headers == null) {
      for (Object record : records) {
        template.render(Snapshot.forPeople(record, choices), out);
        out.append('\n');
      }
      return;
    }
    AlignedLines lines = new AlignedLines(headers, Headers.DOCKER_WIDTH, choices, out);
    for (Object record : records) {
      lines.add(template.render(Snapshot.forPeople(record, choices)) + '\n');
    }
    lines.finish();
  }

  @Override
  public void checkFields(Class<?> recordType) {
    FieldCheck.check(compiled.text(), compiled.template().fields(), recordType);
  }

  @Override
  public boolean streams() {
    return headers == null;
  }

  @Override
  public boolean isForPeople() {
    return headers != null;
  }
}
