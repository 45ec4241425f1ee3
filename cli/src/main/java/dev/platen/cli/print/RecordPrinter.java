package dev.platen.cli.print;

import dev.platen.cli.data.Data;
import dev.platen.cli.input.Reading;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.shape.Shaping;
import dev.platen.cli.shape.StreamHead;
import dev.platen.cli.templates.Templates;
import dev.platen.functions.OutputFormat;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import dev.platen.render.Terminal;
import dev.platen.render.internal.data.TableRecords;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints by a {@code --format} that is no table format's name: a template, columns or YAML. */
final class RecordPrinter implements RowPrinter {
  private final OutputFormat format;
  private final boolean isTemplate;
  private final boolean showsEveryKey;
  private final boolean restoresIntegers;
  private final Terminal flushable;
  private final Terminal out;

  RecordPrinter(String spec, Arguments arguments, Templates templates, Terminal terminal) {
    OutputFormat parsed = OutputFormat.parse(spec, templates);
    format = arguments.has(Option.NO_HEADER) ? parsed.withoutHeader() : parsed;
    isTemplate = arguments.holdsAction(spec);
    boolean namesKeys = isTemplate || spec.contains("=") || arguments.has(Option.COLUMNS);
    showsEveryKey = !namesKeys && !format.streams();
    restoresIntegers = !isTemplate && format.streams() && Reading.loadsFloats(arguments);
    this.flushable = terminal;
    this.out = terminal.toBuilder().output(new Unflushed(terminal)).build();
  }

  @Override
  public void print(Shaped shaped) {
    if (showsEveryKey) {
      Sparseness.check(shaped.data());
    }
    write(shaped.data() instanceof Data.Nothing ? List.of() : shaped.value());
  }

  /** With {@code -n} there is one nil record, so that a row's template runs once. */
  @Override
  public Data nullInput() {
    return new Data.Items(Collections.singletonList(null));
  }

  @Override
  public StreamHead head(Shaped first) {
    return first.plainHead();
  }

  /** A row's template prints the same for both. YAML would put a dash before a list's item. */
  @Override
  public boolean printsOneAsList() {
    return isTemplate;
  }

  @Override
  public boolean printAsTheyAre(Iterator<?> items, boolean haveKeys, Shaping shaping) {
    Iterator<?> values = shaping.asValues(items);
    if (values != null) {
      write(values);
    }
    return values != null;
  }

  @Override
  public boolean streams() {
    return format.streams();
  }

  @Override
  public boolean needsAll(Data.Items sample, boolean keysMayGrow) {
    return false;
  }

  @Override
  public RowWriter open(Table head) {
    TableRecords records = new Data.Rows(head).records();
    write(records.all());
    return new RowWriter() {
      @Override
      public void row(@Nullable Object... cells) {
        write(List.of(records.record(Arrays.asList(cells))));
      }

      @Override
      public void footer(@Nullable Object... cells) {
        row(cells);
      }

      @Override
      public void flush() {
        // Nothing is held back.
      }

      @Override
      public void close() {
        // Records have no frame to close.
      }
    };
  }

  @Override
  public void flush() throws IOException {
    flushable.flush();
  }

  private void write(@Nullable Object records) {
    format.write(restoresIntegers ? WholeNumbers.in(records) : records, out);
  }

  /** A format flushes after each call, which here would be a system call for each record. */
  private record Unflushed(Appendable out) implements Appendable {
    @Override
    public Appendable append(@Nullable CharSequence text) throws IOException {
      out.append(text);
      return this;
    }

    @Override
    public Appendable append(@Nullable CharSequence text, int start, int end) throws IOException {
      out.append(text, start, end);
      return this;
    }

    @Override
    public Appendable append(char c) throws IOException {
      out.append(c);
      return this;
    }
  }
}
