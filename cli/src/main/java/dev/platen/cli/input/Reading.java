package dev.platen.cli.input;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.functions.Dialect;
import dev.platen.layout.Table;
import dev.platen.render.Tabulate;
import dev.platen.render.input.CsvReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** What the options say about how to read every input. */
public final class Reading {
  final @Nullable InputKind kind;
  final @Nullable Charset charset;
  final boolean helm;

  private final Arguments arguments;
  private final @Nullable Object headers;
  private final Notes notes;
  private final boolean floats;

  /**
   * {@code headers} is {@code firstrow}, {@code keys}, a list of names, a map of titles, or null.
   */
  public Reading(Arguments arguments, @Nullable Object headers, Notes notes) {
    this.notes = notes;
    this.arguments = arguments;
    this.headers = headers;
    String read = arguments.get(Option.READ, arguments.has(Option.SEP) ? "rsv" : "");
    kind = read.isEmpty() ? null : InputKind.named(read);
    if (kind != null && !kind.isDelimited() && arguments.has(Option.SEP)) {
      throw Failure.usage(Option.SEP + " does not apply to " + read);
    }
    String encoding = arguments.get(Option.ENCODING);
    charset = encoding == null ? null : charset(encoding);
    String dialect = arguments.get(Option.DIALECT);
    helm = "helm".equals(dialect);
    floats =
        arguments.has(Option.NUMBERS)
            ? "float".equals(arguments.get(Option.NUMBERS))
            : dialect != null && Dialect.named(dialect).loadsNumbersAsFloats();
  }

  Notes notes() {
    return notes;
  }

  /** Returns the same reading without notes, for a second pass over a file. */
  Reading quiet() {
    return new Reading(arguments, headers, Notes.none());
  }

  CsvReader csvReader(InputKind kind) {
    CsvReader reader = CsvReader.create();
    if (kind == InputKind.RSV) {
      String separator = arguments.get(Option.SEP);
      reader =
          separator == null
              ? reader.withWhitespaceSeparator()
              : reader.withSeparator(pattern(separator));
    } else if (arguments.has(Option.SEP)) {
      reader = reader.withDelimiter(arguments.character(Option.SEP));
    } else if (kind == InputKind.TSV) {
      reader = reader.withDelimiter('\t');
    }
    boolean named = headers == null ? kind != InputKind.RSV : !(headers instanceof List);
    return named ? reader : reader.withoutHeader();
  }

  /** Gives rows of delimited text the header that the options list, and their kind of numbers. */
  Data.Rows delimited(Table rows) {
    Table table = rows;
    if (floats) {
      Table.Builder converted = rows.toBuilder();
      for (int row = 0; row < rows.rows().size(); row++) {
        for (int column = 0; column < rows.columnCount(); column++) {
          converted.set(row, column, numbers(rows.rows().get(row).get(column)));
        }
      }
      table = converted.build();
    }
    if (headers instanceof List<?> names && !names.isEmpty()) {
      table = Tabulate.table(table, Map.of("headers", names));
    }
    return new Data.Rows(table);
  }

  /** Returns a value with its numbers as {@code --numbers} wants them. */
  @Nullable Object numbers(@Nullable Object value) {
    if (floats && value instanceof List<?> items) {
      return numbers(items);
    }
    if (floats && value instanceof Map<?, ?> entries) {
      Map<Object, @Nullable Object> converted = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        converted.put(entry.getKey(), numbers(entry.getValue()));
      }
      return converted;
    }
    return floats && value instanceof Number number && !(value instanceof CharSequence)
        ? Double.valueOf(number.doubleValue())
        : value;
  }

  List<?> numbers(List<?> items) {
    if (!floats) {
      return items;
    }
    List<@Nullable Object> converted = new ArrayList<>(items.size());
    for (Object item : items) {
      converted.add(numbers(item));
    }
    return converted;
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

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Failure.usage("unknown encoding \"" + name + "\"; try UTF-8, UTF-16LE or windows-1250");
    }
  }
}
