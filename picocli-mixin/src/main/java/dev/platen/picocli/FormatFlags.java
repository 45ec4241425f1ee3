package dev.platen.picocli;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.Listing;
import dev.platen.functions.OutputFormat;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.Fit;
import dev.platen.render.Terminal;
import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The output options of one command, and the format and the terminal that they add up to. */
final class FormatFlags {
  static final String USUAL_SPEC = "table";

  private static final List<String> COLORS = List.of("auto", "always", "never");
  private static final List<String> FITS =
      List.of("auto", "wrap", "truncate", "hide", "panels", "vertical", "none");

  private final @Nullable Listing<?> listing;
  private final String defaultSpec;
  private final @Nullable Supplier<Engine> engine;
  private final Flag output = new Flag(this::check);
  private final Flag columns = new Flag(this::check);
  private final Flag sort = new Flag(this::check);
  private final Flag noHeaders = new Flag(this::check);
  private final Flag fit = new Flag(this::check);
  private final Flag color = new Flag(this::check);
  private @Nullable Supplier<CommandSpec> command;

  /** The last spec read. Reading it again would read its file again, which may be a pipe. */
  private @Nullable OutputFormat parsed;

  FormatFlags(@Nullable Listing<?> listing, String defaultSpec, @Nullable Supplier<Engine> engine) {
    this.listing = listing;
    this.defaultSpec = defaultSpec;
    this.engine = engine;
  }

  FormatFlags withDefault(String spec) {
    return new FormatFlags(listing, spec, engine);
  }

  FormatFlags withEngine(Supplier<Engine> engine) {
    return new FormatFlags(listing, defaultSpec, engine);
  }

  @Nullable Listing<?> listing() {
    return listing;
  }

  void addTo(CommandSpec mixin, Supplier<CommandSpec> command) {
    this.command = command;
    List<String> names = listing == null ? List.of() : listing.columnNames();
    mixin.addOption(
        choice(output.option("-o", "--output"), "FORMAT", FormatHelp::formatNames)
            .description(
                "How to print; see below. Default: " + FormatHelp.literal(defaultSpec) + ".")
            .build());
    mixin.addOption(
        names(columns.option("--columns"), names)
            .description(
                "The columns to show"
                    + (names.isEmpty()
                        ? "."
                        : ": " + FormatHelp.literal(String.join(", ", names)) + "."))
            .build());
    mixin.addOption(
        names(sort.option("--sort"), names)
            .description("The columns to sort by. -NAME sorts downwards.")
            .build());
    mixin.addOption(
        noHeaders
            .option("--no-headers")
            .type(boolean.class)
            .description("Leave out the headers.")
            .build());
    mixin.addOption(
        choice(fit.option("--fit"), "HOW", FITS)
            .description("How a wide table meets the terminal: " + String.join(", ", FITS) + ".")
            .build());
    mixin.addOption(
        choice(color.option("--color"), "WHEN", COLORS)
            .description("When to use colours: auto, always or never.")
            .build());
  }

  boolean sorts() {
    return sort.isSet();
  }

  /** Tells whether the user has typed something that the records may not suit. */
  boolean areTyped() {
    return output.isSet() || columns.isSet() || sort.isSet();
  }

  OutputFormat format() {
    return format(output.textOr(defaultSpec));
  }

  Terminal terminal(PrintWriter out) {
    Terminal detected = Terminal.detect();
    Terminal.Builder terminal = detected.toBuilder().output(new StandardOutput(out));
    String when = color.textOr("auto");
    if (when.equals("never")) {
      terminal.colorDepth(ColorDepth.NONE);
    } else if (when.equals("always") && detected.colorDepth() == ColorDepth.NONE) {
      terminal.colorDepth(ColorDepth.TRUE_COLOR);
    }
    return terminal.build();
  }

  private OutputFormat format(String spec) {
    OutputFormat format = parsed;
    if (format == null || !format.toString().equals(spec)) {
      format = engine == null ? OutputFormat.parse(spec) : OutputFormat.parse(spec, engine);
      parsed = format;
    }
    format = listing == null ? format : format.withListing(listing);
    format = format.withColumns(columns.items()).withSort(sort.items());
    format = noHeaders.isSet() ? format.withoutHeader() : format;
    return fit.isSet() ? format.withFit(Fit.named(fit.textOr(""))) : format;
  }

  /** Checks all that is set so far. The default format is not assumed, since -o may yet follow. */
  private void check(Flag changed) {
    try {
      if (changed.equals(output)) {
        parsed = null;
      }
      format(output.textOr(USUAL_SPEC));
      if (!COLORS.contains(color.textOr("auto"))) {
        throw new IllegalArgumentException(
            "it must be auto, always or never, not \"" + color.textOr("") + "\"");
      }
    } catch (IllegalArgumentException | TemplateException e) {
      throw new ParameterException(
          requireNonNull(command).get().commandLine(),
          "Invalid value for option '" + changed.name() + "': " + e.getMessage(),
          e);
    }
  }

  private static OptionSpec.Builder choice(
      OptionSpec.Builder option, String label, Iterable<String> candidates) {
    return option.type(String.class).paramLabel(label).completionCandidates(candidates);
  }

  private static OptionSpec.Builder names(OptionSpec.Builder option, List<String> candidates) {
    return option
        .type(String[].class)
        .splitRegex(",")
        .paramLabel("NAME")
        .completionCandidates(candidates.isEmpty() ? null : candidates);
  }

  /**
   * picocli's writer lies over {@code System.out}, which keeps the news of a closed pipe to itself.
   */
  private static final class StandardOutput extends PrintWriter {
    StandardOutput(PrintWriter out) {
      super(out);
    }

    @Override
    public boolean checkError() {
      return super.checkError() || System.out.checkError();
    }
  }
}
