package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.help.Help;
import dev.platen.functions.internal.format.Choices;
import dev.platen.functions.internal.format.FormatPrinters;
import dev.platen.functions.internal.format.Printer;
import dev.platen.functions.internal.format.Printers;
import dev.platen.functions.internal.format.Records;
import dev.platen.layout.Fit;
import dev.platen.layout.Table;
import dev.platen.layout.internal.names.Spelling;
import dev.platen.render.Renderer;
import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tool's whole {@code --format} flag. It is immutable, and serves many threads.
 *
 * <pre>{@code
 * OutputFormat.parse("table {{.Name}}\\t{{.Size}}").write(files, Terminal.detect());
 * }</pre>
 *
 * <p>A spec is one of these:
 *
 * <ul>
 *   <li>a table format's name, such as {@code simple}, {@code csv} or {@code json}; or {@code yaml}
 *   <li>{@code table}, for every column without borders, or {@code wide}, for those and the ones
 *       with the tag {@code wide}
 *   <li>a template, which runs on each record and gets a newline; {@code \t} and {@code \n} in it
 *       stand for a tab and a newline
 *   <li>{@code table TEMPLATE}: the same, aligned at its tabs under headers, as Docker does it
 *   <li>kubectl's {@code custom-columns=HEADER:.path,...} or {@code custom-columns-file=FILE}
 *   <li>{@code go-template=TEMPLATE} or {@code jsonpath=TEMPLATE}, which run once on all the data;
 *       or {@code go-template-file=FILE} or {@code jsonpath-file=FILE}
 * </ul>
 *
 * <p>A spec can thus read a file, so take it only from the tool's own user. The tool's author can
 * declare the columns in a {@link Listing}.
 */
public final class OutputFormat {
  private final String spec;
  private final @Nullable Renderer renderer;
  private final Printer printer;
  private final boolean hasOwnEngine;
  private final Choices choices;

  private OutputFormat(String spec, @Nullable Supplier<Engine> engine) {
    this.spec = requireNonNull(spec, "spec");
    boolean mayBeName = isWord(spec) && !spec.equals("yaml");
    renderer = mayBeName ? Renderers.find(spec).orElse(null) : null;
    Printer found =
        renderer == null ? Printers.of(spec, Engines.of(engine)) : FormatPrinters.of(renderer);
    if (found == null) {
      throw unknown(spec);
    }
    printer = found;
    hasOwnEngine = engine != null;
    choices = Choices.NONE;
  }

  private OutputFormat(OutputFormat other, Choices choices) {
    this.spec = other.spec;
    this.renderer = other.renderer;
    this.printer = other.printer;
    this.hasOwnEngine = other.hasOwnEngine;
    this.choices = choices;
    Records.checkNames(choices);
  }

  /**
   * Reads a spec. Its template may use {@link Dialect#PLATEN} and {@code ?.}, and its functions
   * learn the colours and the width of each terminal that it is written to.
   *
   * @throws IllegalArgumentException if the spec is malformed, names no format, or names a file
   *     that cannot be read
   * @throws TemplateException if its template does not parse
   */
  public static OutputFormat parse(String spec) {
    return new OutputFormat(spec, null);
  }

  /**
   * Reads a spec whose template is for an engine of your own, and fails as {@link #parse(String)}
   * does.
   *
   * @param engine is called at most once, and not for a format's name, so that such a spec loads no
   *     template class
   */
  public static OutputFormat parse(String spec, Supplier<Engine> engine) {
    return new OutputFormat(spec, requireNonNull(engine, "engine"));
  }

  /** Returns a tool's help on the flag: the forms of a spec, and the fields of its records. */
  public static String help(Type recordType) {
    return """
        A format is one of:
          table, wide                 the usual columns; those and the wide ones
          json, yaml, csv, ...        data for programs
          simple, grid, github, ...   any other table format
          TEMPLATE                    a Go template for each record: '{{.Field}}'
          table TEMPLATE              the same, aligned at each \\t under headers
          custom-columns=H:.path,...  columns, each with a header and a field
          jsonpath=TEMPLATE           paths into the whole list: '{[*].field}'
          go-template=TEMPLATE        a Go template for the whole list
        The last three can come from a file, as in go-template-file=FILE.

        Each record is a
        """
        + Help.describe(requireNonNull(recordType, "recordType"));
  }

  /**
   * Returns a copy for the records that a listing declares.
   *
   * @throws IllegalArgumentException if a chosen column or sort key is not in the listing, or a
   *     template names a field that its records cannot have
   */
  public OutputFormat withListing(Listing<?> listing) {
    // An accessor or a converter can give a record any field.
    if (listing.declaration.converter() == null && !hasOwnEngine) {
      printer.checkFields(listing.type());
    }
    return new OutputFormat(this, choices.withDeclaration(listing.declaration));
  }

