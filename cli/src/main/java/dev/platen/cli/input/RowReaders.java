package dev.platen.cli.input;

import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.layout.Table;
import dev.platen.render.input.CsvReader;
import dev.platen.render.input.CsvRows;
import dev.platen.render.input.InputKind;
import dev.platen.render.input.TableReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Sets up the reader for a kind of input that is rows, as the options ask. */
final class RowReaders {
  /** How many bytes an open quote may take in under {@code --stream}. */
  private static final int STREAMED_QUOTE = 4_000_000;

  private final Arguments arguments;
  private final @Nullable Object headers;
  private final InputKind kind;
  private final InputNotes notes;

  RowReaders(Arguments arguments, @Nullable Object headers, InputKind kind, InputNotes notes) {
    this.arguments = arguments;
    this.headers = headers;
    this.kind = kind;
    this.notes = notes;
  }

  static boolean reads(InputKind kind) {
    return isDelimited(kind) || kind == InputKind.ALIGNED || kind == InputKind.TABLE;
  }

  static boolean isDelimited(InputKind kind) {
    return kind == InputKind.CSV || kind == InputKind.WORDS;
  }

  Table read(Reader text) throws IOException {
    return isDelimited(kind) ? csvReader().read(text) : tableReader().read(text);
  }

  Optional<Table> view(SeekableByteChannel file) throws IOException {
    return csvReader().view(file);
  }

  CsvRows open(Reader text) throws IOException {
    return isDelimited(kind) ? csvReader().open(text) : tableReader().open(text);
  }

  private CsvReader csvReader() {
    CsvReader reader = splitting(CsvReader.create()).withNotes(notes);
    for (String marker : arguments.all(Option.NULL)) {
      reader = reader.withNullText(marker);
    }
    String comment = arguments.get(Option.COMMENT);
    if (comment != null) {
      reader = reader.withComment(comment);
    }
    if (arguments.has(Option.STREAM)) {
      reader = reader.withQuoteLimit(STREAMED_QUOTE);
    }
    return isHeadless()
        ? reader.withoutHeader()
        : headers == null ? reader : reader.withFirstRowAsHeader();
  }

  private CsvReader splitting(CsvReader reader) {
    String separator = arguments.get(Option.SEP);
    if (kind == InputKind.WORDS) {
      return separator == null
          ? reader.withWhitespaceSeparator()
          : reader.withSeparator(pattern(separator));
    }
    if (separator != null) {
      return reader.withDelimiter(arguments.character(Option.SEP));
    }
    return "tsv".equals(arguments.get(Option.READ)) ? reader.withDelimiter('\t') : reader;
  }

  private TableReader tableReader() {
    TableReader reader =
        (kind == InputKind.TABLE ? TableReader.drawn() : TableReader.aligned()).withNotes(notes);
    for (String marker : arguments.all(Option.NULL)) {
      reader = reader.withNullText(marker);
    }
    return isHeadless()
        ? reader.withoutHeader()
        : headers == null ? reader : reader.withFirstRowAsHeader();
  }

  /** Plain text has no header unless an option says so, whether or not its columns line up. */
  private boolean isHeadless() {
    if (headers != null) {
      return headers instanceof List;
    }
    return kind == InputKind.WORDS || (kind == InputKind.ALIGNED && !arguments.has(Option.READ));
  }

  /** One character stands for itself, since {@code |} and {@code .} are meant that way. */
  private static Pattern pattern(String separator) {
    try {
      return Pattern.compile(separator, separator.length() == 1 ? Pattern.LITERAL : 0);
    } catch (PatternSyntaxException e) {
      throw Failure.usage(
          Option.SEP + " \"" + separator + "\" is no regular expression: " + e.getDescription());
    }
  }
}
