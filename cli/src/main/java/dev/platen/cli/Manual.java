package dev.platen.cli;

import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Completions;
import dev.platen.cli.options.Option;
import dev.platen.cli.options.Usage;
import dev.platen.cli.templates.Templates;
import dev.platen.functions.OutputFormat;
import dev.platen.functions.help.Help;
import dev.platen.layout.Table;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import dev.platen.render.internal.data.TableRecords;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The pages that the help options print, drawn from the option table and the registries. */
final class Manual {
  private Manual() {}

  /** Returns the page that the options ask for, or null if they ask for data to be printed. */
  static @Nullable String page(Arguments arguments, Templates templates, Terminal terminal) {
    if (arguments.has(Option.HELP)) {
      return Usage.brief();
    }
    if (arguments.has(Option.HELP_ALL)) {
      return Usage.full();
    }
    if (arguments.has(Option.VERSION)) {
      String version = Manual.class.getPackage().getImplementationVersion();
      return "platen " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
    }
    if (arguments.has(Option.COMPLETION)) {
      List<String> formats = new ArrayList<>(Renderers.names());
      formats.add("yaml");
      return new Completions(formats).script(arguments.get(Option.COMPLETION, ""));
    }
    if (arguments.has(Option.LIST_FORMATS)) {
      return formats(terminal.options());
    }
    if (arguments.has(Option.LIST_FUNCTIONS)) {
      return Help.functions(templates.get().functions());
    }
    String function = arguments.get(Option.HELP_FUNCTION);
    try {
      return function == null ? null : Help.function(templates.get().functions(), function);
    } catch (IllegalArgumentException unknown) {
      throw new Failure(Failure.USAGE, unknown.getMessage());
    }
  }

  private static String formats(RenderOptions options) {
    Table sample = Table.builder().header("item", "qty").row("fig", 12).row("quince", 3).build();
    StringBuilder page = new StringBuilder();
    for (String name : Renderers.names()) {
      page.append(name).append('\n');
      page.append(Renderers.named(name).render(sample, options).indent(4)).append('\n');
    }
    StringBuilder yaml = new StringBuilder();
    OutputFormat.parse("yaml").write(TableRecords.of(sample).all(), yaml);
    return page.append("yaml\n")
        .append(yaml.toString().indent(4))
        .append("\nA drawn format's name can have compact_ before it.\n")
        .toString();
  }
}