  /**
   * Returns a copy that shows these columns, in this order; none stands for the usual ones. Each is
   * a column's name or header in any letter case, any property of the record, or a dotted path such
   * as {@code owner.name}.
   *
   * @throws IllegalArgumentException if the spec is a template or names its own columns, or if the
   *     listing has no such column. Without a listing, {@link #write} finds that out.
   */
  public OutputFormat withColumns(String... columns) {
    if (columns.length > 0 && !printer.takesColumns()) {
      throw new IllegalArgumentException(
          "the format \""
              + spec
              + "\" says itself what to show, so columns cannot be chosen for it");
    }
    return new OutputFormat(this, choices.withColumns(List.of(columns)));
  }

  /**
   * Returns a copy that sorts the records by their raw values, as {@link Table#sort} sorts rows.
   * Each key is what {@link #withColumns} takes, with {@code -} before it to sort downwards.
   *
   * @throws IllegalArgumentException if the listing has no such column
   */
  public OutputFormat withSort(String... keys) {
    return new OutputFormat(this, choices.withSort(List.of(keys)));
  }

  /** Returns a copy that leaves out the line of headers. JSON and YAML keep their keys. */
  public OutputFormat withoutHeader() {
    return new OutputFormat(this, choices.withoutHeader());
  }

  /** Returns a copy that fits drawn tables to the width in this way, whatever the terminal's is. */
  public OutputFormat withFit(Fit fit) {
    return new OutputFormat(this, choices.withFit(requireNonNull(fit, "fit")));
  }

  /**
   * Writes data, and flushes a terminal. Lazy data is flushed record by record, and is read no
   * further once a {@code PrintStream} or a {@code PrintWriter} has failed, as a closed pipe does.
   *
   * @param data the records, as an {@code Iterable}, array, {@code Iterator}, {@code Stream},
   *     {@code ResultSet} or {@link Table}; or one record. A record is a Java record, a bean, a
   *     map, or anything else that {@link dev.platen.layout.Adapter} reads.
   * @param out a {@link Terminal}, whose width, colours and charset are heeded, or any other
   *     destination, which counts as a pipe
   * @throws IllegalArgumentException if a getter or a column fails, the data has no end, or no
   *     record has a chosen column
   * @throws TemplateException if the template fails; earlier records may have been written
   * @throws UncheckedIOException if writing fails
   */
  public void write(@Nullable Object data, Appendable out) {
    print(data, choices, out);
  }

  /**
   * Writes each record as soon as it arrives, as {@code kubectl get --watch} does, and fails as
   * {@link #write} does. Columns widen when they must, there is no footer, and {@code json}, {@code
   * go-template=} and {@code jsonpath=} treat each record as all the data. Markups that need the
   * whole table still wait for it.
   *
   * @throws IllegalStateException if the records are to be sorted
   */
  public void watch(Stream<?> records, Appendable out) {
    requireNonNull(records, "records");
    if (!choices.sort().isEmpty()) {
      throw new IllegalStateException("records cannot be sorted while they are watched");
    }
    print(records, choices.watching(), out);
  }

  private void print(@Nullable Object data, Choices chosen, Appendable out) {
    Terminal terminal =
        requireNonNull(out, "out") instanceof Terminal given ? given : Terminal.to(out);
    Fit fit = chosen.fit();
    terminal = fit == null ? terminal : terminal.toBuilder().fit(fit).build();
    try {
      Records records = Records.of(data, chosen, terminal);
      String message = printer.isForPeople() ? records.emptyMessage(chosen) : null;
      if (message == null) {
        printer.print(records, chosen, terminal);
      } else if (chosen.header()) {
        terminal.append(message).append('\n');
      }
      terminal.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (UndeclaredThrowableException e) {
      throw new IllegalArgumentException("a getter failed: " + e.getCause(), e);
    }
  }

  /** Returns what {@link #write} would send to a pipe. */
  public String render(@Nullable Object data) {
    StringBuilder text = new StringBuilder();
    write(data, text);
    return text.toString();
  }

  /** Returns the table format, if the spec is the name of one. */
  public Optional<Renderer> renderer() {
    return Optional.ofNullable(renderer);
  }

  /**
   * Tells whether {@link #write} sends each record on before it reads the next, whatever the
   * records are, as it does for {@code yaml} and a template for each record.
   */
  public boolean streams() {
    return printer.streams() && choices.sort().isEmpty();
  }

  /** Returns the spec. */
  @Override
  public String toString() {
    return spec;
  }

  /** Looking for a plugin searches the class path, which a template or a column list can skip. */
  private static boolean isWord(String spec) {
    return spec.indexOf('{') < 0 && spec.indexOf('=') < 0;
  }

  private static IllegalArgumentException unknown(String spec) {
    List<String> names = new ArrayList<>(Renderers.names());
    names.addAll(List.of("table", "wide", "yaml"));
    boolean word = spec.matches("[\\w-]+");
    String advice =
        word
            ? Spelling.hint(spec, names, "formats")
            : "; a template needs an action such as {{.Name}}, and the other forms are custom-columns=, jsonpath= and go-template=";
    return new IllegalArgumentException("no format \"" + spec + "\"" + advice);
  }
}
