package dev.platen.cli;

import dev.platen.cli.helm.HelmCommand;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Streams;
import dev.platen.cli.options.Arguments;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The {@code platen} command: data in, a table or a template's output out. */
public final class Platen {
  private Platen() {}

  /** Runs the command with the real terminal and {@code PLATEN_PLUGINS}, and exits the JVM. */
  public static void main(String[] args) {
    System.exit(execute(args, Streams.ofProcess()));
  }

  /**
   * Runs the command as if {@code out} were a pipe. It writes UTF-8, closes none of the streams and
   * keeps nothing between calls. Formats are found with the thread's context class loader.
   *
   * @return the exit status: 0 done; 1 the input or the run failed; 2 wrong usage; 3 an unknown
   *     format, or a template that does not parse
   */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return execute(Objects.requireNonNull(args, "args"), Streams.of(in, out, err));
  }

  private static int execute(String[] args, Streams streams) {
    Failure failure;
    try {
      if (args.length > 0 && args[0].equals("--helm")) {
        HelmCommand.run(List.of(args).subList(1, args.length), streams);
        return 0;
      }
      streams.loadPlugins();
      new Command(Arguments.parse(args), streams).run();
      return 0;
    } catch (IOException | UncheckedIOException e) {
      IOException cause = Failure.checked(e);
      if (streams.isClosedPipe(cause)) {
        return 0;
      }
      failure = Failure.of("cannot write", cause);
    } catch (RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError e) {
      failure = Failure.explaining(e);
    } finally {
      streams.progress().end();
    }
    streams.complain(String.valueOf(failure.getMessage()));
    return failure.status;
  }
}
