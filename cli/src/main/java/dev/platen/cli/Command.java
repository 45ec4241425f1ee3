package dev.platen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.cli.input.Source;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.io.OutputFile;
import dev.platen.cli.io.Streams;
import dev.platen.cli.io.TextOutput;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.templates.Templates;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.Fit;
import dev.platen.render.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** One run of the command: it opens the output, and takes each input through a printer. */
final class Command {
  private final Arguments arguments;
  private final Streams streams;
  private final Notes notes;

  Command(Arguments arguments, Streams streams) {
    this.arguments = arguments;
    this.streams = streams;
    this.notes = new Notes(streams);
  }

  void run() throws IOException {
    Mixups.note(arguments, notes);
    String name = arguments.get(Option.OUTPUT, "-");
    if (name.equals("-") || name.equals("/dev/stdout")) {
      refuseOutputAsInput();
      writeTo(streams.terminal());
      return;
    }
    try (OutputFile file = new OutputFile(name)) {
      OutputStream stream =
          file.isDrafted() ? file.stream() : streams.endingProgress(file.stream());
      writeTo(Terminal.to(new TextOutput(stream, UTF_8)));
      file.commit();
    } catch (IOException | UncheckedIOException e) {
      throw Failure.of(name, e);
    }
  }

  /** A run that reads what it writes would go on until the disk is full. */
  private void refuseOutputAsInput() {
    boolean readsStandardInput = arguments.files().isEmpty() && !arguments.has(Option.NULL_INPUT);
    for (String input : readsStandardInput ? List.of("-") : arguments.files()) {
      if (streams.isAlsoOutput(input)) {
        throw new Failure(
            Failure.RUN,
            Source.label(input)
                + ": this input is also the output; use -o FILE in place of > FILE");
      }
    }
  }

  private void writeTo(Terminal detected) throws IOException {
    Terminal terminal = withFlags(detected);
    try {
      Templates templates = new Templates(arguments, terminal);
      String help = Manual.page(arguments, templates, terminal);
      if (help != null) {
        terminal.append(help);
      } else {
        new Pipeline(arguments, streams, notes, templates, terminal).run();
      }
    } finally {
      terminal.flush();
    }
  }

  private Terminal withFlags(Terminal detected) {
    Terminal.Builder terminal = detected.toBuilder();
    if (arguments.has(Option.WIDTH)) {
      terminal.width(arguments.count(Option.WIDTH, 1));
    }
    if (arguments.has(Option.FIT)) {
      terminal.fit(Fit.named(arguments.get(Option.FIT, "")));
    }
    String color = arguments.get(Option.COLOR, "auto");
    if (color.equals("never")) {
      terminal.colorDepth(ColorDepth.NONE);
    } else if (color.equals("always") && detected.colorDepth() == ColorDepth.NONE) {
      terminal.colorDepth(ColorDepth.TRUE_COLOR);
    }
    return terminal.build();
  }
}
