package dev.platen.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Fit;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.render.CsvFormat;
import dev.platen.render.JsonFormat;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderer;
import dev.platen.render.Renderers;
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
  public void print(Data data, Shaping shaping) throws IOException {
    if (renderer instanceof JsonFormat json && !isRows(data) && shaping.keepsShapeOf(data)) {
      json.renderValue(shaping.value(data), options, out);
    } else if (data.value() instanceof CharSequence text) {
      printScalar(text.toString());
    } else if (data.value() instanceof Number number) {
      out.append(shaping.text(number)).append('\n');
    } else if (data.isScalar()) {
      printScalar(data.value());
    } else {
      renderer.render(shaping.table(data), options, out);
    }
  }

  @Override
  public boolean streams() {
    return arguments.has(Option.STREAM)
        || renderer instanceof CsvFormat
        || renderer instanceof JsonFormat;
  }

  /** A line of CSV cannot name a key that its header lacks. */
  @Override
  public boolean needsAll(Data sample, boolean keysMayGrow) {
    return renderer instanceof JsonFormat ? !isRows(sample) : keysMayGrow;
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
    if (value instanceof String && !isWords(text) && !isDrawn()) {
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

  private boolean isDrawn() {
    try {
      Renderers.borders(renderer.name());
      return true;
    } catch (IllegalArgumentException noBorders) {
      return false;
    }
  }

  /**
   * One object, or a list of plain values or empty objects, would come out of a table in another
   * shape.
   */
  private static boolean isRows(Data data) {
    if (!(data.value() instanceof List<?> items)) {
      return !data.isScalar() && !(data.value() instanceof Map);
    }
    boolean keyless = !items.isEmpty();
    for (Object item : items) {
      if (Data.isScalar(item) && !Shaping.SEPARATOR.equals(item)) {
        return false;
      }
      keyless &= item instanceof Map<?, ?> object && object.isEmpty();
    }
    return !keyless;
  }

  private static Renderer withFlags(Renderer renderer, Arguments arguments) {
    if (!arguments.has(Option.DELIMITER) && !arguments.has(Option.CRLF)) {
      return renderer;
    }
    if (!(renderer instanceof CsvFormat csv)) {
      throw Failure.usage(
          Option.DELIMITER
              + " and "
              + Option.CRLF
              + " are for -f csv and -f tabs; "
              + Option.SEP
              + " splits the input");
    }
    CsvFormat format = arguments.has(Option.CRLF) ? csv.withCrlf() : csv;
    return arguments.has(Option.DELIMITER)
        ? format.withDelimiter(arguments.character(Option.DELIMITER))
        : format;
  }
}
