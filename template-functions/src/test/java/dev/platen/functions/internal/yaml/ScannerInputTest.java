package dev.platen.functions.internal.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerInputTest {
  @ParameterizedTest
  @ValueSource(strings = {"k: %s\n", "k: \"%s\"\n", "k: |-\n  %s\n"})
  void readsAScalarThatIsManyBlocksLong(String form) {
    String scalar = "ab😀".repeat(300_000);

    assertEquals(Map.of("k", scalar), QuickReaderTest.inFull(form.replace("%s", scalar)));
  }
}
