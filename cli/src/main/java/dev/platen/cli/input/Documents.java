package dev.platen.cli.input;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
import dev.platen.cli.input.Pace.Eagerness;
import dev.platen.functions.TomlReader;
import dev.platen.functions.YamlReader;
import dev.platen.render.input.EnvReader;
import dev.platen.render.input.InputKind;
import dev.platen.render.input.JsonLogReader;
import dev.platen.render.input.LogfmtReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of input that is not rows, such as JSON or YAML, all together or one record at a time.
 */
final class Documents {
  private final Reader text;
  private final InputKind kind;
  private final Reading reading;
  private final InputNotes notes;

  Documents(Reader text, InputKind kind, Reading reading, InputNotes notes) {
    this.notes = notes;
    this.text = text;
    this.kind = kind;
    this.reading = reading;
  }

  /** Returns the one value, or a list of several. JSON Lines are always a list. */
  Data all() throws IOException {
    return whole(flow(Eagerness.NONE));
  }

  /** Returns the same data for a drawn table, with JSON objects as rows if they all are such. */
  Data allToDraw() throws IOException {
    boolean isJson = kind == InputKind.JSON || kind == InputKind.JSONL;
    if (!isJson
        || reading.strayLines != null
        || !reading.keepsValues()
        || reading.hasHeaderOption()) {
      return all();
    }
    JsonInput json = new JsonInput(text, kind, reading, notes);
    return json.isList() ? json.rowsOrItems() : whole(oneOrSeveral(json, Eagerness.NONE));
  }

  private static Data whole(Flow flow) {
    if (flow instanceof Flow.Whole whole) {
      return whole.data();
    }
    List<@Nullable Object> all = new ArrayList<>();
    for (Iterator<?> items = ((Flow.Items) flow).items(); items.hasNext(); ) {
      all.add(items.next());
    }
    return new Data.Items(all);
  }

  /**
   * Returns the items of a list, or several values, or else the one value whole.
   *
   * @param eager which first values count as items before a second is seen
   */
  Flow flow(Eagerness eager) throws IOException {
    return switch (kind) {
      case YAML -> yaml(eager);
      case TOML -> new Flow.Whole(Data.of(reading.numbers(TomlReader.read(text))));
      case ENV -> new Flow.Whole(Data.of(withNulls(EnvReader.read(text, notes))));
      case LOGFMT -> logfmt();
      default -> reading.strayLines == null ? json(eager) : jsonAmongOtherLines();
    };
  }

  private Flow logfmt() {
    LogfmtReader lines = LogfmtReader.open(text);
    return new Flow.Items(
        new Cursor<@Nullable Object>() {
          @Override
          protected boolean advance() throws IOException {
            return lines.hasNext() && found(reading.numbers(withNulls(lines.next())));
          }
        });
  }

  private Map<String, @Nullable Object> withNulls(Map<String, ?> values) {
    Map<String, @Nullable Object> marked = new LinkedHashMap<>();
    for (Map.Entry<String, ?> entry : values.entrySet()) {
      marked.put(entry.getKey(), reading.isMarkedNull(entry.getValue()) ? null : entry.getValue());
    }
    return marked;
  }

  private Flow jsonAmongOtherLines() {
    JsonLogReader lines = JsonLogReader.open(text);
    return new Flow.Items(
        new Cursor<@Nullable Object>() {
          private boolean skippedSome;
          private boolean foundSome;

          @Override
          protected boolean advance() throws IOException {
            while (lines.hasNext()) {
              Object value = lines.next();
              if (!(value instanceof String line)) {
                foundSome = true;
                return found(reading.numbers(value));
              }
              if ("keep".equals(reading.strayLines)) {
                return found(new LinkedHashMap<>(Map.of("text", line)));
              }
              skippedSome = true;
            }
            if (skippedSome && !foundSome) {
              reading.notes().add("--stray-lines skip found no line of JSON, so nothing is left");
            }
            return false;
          }
        });
  }

  private Flow json(Eagerness eager) throws IOException {
    JsonInput json = new JsonInput(text, kind, reading, notes);
    return json.isList() || eager == Eagerness.ALL
        ? new Flow.Items(json)
        : oneOrSeveral(json, eager);
  }

  /** Empty documents, such as the one after a last {@code ---}, do not count. */
  private Flow yaml(Eagerness eager) throws IOException {
    YamlReader yaml =
        reading.helm ? YamlReader.openAsHelmExact(text) : YamlReader.openAsWritten(text, notes);
    return oneOrSeveral(
        new Cursor<@Nullable Object>() {
          @Override
          protected boolean advance() throws IOException {
            Object document = null;
            while (document == null && yaml.hasNext()) {
              document = yaml.next();
            }
            return document != null && found(reading.numbers(document));
          }
        },
        eager);
  }

  /** A list is never taken eagerly: if nothing follows it, its own items are the records. */
  private static Flow oneOrSeveral(Iterator<@Nullable Object> values, Eagerness eager) {
    if (!values.hasNext()) {
      return new Flow.Whole(Data.NOTHING);
    }
    Object first = values.next();
    boolean isItem =
        first instanceof Map
            ? eager != Eagerness.NONE
            : eager == Eagerness.ALL && !(first instanceof List);
    if (!isItem && !values.hasNext()) {
      return new Flow.Whole(Data.of(first));
    }
    return new Flow.Items(Cursor.startingWith(first, values));
  }
}
