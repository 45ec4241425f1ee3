package dev.platen.functions.internal.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerInputTest {
  @Test
  void passesOverATabInABlankLineButKeepsOneInText() {
    assertEquals(
        Map.of("a", "x", "b", "y\n\t\nz\n"),
        QuickReaderTest.inFull("a: x\n  \t\nb: |\n  y\n  \t\n  z\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"k: %s\n", "k: \"%s\"\n", "k: |-\n  %s\n"})
  void readsAScalarThatIsManyBlocksLong(String form) {
    String scalar = "ab😀".repeat(300_000);

    assertEquals(Map.of("k", scalar), QuickReaderTest.inFull(form.replace("%s", scalar)));
  }
}
