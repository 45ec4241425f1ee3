package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.templates.Templates;
import dev.platen.template.Template;
import java.util.List;
import java.util.Objects;

/** The expression of {@code -e}. */
final class Evaluation {
  private final String source;
  private final Templates templates;
  private final Notes notes;

  /** Whether the user has said what is to happen when nothing is found. */
  private final boolean expectsNothing;

  Evaluation(Arguments arguments, Templates templates, Notes notes) {
    this.source = arguments.get(Option.EVAL, "");
    this.templates = templates;
    this.notes = notes;
    expectsNothing =
        source.contains("?.")
            || arguments.has(Option.NO_VALUE)
            || arguments.has(Option.STRICT_OUTPUT)
            || arguments.has(Option.SAFE_CHAINS);
    // A mistake shows before any input is read.
    templates.expression(source);
  }

  Data apply(Data input) {
    Template expression = templates.expression(source);
    Object value = input.value();
    Object result = expression.resolve(value);
    if (result == null && !expectsNothing) {
      String absence = new KeyWatch(expression, value).absence();
      if (absence != null || input instanceof Data.Nothing) {
        notes.add("-e found nothing: " + Objects.requireNonNullElse(absence, "there is no input"));
      }
    }
    boolean noRowsLeft = result instanceof List<?> items && items.isEmpty();
    return noRowsLeft && input instanceof Data.Rows rows
        ? new Data.Rows(rows.table().head(0))
        : Data.of(result);
  }
}
