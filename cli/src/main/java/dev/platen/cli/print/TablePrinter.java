package dev.platen.cli.print;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.shape.Shaping;
import dev.platen.cli.shape.StreamHead;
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
import java.util.Iterator;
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
    if (shaped.hasOwnShape() && writesOwnShape(data)) {
      renderer.renderValue(shaped.ownShape(), options, out);
    } else if (!shaped.isScalar()) {
      if (!renderer.streams() && !arguments.has(Option.COLUMNS)) {
        Sparseness.check(data);
      }
      renderer.render(shaped.table(renderer.writesValues()), options, out);
    } else if (data.value() instanceof CharSequence text) {
      printScalar(text.toString());
    } else if (data.value() instanceof Number number) {
      out.append(shaped.text(number)).append('\n');
    } else {
      printScalar(data.value());
    }
  }

  @Override
  public boolean printsTables() {
    return true;
  }

  @Override
  public boolean drawsTables() {
    return !renderer.writesValues() && !renderer.keepsShape();
  }

  @Override
  public boolean streams() {
    return arguments.has(Option.STREAM) || renderer.streams();
  }

  @Override
  public StreamHead head(Shaped first) {
    return first.head(renderer.writesValues());
  }

  @Override
  public boolean printsOneAsList() {
    if (!renderer.keepsShape()) {
      return false;
    }
    StringBuilder one = new StringBuilder();
    StringBuilder list = new StringBuilder();
    renderer.renderValue(Map.of(), options, one);
    renderer.renderValue(List.of(Map.of()), options, list);
    return one.compareTo(list) == 0;
  }

  @Override
  public boolean printAsTheyAre(Iterator<?> items, boolean haveKeys, Shaping shaping) {
    Iterator<?> values = renderer.keepsShape() ? shaping.inOwnShape(items, haveKeys) : null;
    if (values != null) {
      renderer.renderValue(values, options, out);
    }
    return values != null;
  }

  /** A line of CSV cannot name a key that its header lacks. */
  @Override
  public boolean needsAll(Data.Items sample, boolean keysMayGrow) {
    return renderer.writesValues() ? !sample.areRows() : keysMayGrow;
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

  /** {@code json_keyed} rearranges rows, but writes other data, such as one object, as it is. */
  private boolean writesOwnShape(Data data) {
    boolean rows = data instanceof Data.Items items && items.areRows();
    return rows ? renderer.keepsShape() : renderer.writesValues();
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
