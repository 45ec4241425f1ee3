package dev.platen.cli.print;

import dev.platen.cli.data.Data;
import dev.platen.cli.input.Source;
import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.shape.Shaping;
import dev.platen.cli.shape.TableKeywords;
import dev.platen.cli.templates.Templates;
import dev.platen.functions.help.Help;
import dev.platen.render.Renderer;
import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import java.io.IOException;

/** Writes one input's data in the way that the options ask for. */
public interface Printer {
  void print(Shaped shaped) throws IOException;

  /** Tells whether it takes a whole table, so that a long file's rows can stay on the disk. */
  default boolean printsTables() {
    return false;
  }

  /** Tells whether it shows only cells, so that JSON objects can be read straight into rows. */
  default boolean drawsTables() {
    return false;
  }

  /** Returns the data that stands for no input. */
  default Data nullInput() {
    return Data.NOTHING;
  }

  /**
   * Prints an input while it is being read, if this printer can.
   *
   * @param asked whether {@code --stream} was given
   * @return false if nothing was read, so that the input is to be printed whole
   */
  default boolean stream(Source source, Shaping shaping, boolean asked) throws IOException {
    return false;
  }

  /** Returns the printer, with its format found and its templates parsed. */
  static Printer choose(
      Arguments arguments, TableKeywords keywords, Templates templates, Terminal out) {
    if (arguments.has(Option.DESCRIBE)) {
      return shaped -> out.append(Help.describe(shaped.value()));
    }
    if (arguments.has(Option.TEMPLATE) || arguments.has(Option.TEMPLATE_FILE)) {
      refuseTotals(arguments);
      templates.main();
      return new TemplatePrinter(templates, out);
    }
    String spec = arguments.get(Option.FORMAT, keywords.format());
    try {
      Renderer renderer = Renderers.find(spec).orElse(null);
      if (renderer != null) {
        return new TablePrinter(renderer, arguments, templates, out);
      }
      refuseTotals(arguments);
      return new RecordPrinter(spec, arguments, templates, out);
    } catch (IllegalArgumentException e) {
      throw new Failure(Failure.SYNTAX, e.getMessage());
    }
  }

  private static void refuseTotals(Arguments arguments) {
    if (arguments.has(Option.TOTAL)) {
      throw Failure.usage(Option.TOTAL + " is for table formats, such as -f simple or -f csv");
    }
  }

  /** Runs a template once on the whole data. */
  record TemplatePrinter(Templates templates, Terminal out) implements Printer {
    @Override
    public void print(Shaped shaped) throws IOException {
      templates.main().render(shaped.value(), out);
    }
  }
}
