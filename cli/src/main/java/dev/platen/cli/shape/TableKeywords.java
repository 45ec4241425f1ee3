package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.input.Reading;
import dev.platen.cli.input.Source;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.layout.Layout;
import dev.platen.layout.Table;
import dev.platen.render.Tabulate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** python-tabulate's keyword arguments: those of {@code --options}, under those of the flags. */
public final class TableKeywords {
  static final TableKeywords NONE = new TableKeywords(Arguments.parse(new String[0]));

  private static final String HEADERS = "headers";

  private final Map<String, @Nullable Object> keywords = new HashMap<>();
  private final NumberFormats formats;

  public TableKeywords(Arguments arguments) {
    formats = new NumberFormats(arguments);
    for (String file : arguments.all(Option.OPTIONS)) {
      load(file);
    }
    String headers = arguments.has(Option.HEADER) ? "firstrow" : arguments.get(Option.HEADERS);
    if (headers != null) {
      keywords.put(HEADERS, parseHeaders(headers));
    }
    put(Option.FLOAT, "floatfmt", formats.general(Option.FLOAT));
    put(Option.INT, "intfmt", formats.general(Option.INT));
    String aligns = arguments.get(Option.COLALIGN);
    put(
        Option.COLALIGN,
        "colalign",
        aligns == null ? null : List.of(aligns.strip().split("[\\s,]+", -1)));
  }

  /** Returns {@code firstrow}, {@code keys}, a list of names, a map of titles, or null. */
  public @Nullable Object headers() {
    return keywords.get(HEADERS);
  }

  public String format() {
    return String.valueOf(Objects.requireNonNullElse(keywords.get("tablefmt"), "simple"));
  }

  NumberFormats formats() {
    return formats;
  }

  /** Returns a number as a cell would show it. */
  String text(Number number) {
    Map<String, @Nullable Object> given = new HashMap<>(keywords);
    given.keySet().retainAll(List.of("floatfmt", "intfmt"));
    Layout cell = Layout.builder().build(Tabulate.table(number, given));
    return cell.rows().get(0).cells().get(0).text();
  }

  boolean showsIndex() {
    Object index = keywords.get("showindex");
    return index != null && !List.of("false", "never", "default").contains(index.toString());
  }

  /** Returns the table that the keywords make of the data, with these in place of the headers. */
  Table apply(@Nullable Object data, @Nullable Object headers) {
    Map<String, @Nullable Object> given = new HashMap<>(keywords);
    given.remove(HEADERS);
    if (headers != null) {
      given.put(HEADERS, headers);
      return Tabulate.table(data, given);
    }
    // As a table, objects keep their keys for a header, which python-tabulate would leave out.
    Table table = data instanceof Table ready ? ready : Table.of(data);
    return given.isEmpty() ? table : Tabulate.table(table, given);
  }

  private void put(Option option, String keyword, @Nullable Object value) {
    if (value != null) {
      String fault = fault(keyword, value);
      if (fault != null) {
        throw Failure.usage(
            fault.startsWith(keyword)
                ? option + fault.substring(keyword.length())
                : option + ": " + fault);
      }
      keywords.put(keyword, value);
    }
  }

  private void load(String file) {
    Reading plain = new Reading(Arguments.parse(new String[0]), null, Notes.none());
    Data data;
    try (Source source = new Source(file, InputStream.nullInputStream(), plain)) {
      data = source.readAll();
    } catch (IOException | UncheckedIOException e) {
      throw Failure.of(file, e);
    }
    if (data instanceof Data.OneObject object) {
      for (Map.Entry<?, ?> entry : object.entries().entrySet()) {
        String fault = fault(String.valueOf(entry.getKey()), entry.getValue());
        if (fault != null) {
          throw Failure.usage(file + ": " + fault);
        }
        keywords.put(String.valueOf(entry.getKey()), entry.getValue());
      }
    } else if (!(data instanceof Data.Nothing)) {
      throw Failure.usage(
          file + ": expected one JSON or YAML object, such as {\"floatfmt\": \".2f\"}");
    }
  }

  /** Tries a keyword on an empty table, so that a mistake shows before any input is read. */
  private static @Nullable String fault(String keyword, @Nullable Object value) {
    try {
      if (!(keyword.equals("showindex") || keyword.equals("disable_numparse"))
          || !(value instanceof List)) {
        Tabulate.table(List.of(), Collections.singletonMap(keyword, value));
      }
      return null;
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  private static Object parseHeaders(String spec) {
    if (spec.equals("firstrow") || spec.equals("keys")) {
      return spec;
    }
    List<String> names = new ArrayList<>();
    Map<String, String> titles = new HashMap<>();
    for (String item :
        spec.equals("none") || spec.isEmpty() ? new String[0] : spec.split(",", -1)) {
      int colon = item.indexOf(':');
      if (colon > 0) {
        titles.put(item.substring(0, colon).strip(), item.substring(colon + 1).strip());
      }
      names.add(item.strip());
    }
    return titles.isEmpty() ? names : titles;
  }
}
