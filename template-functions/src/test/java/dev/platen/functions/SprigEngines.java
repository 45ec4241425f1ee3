package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Engines whose clock stands still and whose randomness repeats. */
final class SprigEngines {
  static final Instant NOW = Instant.parse("2024-05-06T07:08:09Z");

  /** Making an RSA key is a search for primes, and from this seed the search is short. */
  private static final long SEED = 335;

  private static final Random RANDOM = new Random();
  private static final Engine ENGINE =
      Engine.builder().with(Sprig.create(options().random(RANDOM).build())).build();

  private SprigEngines() {}

  static PackOptions.Builder options() {
    return PackOptions.builder()
        .clock(Clock.fixed(NOW, ZoneOffset.UTC))
        .allowEnv(Map.of("HOME", "/home/ann"))
        .hostResolver(host -> host.equals("db.example") ? List.of("192.0.2.7") : List.of());
  }

  static Engine engine() {
    RANDOM.setSeed(SEED);
    return ENGINE;
  }

  static String render(String pipeline, Object data) {
    return engine().parse(pipeline.contains("{{") ? pipeline : "{{" + pipeline + "}}").render(data);
  }

  static String render(String pipeline) {
    return render(pipeline, Map.of());
  }

  /** Asserts that a template fails with a message that holds these words. */
  static void assertFails(String words, String pipeline, Object data) {
    String message =
        assertThrows(TemplateException.class, () -> render(pipeline, data), pipeline).getMessage();
    assertTrue(message.lines().findFirst().orElseThrow().contains(words), message);
  }
}
