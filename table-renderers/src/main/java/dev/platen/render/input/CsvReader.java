package dev.platen.render.input;

import dev.platen.layout.Table;
import dev.platen.render.input.RowOptions.Header;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads delimited text into a table. It is immutable, and closes no reader.
 *
 * <pre>{@code
 * Table table = CsvReader.create().read(Path.of("planets.csv"));
 * }</pre>
 *
 * <p>It finds the delimiter (a comma, tab, semicolon or bar, or what Excel's {@code sep=} line
 * names) and takes any line end. Blank and all-empty rows are skipped, and so are spaces around a
 * field, outside its quotes. Lines above the header become the title. A row may have any length.
 *
 * <p>A column is numeric when all its non-empty cells are plain decimals without leading zeros, or
 * have an exponent as {@code 1.5e-07} does. They become {@code Long}s, {@code BigInteger}s or
 * {@code BigDecimal}s that keep their digits, and an empty one is null. Other columns hold text. In
 * a column of numbers with a decimal comma that text is a {@code CharSequence} which is also a
 * {@code Number}, so it aligns and sorts as one.
 */
public final class CsvReader {
  private final CsvSyntax syntax;
  private final boolean splits;
  private final @Nullable Pattern separator;
  private final RowOptions options;

  private CsvReader(
      CsvSyntax syntax, boolean splits, @Nullable Pattern separator, RowOptions options) {
    this.syntax = syntax;
    this.splits = splits;
    this.separator = separator;
    this.options = options;
  }

  /** Returns a reader that finds the delimiter and takes the first row as the header. */
  public static CsvReader create() {
    return new CsvReader(CsvSyntax.DEFAULTS, false, null, RowOptions.DEFAULTS);
  }

  /** Tells whether the start of a text shows one of the delimiters that a reader can find. */
  public static boolean recognizes(String start) {
    String lines = CsvStart.wholeLines(start);
    return Delimiters.hinted(start) != CsvSyntax.NO_DELIMITER
        || !Delimiters.fitting(lines, CsvSyntax.DEFAULTS, false).isEmpty()
        || Delimiters.isListOfPhrases(lines, CsvSyntax.DEFAULTS);
  }

  /**
   * Returns a copy for text with this delimiter.
   *
   * @throws IllegalArgumentException if it is a quote or a line end
   */
  public CsvReader withDelimiter(char delimiter) {
    if (!Delimiters.isAllowed(delimiter)) {
      throw new IllegalArgumentException("a quote, a line end or NUL cannot be the delimiter");
    }
    return new CsvReader(syntax.withDelimiter(delimiter), false, null, options);
  }

  /** Returns a copy that splits each line at this pattern, and knows no quotes and no title. */
  public CsvReader withSeparator(Pattern separator) {
    return new CsvReader(syntax, true, Objects.requireNonNull(separator, "separator"), options);
  }

  /** Returns a copy that takes each line's words as its cells, and knows no quotes and no title. */
  public CsvReader withWhitespaceSeparator() {
    return new CsvReader(syntax, true, null, options);
  }

  /** Returns a copy for text that has neither a header nor a title. */
  public CsvReader withoutHeader() {
    return with(options.withHeader(Header.NONE));
  }

  /**
   * Returns a copy that takes the first row as the header, however it looks. Only what is plainly a
   * title or a comment may still stand above it.
   */
  public CsvReader withFirstRowAsHeader() {
    return with(options.withHeader(Header.FIRST_ROW));
  }

  /** Returns a copy for which a cell with this text is null. It may be called for several. */
  public CsvReader withNullText(String text) {
    return with(options.withNullText(text));
  }

  /** Returns a copy that tells a listener where it had to guess. */
  public CsvReader withNotes(Consumer<InputNote> notes) {
    return with(options.withNotes(notes));
  }

  /**
   * Returns a copy that skips the lines that start with this text, outside quotes.
   *
   * @throws IllegalArgumentException if it is empty or holds a line end
   */
  public CsvReader withComment(String prefix) {
    if (prefix.isEmpty() || prefix.indexOf('\n') >= 0 || prefix.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("a comment must start with some text on one line");
    }
    return with(new CsvSyntax(syntax.delimiter(), prefix, syntax.quoteLimit()));
  }

  /**
   * Returns a copy that refuses a quoted field of several lines past this many bytes of UTF-8.
   * Without a limit, a quote that is never closed takes in all the rest of an endless text.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public CsvReader withQuoteLimit(int bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the limit must be at least 1, not " + bytes);
    }
    return with(new CsvSyntax(syntax.delimiter(), syntax.comment(), bytes));
  }

  private CsvReader with(RowOptions changed) {
    return new CsvReader(syntax, splits, separator, changed);
  }

  private CsvReader with(CsvSyntax changed) {
    return new CsvReader(changed, splits, separator, options);
  }

  /**
   * Reads a file, in the encoding that {@link TextInput} finds.
   *
   * @throws InputException if it is malformed or ambiguous
   */
  public Table read(Path file) throws IOException {
    try (Reader in = TextInput.reader(Files.newInputStream(file))) {
      return read(in);
    }
  }

  /**
   * Reads text to its end.
   *
   * @throws InputException if it is malformed or ambiguous
   */
  public Table read(Reader in) throws IOException {
    return open(in, true).rest();
  }

  /**
   * Returns a table of a whole file that keeps the rows in the file. It is read once here, for its
   * types and widths, and again whenever the table is written, which then takes little memory
   * however long it is. Sorting or changing the table brings the rows into memory.
   *
   * <p>The channel must stay open, and be left to the table, for as long as the table is used. If
   * it is closed or the file changes, using the table throws {@code UncheckedIOException}.
   *
   * @return nothing if the file is not UTF-8, or is split at anything but an ASCII delimiter
   * @throws InputException if the file is malformed or ambiguous
   */
  public Optional<Table> view(SeekableByteChannel file) throws IOException {
    return Optional.ofNullable(splits ? null : CsvView.of(file, syntax, options));
  }

  /**
   * Reads up to the header, and leaves the rows to be taken one by one. The delimiter and the title
   * are judged by the lines that are ready, so the text may be endless or slow.
   *
   * @throws InputException if the start is malformed or ambiguous
   */
  public CsvRows open(Reader in) throws IOException {
    return open(in, false);
  }

  private CsvRows open(Reader in, boolean patient) throws IOException {
    Objects.requireNonNull(in, "in");
    if (splits) {
      return new CsvRows(new LineSplitter(in, separator, syntax.comment()), "", options, false);
    }
    CsvStart start = new CsvStart(in, patient, syntax, options);
    return start.rows(start.scan(new Utf8Text(start.text, in, start.syntax.delimiter())));
  }
}
