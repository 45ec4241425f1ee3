package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A template with the output, or the phase of the failure, that the original gave for it. */
record ConformanceCase(
    String id,
    String dialect,
    String template,
    Object data,
    Map<?, ?> options,
    String want,
    String error) {
  private static final JsonFactory JSON = new JsonFactory();
  private static final String FORCE = "dev.platen.template.force";

  /** These make keys or hash passwords, which is too slow to do three times. */
  private static final Pattern SLOW = Pattern.compile("gen[A-Z]|bcrypt|htpasswd|derivePassword");

  static List<ConformanceCase> load(String file) throws IOException {
    var cases = new ArrayList<ConformanceCase>();
    try (JsonParser parser =
        JSON.createParser(
            ObjectReadContext.empty(),
            ConformanceCase.class.getResourceAsStream("/conformance/" + file))) {
      while (parser.nextToken() != null) {
        var line = (Map<?, ?>) value(parser);
        Map<?, ?> options = line.get("options") instanceof Map<?, ?> given ? given : Map.of();
        cases.add(
            new ConformanceCase(
                (String) line.get("id"),
                (String) line.get("dialect"),
                (String) line.get("template"),
                line.get("data"),
                options,
                (String) line.get("want"),
                (String) line.get("error")));
      }
    }
    return cases;
  }

  /** Checks the answer, and that a hot or a deep template gives the same one, errors included. */
  void check(Engine engine) {
    String plain = checkOnce(engine);
    if (SLOW.matcher(template).find()) {
      return;
    }
    for (String way : List.of("fused", "planned")) {
      System.setProperty(FORCE, way);
      try {
        assertEquals(plain, checkOnce(engine), id + " " + way);
      } finally {
        System.clearProperty(FORCE);
      }
    }
  }

  /** Returns the error's message, if one is wanted. */
  private String checkOnce(Engine engine) {
    if (error == null) {
      assertEquals(want, engine.parse(template).render(copy(data)), id + " " + template);
      return "";
    }
    var failure =
        assertThrows(
            TemplateException.class,
            () -> engine.parse(template).render(copy(data)),
            id + " " + template);
    assertEquals(
        error,
        failure.phase() == TemplateException.Phase.PARSE ? "parse" : "exec",
        id + " " + failure.getMessage());
    return failure.getMessage();
  }

  // Functions such as set change the data.
  private static Object copy(Object value) {
    if (value instanceof Map<?, ?> map) {
      var entries = new LinkedHashMap<Object, Object>();
      map.forEach((key, entry) -> entries.put(key, copy(entry)));
      return entries;
    }
    return value instanceof List<?> list
        ? new ArrayList<>(list.stream().map(ConformanceCase::copy).toList())
        : value;
  }

  private static Object value(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        var entries = new LinkedHashMap<String, Object>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          entries.put(key, value(parser));
        }
        yield entries;
      }
      case START_ARRAY -> {
        var items = new ArrayList<Object>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getString();
      default -> null;
    };
  }
}
