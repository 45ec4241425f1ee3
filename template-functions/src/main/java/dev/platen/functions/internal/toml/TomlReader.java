package dev.platen.functions.internal.toml;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.dataformat.toml.TomlFactory;
import tools.jackson.dataformat.toml.TomlReadFeature;

/** Reads TOML into plain values. Only this class needs Jackson's optional TOML module. */
public final class TomlReader {
  private static final int MAX_DEPTH = 1000;
  private static final TomlFactory FACTORY = TomlFactory.builder().build();

  /** The parser takes its features from here, and not from its factory. */
  private static final ObjectReadContext WITH_TIMES =
      new ObjectReadContext.Base() {
        @Override
        public int getFormatReadFeatures(int defaults) {
          return defaults | TomlReadFeature.PARSE_JAVA_TIME.getMask();
        }
      };

  private final LongFunction<Number> integers;

  private TomlReader(LongFunction<Number> integers) {
    this.integers = integers;
  }

  /** Returns the document's table. Dates and times without an offset count as UTC. */
  public static Map<String, Object> read(String text, LongFunction<Number> integers) {
    try (JsonParser parser = FACTORY.createParser(WITH_TIMES, text)) {
      parser.nextToken();
      return new TomlReader(integers).table(parser, 1);
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String place = at == null || at.getLineNr() < 1 ? "" : "line " + at.getLineNr() + ": ";
      throw new TomlException(place + e.getOriginalMessage(), e);
    } catch (DateTimeException e) {
      throw new TomlException(e.getMessage(), e);
    }
  }

  private Map<String, Object> table(JsonParser parser, int depth) {
    Map<String, Object> entries = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      entries.put(key, value(parser, depth));
    }
    return entries;
  }

  private List<Object> array(JsonParser parser, int depth) {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(parser, depth));
    }
    return items;
  }

  private Object value(JsonParser parser, int depth) {
    if (depth > MAX_DEPTH) {
      throw new TomlException("nesting is past the depth limit of " + MAX_DEPTH, null);
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> table(parser, depth + 1);
      case START_ARRAY -> array(parser, depth + 1);
      case VALUE_NUMBER_INT -> integers.apply(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> parser.getNumberValue().doubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_EMBEDDED_OBJECT -> time(parser.getEmbeddedObject());
      default -> parser.getString();
    };
  }

  private static Object time(Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay(ZoneOffset.UTC);
    }
    if (value instanceof LocalTime time) {
      return time.atDate(LocalDate.of(0, 1, 1)).atZone(ZoneOffset.UTC);
    }
    return value instanceof LocalDateTime local
        ? local.atZone(ZoneOffset.UTC)
        : ((OffsetDateTime) value).toZonedDateTime();
  }
}
