package dev.platen.functions.internal.yaml;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML documents, one at a time, into maps with string keys in the file's order, lists and
 * scalars. No tag ever names a class. Timestamps stay text.
 */
public final class YamlDocuments implements Iterator<@Nullable Object> {
  /** What unquoted scalars mean. */
  public enum Schema {
    /** YAML 1.2: {@code no} and {@code 007} are text, and keys stay as they are written. */
    CORE,
    /** YAML 1.1 as Helm loads it: {@code no} is false, as a key too, and {@code 017} is 15. */
    HELM
  }

  private final StreamReader stream;
  private final Parser parser;
  private final Schema schema;
  private final ScalarValues scalars;
  private final LongConsumer sizeCheck;

  /**
   * Starts to read.
   *
   * @param floats whether every number becomes a {@code Double}
   * @param sizeCheck is told how many values a document has so far, and may throw
   */
  public YamlDocuments(Reader source, Schema schema, boolean floats, LongConsumer sizeCheck) {
    this(source, schema, new ScalarValues(schema, floats, false), sizeCheck, null);
  }

  /** Starts to read by the core schema, with the parser's events passed through a filter. */
  YamlDocuments(Reader source, ScalarValues scalars, UnaryOperator<Parser> filter) {
    this(source, Schema.CORE, scalars, size -> {}, filter);
  }

  private YamlDocuments(
      Reader source,
      Schema schema,
      ScalarValues scalars,
      LongConsumer sizeCheck,
      @Nullable UnaryOperator<Parser> filter) {
    this.sizeCheck = sizeCheck;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.stream = new ScannerInput(source);
    Parser events = new ParserImpl(stream, options);
    this.parser = filter == null ? events : filter.apply(events);
    this.schema = schema;
    this.scalars = scalars;
  }

  @Override
  public boolean hasNext() {
    try {
      if (parser.checkEvent(Event.ID.StreamStart)) {
        parser.getEvent();
      }
      return parser.checkEvent(Event.ID.DocumentStart);
    } catch (YAMLException | NumberFormatException e) {
      throw explain(e);
    }
  }

  @Override
  public @Nullable Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    try {
      return new Document(parser, schema, scalars, sizeCheck).read();
    } catch (YAMLException | NumberFormatException e) {
      throw explain(e);
    }
  }

  static YamlException fault(Event event, String reason) {
    return fault(event.getStartMark(), reason);
  }

  private static YamlException fault(Mark mark, String reason) {
    return new YamlException(mark.getLine() + 1, mark.getColumn() + 1, reason);
  }

  private RuntimeException explain(RuntimeException failure) {
    if (failure.getCause() instanceof IOException cause) {
      return new UncheckedIOException(cause);
    }
    if (failure instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      return fault(marked.getProblemMark(), marked.getProblem() + context(marked));
    }
    if (failure instanceof ReaderException unreadable) {
      // The character is found while reading ahead, so only a lower bound of its place is known.
      String character = String.format(Locale.ROOT, "U+%04X", unreadable.getCodePoint());
      return fault(
          stream.getMark(),
          "the character " + character + ", here or further on, is not allowed in YAML");
    }
    if (failure instanceof NumberFormatException) {
      return fault(stream.getMark(), "a number or an escape is out of range");
    }
    return fault(stream.getMark(), String.valueOf(failure.getMessage()));
  }

  private static String context(MarkedYAMLException failure) {
    Mark start = failure.getContextMark();
    return failure.getContext() == null || start == null
        ? ""
        : " (" + failure.getContext() + " from line " + (start.getLine() + 1) + ")";
  }
}
