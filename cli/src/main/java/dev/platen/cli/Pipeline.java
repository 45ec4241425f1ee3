package dev.platen.cli;

import dev.platen.cli.data.Data;
import dev.platen.cli.input.Pace;
import dev.platen.cli.input.Reading;
import dev.platen.cli.input.Source;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.io.Streams;
import dev.platen.cli.io.TextOutput;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.options.Usage;
import dev.platen.cli.print.Printer;
import dev.platen.cli.shape.Merging;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.shape.Shaping;
import dev.platen.cli.shape.TableKeywords;
import dev.platen.cli.templates.Templates;
import dev.platen.render.Terminal;
import dev.platen.template.TemplateException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Takes each input through the shaping to the printer. */
final class Pipeline implements Pace.Listener {
  private final Arguments arguments;
  private final Streams streams;
  private final Notes notes;
  private final Templates templates;
  private final Terminal out;
  private final TableKeywords keywords;
  private final Printer printer;
  private final Shaping shaping;

  Pipeline(Arguments arguments, Streams streams, Notes notes, Templates templates, Terminal out) {
    this.arguments = arguments;
    this.streams = streams;
    this.notes = notes;
    this.templates = templates;
    this.out = out;
    keywords = new TableKeywords(arguments);
    printer = Printer.choose(arguments, keywords, templates, out);
    shaping = new Shaping(arguments, keywords, templates, notes);
  }

  void run() throws IOException {
    if (arguments.has(Option.NULL_INPUT)) {
      boolean makesData = arguments.has(Option.EVAL) || arguments.has(Option.SET);
      printer.print(shaping.apply(makesData ? Data.NOTHING : printer.nullInput()));
      return;
    }
    if (arguments.files().isEmpty() && streams.isInputTerminal()) {
      throw new Failure(Failure.USAGE, Usage.brief());
    }
    List<String> names = arguments.files().isEmpty() ? List.of("-") : arguments.files();
    Reading reading = new Reading(arguments, keywords.headers(), notes);
    List<Data> merged = new ArrayList<>();
    long bytes = 0;
    for (String name : names) {
      try (Source source = new Source(name, streams.in(), reading)) {
        long size = source.isRegularFile() ? new File(name).length() : 0;
        streams.progress().reading(Source.label(name), new BytesRead(source), size);
        if (arguments.has(Option.MERGE)) {
          merged.add(source.readAll());
          bytes += source.bytesRead();
        } else {
          print(source);
        }
      } catch (IOException | UncheckedIOException e) {
        IOException cause = Failure.checked(e);
        if (cause instanceof TextOutput.WriteException) {
          throw cause;
        }
        throw Failure.of(Source.label(name), cause);
      } catch (IllegalArgumentException | TemplateException e) {
        throw shaping.explain(e);
      }
      out.flush();
    }
    if (!merged.isEmpty()) {
      templates.allowFor(bytes);
      printer.print(shaping.apply(Merging.merge(merged)));
    }
  }

  private void print(Source source) throws IOException {
    if (printer.stream(source, shaping, arguments.has(Option.STREAM))) {
      return;
    }
    Shaped shaped;
    if (shaping.stopsEarly()) {
      shaped = shaping.apply(source.stream(new Pace(this, Pace.FIRST_ROWS, Pace.Eagerness.NONE)));
      templates.allowFor(source.bytesRead());
    } else {
      Data data =
          printer.drawsTables() && shaping.keepsRows() ? source.readToDraw() : source.readAll();
      templates.allowFor(source.bytesRead());
      shaped = shaping.apply(data);
    }
    printer.print(shaped);
  }

  @Override
  public void paused() {
    // Nothing is printed before the last wanted row has come.
  }

  /** A class, because the first lambda of a run slows its start. */
  private record BytesRead(Source source) implements LongSupplier {
    @Override
    public long getAsLong() {
      return source.bytesRead();
    }
  }
}
