package dev.platen.cli.input;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.functions.Dialect;
import dev.platen.layout.Table;
import dev.platen.render.Tabulate;
import dev.platen.render.input.InputKind;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the options say about how to read every input. */
public final class Reading {
  final @Nullable InputKind kind;
  final @Nullable Charset charset;
  final boolean helm;
  final int skip;
  final @Nullable String comment;

  /** {@code skip} or {@code keep}, or null if a line that is not JSON is a fault. */
  final @Nullable String strayLines;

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
    strayLines = arguments.get(Option.STRAY_LINES);
    String implied = arguments.has(Option.SEP) ? "rsv" : strayLines != null ? "jsonl" : "";
    String read = arguments.get(Option.READ, implied);
    kind = read.isEmpty() ? null : kindNamed(read);
    if (kind != null && !RowReaders.isDelimited(kind) && arguments.has(Option.SEP)) {
      throw Failure.usage(Option.SEP + " does not apply to " + read);
    }
    if (kind != InputKind.JSONL && strayLines != null) {
      throw Failure.usage(Option.STRAY_LINES + " does not apply to " + read);
    }
    skip = arguments.has(Option.SKIP) ? arguments.count(Option.SKIP, 0) : 0;
    comment = arguments.get(Option.COMMENT);
    if (comment != null && comment.isEmpty()) {
      throw Failure.usage(Option.COMMENT + " takes the text that starts a comment, such as '#'");
    }
    String encoding = arguments.get(Option.ENCODING);
    charset = encoding == null ? null : charset(encoding);
    String dialect = arguments.get(Option.DIALECT);
    helm = "helm".equals(dialect);
    floats = loadsFloats(arguments);
  }

  /** Tells whether every number is read as a float. */
  public static boolean loadsFloats(Arguments arguments) {
    String dialect = arguments.get(Option.DIALECT);
    return arguments.has(Option.NUMBERS)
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

  RowReaders rowReaders(InputKind found, InputNotes listener) {
    return new RowReaders(arguments, headers, found, listener);
  }

  /** Tells whether no option changes a file's bytes or its values on their way to a table. */
  boolean takesFilesAsTheyAre() {
    return charset == null && skip == 0 && keepsValues();
  }

  boolean keepsValues() {
    return !floats && !(headers instanceof List<?> names && !names.isEmpty());
  }

  boolean hasHeaderOption() {
    return headers != null;
  }

  /** Tells whether {@code --null} names this value. */
  boolean isMarkedNull(@Nullable Object value) {
    return value != null && arguments.all(Option.NULL).contains(value.toString());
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

  private static InputKind kindNamed(String name) {
    return switch (name) {
      case "tsv" -> InputKind.CSV;
      case "rsv" -> InputKind.WORDS;
      default -> InputKind.valueOf(name.toUpperCase(Locale.ROOT));
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Failure.usage("unknown encoding \"" + name + "\"; try UTF-8, UTF-16LE or windows-1250");
    }
  }
}
