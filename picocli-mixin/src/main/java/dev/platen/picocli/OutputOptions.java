package dev.platen.picocli;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.Listing;
import dev.platen.functions.OutputFormat;
import dev.platen.render.Terminal;
import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * A mixin that gives a command {@code -o/--output}, {@code --columns}, {@code --sort}, {@code
 * --no-headers}, {@code --fit} and {@code --color}, with their help and completion candidates.
 *
 * <pre>
 * &#64;Command(name = "list")
 * class ListPods implements Runnable {
 *   &#64;Mixin OutputOptions&lt;Pod&gt; output = OutputOptions.of(Listing.of(Pod.class));
 *
 *   public void run() {
 *     output.print(cluster.pods());
 *   }
 * }
 * </pre>
 *
 * <p>A bad format, column or sort key is a usage error, found before the command runs. Text goes to
 * the command line's {@code getOut()}. Like any mixin, it serves one command and one thread. One
 * that picocli creates itself has no listing, so the records tell their columns.
 *
 * @param <T> the type of the records
 */
@Command
public final class OutputOptions<T> {
  private final FormatFlags flags;
  private @Nullable CommandSpec command;
  private boolean declared;

  private OutputOptions() {
    this(new FormatFlags(null, FormatFlags.USUAL_SPEC, null));
  }

  private OutputOptions(FormatFlags flags) {
    this.flags = flags;
  }

  /** Returns the flags for the records of a listing. The default format is {@code table}. */
  public static <T> OutputOptions<T> of(Listing<T> listing) {
    return new OutputOptions<>(
        new FormatFlags(requireNonNull(listing, "listing"), FormatFlags.USUAL_SPEC, null));
  }

  /** Returns flags like these, with the format to use when the user names none. */
  public OutputOptions<T> withDefault(String spec) {
    return new OutputOptions<>(flags.withDefault(requireNonNull(spec, "spec")));
  }

  /** Returns flags like these, whose templates are for an engine of your own. */
  public OutputOptions<T> withEngine(Supplier<Engine> engine) {
    return new OutputOptions<>(flags.withEngine(requireNonNull(engine, "engine")));
  }

  /**
   * Prints records as the user has asked.
   *
   * @throws ParameterException if the user's template, path or column does not suit the records
   * @throws IllegalArgumentException if a getter or a declared column fails
   * @throws IllegalStateException if this is not the mixin of a command
   */
  public void print(Iterable<? extends T> records) {
    write(requireNonNull(records, "records"));
  }

  /**
   * Prints a stream's records, and fails as {@link #print(Iterable)} does. Formats for programs
   * write each record as it comes; tables wait for the last.
   */
  public void print(Stream<? extends T> records) {
    write(requireNonNull(records, "records"));
  }

  /**
   * Prints one record, and fails as {@link #print(Iterable)} does. It is a table of one row, but no
   * list in JSON or YAML.
   */
  public void printOne(T record) {
    write(requireNonNull(record, "record"));
  }

  /**
   * Prints each record as soon as it arrives, until the stream ends or the output is closed. It
   * fails as {@link #print(Iterable)} does.
   *
   * @throws ParameterException if the user has asked for {@code --sort}; no record is read then
   */
  public void watch(Stream<? extends T> records) {
    requireNonNull(records, "records");
    if (flags.sorts()) {
      throw new ParameterException(command().commandLine(), "--sort cannot be used while watching");
    }
    run(() -> format().watch(records, terminal()));
  }

  /**
   * Returns the format with all of the user's choices, for data that the other methods do not take.
   */
  public OutputFormat format() {
    return flags.format();
  }

  /**
   * Returns the command's output, with the colours that the user has asked for.
   *
   * @throws IllegalStateException if this is not the mixin of a command
   */
  public Terminal terminal() {
    return flags.terminal(command().commandLine().getOut());
  }

  /**
   * The options are made here rather than by annotations, since their help depends on the listing.
   */
  @Spec
  @SuppressWarnings("UnusedMethod") // picocli calls it, and more than once.
  private void declareOptions(CommandSpec mixin) {
    if (!declared) {
      declared = true;
      flags.addTo(mixin, this::command);
    }
  }

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("UnusedMethod") // picocli calls it.
  private void join(CommandSpec mixee) {
    command = mixee;
    FormatHelp.addTo(mixee, flags.listing());
  }

  private void write(Object data) {
    run(() -> format().write(data, terminal()));
  }

  /** A fault in what the user typed needs a message, and a fault in the tool a stack trace. */
  private void run(Runnable printing) {
    try {
      printing.run();
    } catch (TemplateException | IllegalArgumentException e) {
      if (!flags.areTyped() || Blame.isTheTools(e)) {
        throw e;
      }
      throw new ParameterException(command().commandLine(), String.valueOf(e.getMessage()), e);
    }
  }

  private CommandSpec command() {
    if (command == null) {
      throw new IllegalStateException("these options are no command's; put them in a @Mixin field");
    }
    return command;
  }
}
