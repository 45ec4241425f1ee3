package dev.platen.cli.print;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.templates.Templates;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Fit;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderer;
import dev.platen.render.Terminal;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints data as a table in a format, and a scalar as a line. */
final class TablePrinter implements RowPrinter {
  private final Renderer renderer;
  private final RenderOptions options;
  private final Arguments arguments;
  private final Templates templates;
  private final Terminal out;

  TablePrinter(Renderer renderer, Arguments arguments, Templates templates, Terminal out) {
    this.renderer = withFlags(renderer, arguments);
    this.options = options(arguments, out);
    this.arguments = arguments;
    this.templates = templates;
    this.out = out;
  }

  private static RenderOptions options(Arguments arguments, Terminal out) {
    RenderOptions.Builder options = out.options().toBuilder().raw(arguments.has(Option.RAW));
    if (out.charset().equals(US_ASCII)) {
      // Such a terminal gets ASCII borders, but its cells in UTF-8 rather than as question marks.
      options.displayWidth(DisplayWidth.standard());
    }
    return (arguments.has(Option.TRUNCATE) ? options.fit(Fit.TRUNCATE) : options).build();
  }

  @Override
  public void print(Shaped shaped) throws IOException {
    Data data = shaped.data();
    if (renderer.writesValues() && !isRows(data) && shaped.keepsShape()) {
      renderer.renderValue(shaped.value(), options, out);
    } else if (!(data instanceof Data.Scalar scalar)) {
      renderer.render(shaped.table(), options, out);
    } else if (scalar.value() instanceof CharSequence text) {
      printScalar(text.toString());
    } else if (scalar.value() instanceof Number number) {
      out.append(shaped.text(number)).append('\n');
    } else {
      printScalar(scalar.value());
    }
  }

  @Override
  public boolean streams() {
    return arguments.has(Option.STREAM) || renderer.streams();
  }

  @Override
  public boolean takesItems() {
    return false;
  }

  /** A line of CSV cannot name a key that its header lacks. */
  @Override
  public boolean needsAll(Data sample, boolean keysMayGrow) {
    return renderer.writesValues() ? !isRows(sample) : keysMayGrow;
  }

  @Override
  public RowWriter open(Table head) {
    return renderer.open(head, options, out);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** Text that a markup or a spreadsheet might act on goes through the format, as a cell. */
  private void printScalar(@Nullable Object value) throws IOException {
    String text = value instanceof String own ? own : templates.text(value);
    if (value instanceof String && !isWords(text) && !renderer.isDrawn()) {
      renderer.render(Table.of(text), options, out);
      return;
    }
    String[] pieces = text.split("\t", -1);
    for (int i = 0; i < pieces.length && !options.isRaw(); i++) {
      pieces[i] = Text.printable(pieces[i], options.colorDepth());
    }
    out.append(String.join("\t", pieces)).append('\n');
  }

  private static boolean isWords(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && (i == 0 || " .-:".indexOf(c) < 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * One object, or a list of plain values or empty objects, would come out of a table in another
   * shape.
   */
  private static boolean isRows(Data data) {
    if (!(data instanceof Data.Items list)) {
      return data instanceof Data.Rows || data instanceof Data.Nothing;
    }
    List<?> items = list.value();
    boolean keyless = !items.isEmpty();
    for (Object item : items) {
      if (Data.isScalar(item) && !Data.Items.SEPARATOR.equals(item)) {
        return false;
      }
      keyless &= item instanceof Map<?, ?> object && object.isEmpty();
    }
    return !keyless;
  }

  private static Renderer withFlags(Renderer renderer, Arguments arguments) {
    try {
      Renderer format = arguments.has(Option.CRLF) ? renderer.withCrlf() : renderer;
      return arguments.has(Option.DELIMITER)
          ? format.withDelimiter(arguments.character(Option.DELIMITER))
          : format;
    } catch (UnsupportedOperationException notDelimited) {
      throw Failure.usage(
          "--delimiter and --crlf are for -f csv and -f tabs; --sep splits the input");
    }
  }
}
