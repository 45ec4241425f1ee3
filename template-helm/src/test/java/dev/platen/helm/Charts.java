package dev.platen.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** Makes small charts for tests. */
final class Charts {
  static final String METADATA = "apiVersion: v2\nname: c\nversion: 1.0.0\n";

  private Charts() {}

  static Chart of(Map<String, String> texts) {
    var files = new HashMap<String, byte[]>(Map.of("Chart.yaml", METADATA.getBytes(UTF_8)));
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    return Chart.of(files);
  }

  static Chart withTemplate(String text) {
    return of(Map.of("templates/a.yaml", text));
  }

  static ChartException assertFails(ChartException.Kind kind, String words, Executable action) {
    ChartException failure = assertThrows(ChartException.class, action);
    assertEquals(kind, failure.kind(), failure.getMessage());
    assertTrue(failure.getMessage().contains(words), failure.getMessage());
    return failure;
  }
}
