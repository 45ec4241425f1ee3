package dev.platen.functions.internal.yaml;

import dev.platen.functions.internal.yaml.DocumentTexts.Piece;
import dev.platen.functions.internal.yaml.YamlDocuments.Schema;
import dev.platen.render.input.InputNote;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;

/**
 * Reads YAML documents by a 1.2 parser. One that it refuses goes to the 1.1 parser, which takes
 * some things that files hold, such as {@code *alias: value}. Scalars mean the same in both.
 */
public final class DataDocuments implements Iterator<@Nullable Object> {
  private final DocumentTexts texts;
  private final ScalarValues scalars;
  private final Consumer<InputNote> listener;
  private Iterator<@Nullable Object> parsed = Collections.emptyIterator();

  /** Starts to read. With {@code keepsZeros}, a number such as 3.10 keeps its digits. */
  public DataDocuments(Reader source, boolean keepsZeros, Consumer<InputNote> listener) {
    this.texts = new DocumentTexts(source);
    this.scalars = new ScalarValues(Schema.CORE, false, keepsZeros);
    this.listener = listener;
  }

  @Override
  public boolean hasNext() {
    try {
      while (!parsed.hasNext()) {
        Piece piece = texts.next();
        if (piece == null) {
          return false;
        }
        parsed = parse(piece).iterator();
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException("no more YAML documents");
    }
    return parsed.next();
  }

  private List<@Nullable Object> parse(Piece piece) {
    List<InputNote> notes = new ArrayList<>();
    List<@Nullable Object> documents;
    try {
      documents = byNewRules(piece, notes);
    } catch (YamlException refusal) {
      notes.clear();
      documents = byOldRules(piece, notes, refusal);
    }
    notes.forEach(listener);
    return documents;
  }

  private List<@Nullable Object> byNewRules(Piece piece, List<InputNote> notes) {
    Parser parser = new NoteTaker(new EngineEvents(piece), piece.linesAbove(), notes);
    List<@Nullable Object> documents = new ArrayList<>();
    parser.getEvent();
    while (parser.checkEvent(Event.ID.DocumentStart)) {
      documents.add(new Document(parser, Schema.CORE, scalars, size -> {}).read());
    }
    return documents;
  }

  /** Of two refusals, the later one names the real fault. */
  private List<@Nullable Object> byOldRules(
      Piece piece, List<InputNote> notes, YamlException refusal) {
    List<@Nullable Object> documents = new ArrayList<>();
    try {
      new YamlDocuments(
              new StringReader(piece.text()),
              scalars,
              parser -> new NoteTaker(parser, piece.linesAbove(), notes))
          .forEachRemaining(documents::add);
      return documents;
    } catch (YamlException second) {
      YamlException fault = refusal.line() > second.line() ? refusal : second;
      throw new YamlException(piece.linesAbove() + fault.line(), fault.column(), fault.reason());
    }
  }
}
