package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.templates.Templates;
import dev.platen.template.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the options say about how to name, sort, choose and style the columns of every input. */
public final class Shaping {
  final TableKeywords keywords;
  final List<String> columns;
  final List<String> order;
  final @Nullable String title;
  final boolean tabulateShapes;

  private final Templates templates;
  private final boolean evaluates;

  public Shaping(Arguments arguments, TableKeywords keywords, Templates templates) {
    this.keywords = keywords;
    this.templates = templates;
    evaluates = templates.expression() != null;
    columns = arguments.items(Option.COLUMNS);
    order = arguments.items(Option.SORT);
    title = arguments.get(Option.TITLE);
    tabulateShapes = arguments.has(Option.OPTIONS);
    if (arguments.has(Option.STREAM) && keywords.showsIndex()) {
      throw Failure.usage(Option.STREAM + " and showindex cannot be used together");
    }
  }

  public Shaped apply(Data input) {
    Template expression = templates.expression();
    Data data = expression == null ? input : Data.of(expression.resolve(input.value()));
    return new Shaped(this, data, input instanceof Data.Rows);
  }

  public boolean streams() {
    return !evaluates && order.isEmpty() && !keywords.showsIndex();
  }

  public boolean choosesColumns() {
    return !columns.isEmpty();
  }

  /** Tells whether nested data keeps the keys and the order that it was read with. */
  public boolean leavesAsIs() {
    return columns.isEmpty() && order.isEmpty() && keywords.headers() == null;
  }
}
