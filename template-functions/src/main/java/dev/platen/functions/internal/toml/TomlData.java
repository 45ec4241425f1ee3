package dev.platen.functions.internal.toml;

import dev.platen.render.input.InputException;
import dev.platen.render.internal.values.PaddedDouble;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.dataformat.toml.TomlFactory;

/** Reads TOML as data to be shown: unlike Helm's reader, it changes no digit and no time. */
public final class TomlData {
  private static final int MAX_DEPTH = 500;
  private static final TomlFactory FACTORY = TomlFactory.builder().build();

  private TomlData() {}

  public static Map<String, Object> read(String text) throws InputException {
    // The parser takes neither a byte-order mark nor a lone CR.
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    String bare = lines.startsWith("\ufeff") ? lines.substring(1) : lines;
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), bare)) {
      parser.nextToken();
      return table(parser, 1);
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String reason = e.getOriginalMessage().replaceAll(",? from `[^`]*`", "");
      throw malformed(
          at == null ? 1 : Math.max(1, at.getLineNr()),
          Character.toLowerCase(reason.charAt(0)) + reason.substring(1));
    }
  }

  private static Map<String, Object> table(JsonParser parser, int depth) throws InputException {
    Map<String, Object> entries = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      entries.put(key, value(parser, depth));
    }
    return entries;
  }

  private static List<Object> array(JsonParser parser, int depth) throws InputException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(parser, depth));
    }
    return items;
  }

  private static Object value(JsonParser parser, int depth) throws InputException {
    if (depth > MAX_DEPTH) {
      throw malformed(1, "nesting is past the depth limit of " + MAX_DEPTH);
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> table(parser, depth + 1);
      case START_ARRAY -> array(parser, depth + 1);
      case VALUE_NUMBER_INT -> integer(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> real(parser.getNumberValue());
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getString();
    };
  }

  private static Number integer(BigInteger whole) {
    return whole.bitLength() < Long.SIZE ? Long.valueOf(whole.longValue()) : whole;
  }

  private static Number real(Number number) {
    double binary = number.doubleValue();
    if (number instanceof BigDecimal exact
        && (Double.isInfinite(binary) || BigDecimal.valueOf(binary).compareTo(exact) != 0)) {
      return exact;
    }
    return PaddedDouble.keepingZeros(binary, number.toString());
  }

  private static InputException malformed(int line, String reason) {
    return InputException.of(InputException.Kind.MALFORMED, line, reason);
  }
}
