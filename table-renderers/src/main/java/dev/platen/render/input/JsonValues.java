package dev.platen.render.input;

import dev.platen.render.internal.values.PaddedDouble;
import dev.platen.render.internal.values.Remarks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Makes maps, lists and scalars of a JSON parser's tokens. */
final class JsonValues {
  private static final int DEEPEST = 1000;
  private static final int DIGITS_IN_DOUBLE = 15;

  final boolean keepsZeros;
  private final JsonParser parser;
  private final @Nullable Consumer<InputNote> notes;

  JsonValues(JsonParser parser, boolean keepsZeros, @Nullable Consumer<InputNote> notes) {
    this.parser = parser;
    this.keepsZeros = keepsZeros;
    this.notes = notes;
  }

  /** Returns the value whose first token the parser is at. */
  @Nullable Object read(int depth) throws InputException {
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
      entries.put(key, read(depth));
      if (entries.size() == size) {
        noteRepeated(key);
      }
    }
    return entries;
  }

  private List<@Nullable Object> array(int depth) throws InputException {
    List<@Nullable Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(depth));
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

  int deeper(int depth) throws InputException {
    if (depth == DEEPEST) {
      throw malformed("nesting is past the depth limit of " + DEEPEST);
    }
    return depth + 1;
  }

  void noteRepeated(String key) {
    if (notes != null) {
      notes.accept(InputNote.of(InputNote.Kind.REPEATED_KEY, line(), Remarks.repeated(key)));
    }
  }

  long line() {
    return parser.currentLocation().getLineNr();
  }

  InputException malformed(String reason) {
    return InputException.of(InputException.Kind.MALFORMED, line(), reason);
  }
}
