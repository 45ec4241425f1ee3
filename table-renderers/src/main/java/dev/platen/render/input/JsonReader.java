package dev.platen.render.input;

import dev.platen.layout.Table;
import java.io.IOException;
import java.io.Reader;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/**
 * Reads JSON values one after another, which covers both a document and JSON Lines. One thread uses
 * it, and it does not close its source. Its methods throw {@link InputException} for text that is
 * not JSON, or that nests deeper than 1,000.
 *
 * <p>An object becomes a {@code Map} in the order of its keys, of which a repeated one keeps its
 * last value. An array becomes a {@code List}. {@code 3} is a {@code Long} and {@code 3.0} a {@code
 * Double}; a number that those cannot hold is a {@code BigInteger} or a {@code BigDecimal}.
 */
public final class JsonReader {
  private static final int LONGEST_NUMBER = 10_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(LONGEST_NUMBER)
                  .build())
          .build();

  private final JsonParser parser;
  private final JsonValues values;
  private @Nullable JsonToken ahead;
  private int entered;

  private JsonReader(Reader in, boolean keepsZeros, @Nullable Consumer<InputNote> notes) {
    Objects.requireNonNull(in, "in");
    parser = FACTORY.createParser(ObjectReadContext.empty(), in);
    values = new JsonValues(parser, keepsZeros, notes);
  }

  /** Starts to read a text. */
  public static JsonReader open(Reader in) {
    return new JsonReader(in, false, null);
  }

  /**
   * Starts to read a text that is to be shown as it was written. A number such as {@code 3.10} is
   * then a {@code Number} that tables print with its zeros, and that templates take as a float.
   *
   * @param notes is told of each repeated key
   */
  public static JsonReader openAsWritten(Reader in, Consumer<InputNote> notes) {
    return new JsonReader(in, true, Objects.requireNonNull(notes, "notes"));
  }

  static JsonReader openKeepingZeros(Reader in) {
    return new JsonReader(in, true, null);
  }

  /** Tells whether another value follows, in the text or in the array that was entered. */
  public boolean hasNext() throws IOException {
    if (peek() == JsonToken.END_ARRAY) {
      ahead = null;
      entered--;
    }
    return ahead != null;
  }

  /**
   * Returns the next value.
   *
   * @throws NoSuchElementException if there is none
   */
  public @Nullable Object next() throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException("no more JSON values");
    }
    ahead = null;
    try {
      return values.read(entered);
    } catch (JacksonException e) {
      throw explain(e);
    } catch (NumberFormatException | ArithmeticException e) {
      throw exponentOutOfRange();
    }
  }

  /**
   * Takes the objects that come next as the rows of a table, whose header is their keys. It is the
   * table that {@code Table.of} would make of them, in far less time and memory. It ends before a
   * value that is no object, and after the object that takes it past {@code mostColumns}; {@link
   * #hasNext} then tells whether anything is left.
   */
  public Table nextTable(int mostColumns) throws IOException {
    JsonTable table = new JsonTable(parser, values);
    try {
      while (peek() == JsonToken.START_OBJECT && table.columnCount() <= mostColumns) {
        ahead = null;
        table.addObject(values.deeper(entered));
      }
    } catch (JacksonException e) {
      throw explain(e);
    } catch (NumberFormatException | ArithmeticException e) {
      throw exponentOutOfRange();
    }
    return table.build();
  }

  /**
   * Steps into the next value if it is an array, so that its items come one by one. {@link
   * #hasNext} is false once at the array's end, and goes on behind it when asked again.
   *
   * @return whether the next value was an array
   */
  public boolean enterArray() throws IOException {
    boolean array = hasNext() && ahead == JsonToken.START_ARRAY;
    if (array) {
      ahead = null;
      entered = values.deeper(entered);
    }
    return array;
  }

  /** Returns the line that has been reached, counted from 1. */
  public long line() {
    return values.line();
  }

  private @Nullable JsonToken peek() throws IOException {
    try {
      ahead = ahead == null ? parser.nextToken() : ahead;
      return ahead;
    } catch (JacksonException e) {
      throw explain(e);
    }
  }

  private InputException exponentOutOfRange() {
    return values.malformed("the exponent of this number is out of range");
  }

  private IOException explain(JacksonException failure) {
    if (failure instanceof JacksonIOException && failure.getCause() instanceof IOException cause) {
      return cause;
    }
    long line = failure.getLocation() == null ? line() : failure.getLocation().getLineNr();
    String reason = JsonFaults.reason(failure.getOriginalMessage());
    return InputException.of(InputException.Kind.MALFORMED, Math.max(line, 1), reason);
  }
}
