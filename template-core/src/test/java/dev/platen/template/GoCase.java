package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A template with the answer that Go gave. */
public record GoCase(Map<String, Object> fields) {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_LONG_FOR_INTS).build();
  private static final Pattern LINE = Pattern.compile("^template: [^:]*(:\\d+:)");

  @SuppressWarnings("unchecked")
  public static List<GoCase> in(Path folder) throws IOException {
    var cases = new ArrayList<GoCase>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        Files.readAllLines(file)
            .forEach(line -> cases.add(new GoCase(JSON.readValue(line, Map.class))));
      }
    }
    return cases;
  }

  public void check(Engine.Builder builder) {
    Engine engine = configure(builder);
    String source = (String) fields.get("template");
    if (fields.containsKey("want")) {
      assertEquals(
          fields.get("want"), engine.parse(source).render(fields.get("data")), this + " " + source);
      return;
    }
    var failure =
        assertThrows(
            TemplateException.class,
            () -> engine.parse(source).render(fields.get("data")),
            this + " " + source);
    var phase =
        fields.get("error").equals("parse")
            ? TemplateException.Phase.PARSE
            : TemplateException.Phase.RUN;
    assertEquals(phase, failure.phase(), this + " " + failure.getMessage());
    Matcher line = LINE.matcher((String) fields.getOrDefault("message", ""));
    if (phase == TemplateException.Phase.RUN && line.find()) {
      assertTrue(failure.getMessage().contains(line.group(1)), this + " " + failure.getMessage());
    }
  }

  Engine configure(Engine.Builder builder) {
    Map<?, ?> options = (Map<?, ?>) fields.getOrDefault("options", Map.of());
    if (options.get("missingkey") instanceof String mode && !mode.equals("invalid")) {
      builder.missingKey(MissingKey.valueOf(mode.toUpperCase(Locale.ROOT)));
    }
    if (options.get("delims") instanceof List<?> pair) {
      builder.delimiters((String) pair.get(0), (String) pair.get(1));
    }
    return builder.build();
  }

  @Override
  public String toString() {
    return (String) fields.get("id");
  }
}
