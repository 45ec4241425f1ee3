package dev.platen.render.input;

import dev.platen.render.internal.values.PaddedDouble;
import dev.platen.render.internal.values.Remarks;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private static final int DEEPEST = 1000;
  private static final int DIGITS_IN_DOUBLE = 15;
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
  private final boolean keepsZeros;
  private final @Nullable Consumer<InputNote> notes;
  private @Nullable JsonToken ahead;
  private int entered;

  private JsonReader(Reader in, boolean keepsZeros, @Nullable Consumer<InputNote> notes) {
    Objects.requireNonNull(in, "in");
    this.keepsZeros = keepsZeros;
    this.notes = notes;
    parser = FACTORY.createParser(ObjectReadContext.empty(), in);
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
    if (ahead == null) {
      try {
        ahead = parser.nextToken();
      } catch (JacksonException e) {
        throw explain(e);
      }
    }
    if (ahead == JsonToken.END_ARRAY) {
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
      return value(entered);
    } catch (JacksonException e) {
      throw explain(e);
    } catch (NumberFormatException | ArithmeticException e) {
      throw malformed("the exponent of this number is out of range");
    }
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
      entered = deeper(entered);
    }
    return array;
  }

  /** Returns the line that has been reached, counted from 1. */
  public long line() {
    return parser.currentLocation().getLineNr();
  }

  private @Nullable Object value(int depth) throws InputException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(deeper(depth));
      case START_ARRAY -> array(deeper(depth));
      case VALUE_NUMBER_INT -> integer();
      case VALUE_NUMBER_FLOAT -> real(parser.getString());
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NULL -> null;
      default -> parser.getString();
    };
  }

  private Map<String, @Nullable Object> object(int depth) throws InputException {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      int size = entries.size();
      entries.put(key, value(depth));
      if (entries.size() == size && notes != null) {
        notes.accept(InputNote.of(InputNote.Kind.REPEATED_KEY, line(), Remarks.repeated(key)));
      }
    }
    return entries;
  }

  private List<@Nullable Object> array(int depth) throws InputException {
    List<@Nullable Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth));
    }
    return items;
  }

  private Number integer() {
    return parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
        ? parser.getBigIntegerValue()
        : Long.valueOf(parser.getLongValue());
  }

  private Number real(String text) {
    return keepsZeros ? PaddedDouble.keepingZeros(decimal(text), text) : decimal(text);
  }

  private static Number decimal(String text) {
    double binary = Double.parseDouble(text);
    if (text.length() <= DIGITS_IN_DOUBLE && Double.isFinite(binary) && binary != 0) {
      return binary;
    }
    BigDecimal exact = new BigDecimal(text);
    int digits = exact.stripTrailingZeros().precision();
    // Doubles lie closer below a power of two, so its shortest digits may be those rounded up.
    boolean powerOfTwo = Math.abs(binary) == Math.scalb(1.0, Math.getExponent(binary));
    boolean fits =
        Double.isFinite(binary)
            && digits <= DIGITS_IN_DOUBLE + 2
            && (roundsTo(binary, exact, digits, RoundingMode.HALF_EVEN)
                || (powerOfTwo
                    && digits > DIGITS_IN_DOUBLE
                    && roundsTo(binary, exact, digits, RoundingMode.UP)));
    return fits ? Double.valueOf(binary) : exact;
  }

  private static boolean roundsTo(double binary, BigDecimal exact, int digits, RoundingMode mode) {
    return new BigDecimal(binary).round(new MathContext(digits, mode)).compareTo(exact) == 0;
  }

  private int deeper(int depth) throws InputException {
    if (depth == DEEPEST) {
      throw malformed("nesting is past the depth limit of " + DEEPEST);
    }
    return depth + 1;
  }

  private IOException explain(JacksonException failure) {
    if (failure instanceof JacksonIOException && failure.getCause() instanceof IOException cause) {
      return cause;
    }
    long line = failure.getLocation() == null ? line() : failure.getLocation().getLineNr();
    String reason = JsonFaults.reason(failure.getOriginalMessage());
    return InputException.of(InputException.Kind.MALFORMED, Math.max(line, 1), reason);
  }

  private InputException malformed(String reason) {
    return InputException.of(InputException.Kind.MALFORMED, line(), reason);
  }
}
