package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.templates.Templates;
import dev.platen.layout.NestedData;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The expression of {@code -e}, or a path such as {@code .items[0]} that is no expression. */
final class Evaluation {
  private static final String PATH =
      "(?=\\.)(\\.?\\[(-?\\d+|\\*|\"[^\"]*\"|'[^']*')?]|\\.[\\p{L}\\d_/-]+)+";

  private final boolean isPath;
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
    isPath = isPath(source, templates);
  }

  /** A mistake shows here, before any input is read. */
  private static boolean isPath(String source, Templates templates) {
    try {
      templates.expression(source);
      return false;
    } catch (TemplateException e) {
      if (source.matches(PATH)) {
        return true;
      }
      throw e;
    }
  }

  Data apply(Data input) {
    Object result = isPath ? follow(input.value()) : evaluate(input);
    boolean noRowsLeft = result instanceof List<?> items && items.isEmpty();
    return noRowsLeft && input instanceof Data.Rows rows
        ? new Data.Rows(rows.table().head(0))
        : Data.of(result);
  }

  private @Nullable Object follow(@Nullable Object value) {
    try {
      Object result = NestedData.get(value, source);
      if (result == null) {
        foundNothing(shortList(value));
      }
      return result;
    } catch (IllegalArgumentException noKey) {
      foundNothing(noKey.getMessage());
      return null;
    }
  }

  /** Describes the first list on the path that lacks the item asked for, if there is one. */
  private @Nullable String shortList(@Nullable Object value) {
    Matcher index = Pattern.compile("\\.?\\[(-?\\d{1,9})]").matcher(source);
    while (index.find()) {
      String path = source.substring(0, index.start());
      int place = Integer.parseInt(index.group(1));
      if ((path.isEmpty() ? value : NestedData.get(value, path)) instanceof List<?> items
          && (place >= items.size() || -place > items.size())) {
        return "no item [" + place + "] in a list of " + items.size() + "; the first is [0]";
      }
    }
    return null;
  }

  private @Nullable Object evaluate(Data input) {
    Template expression = templates.expression(source);
    Object value = input.value();
    Object result = expression.resolve(value);
    if (result == null && !expectsNothing && !(input instanceof Data.Nothing)) {
      foundNothing(new KeyWatch(expression, value).absence());
    }
    return result;
  }

  private void foundNothing(@Nullable String cause) {
    if (cause != null && !expectsNothing) {
      notes.add("-e found nothing: " + cause);
    }
  }
}
