package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command's quick ways for long input must print what its general ways do. */
class LongInputTest {
  @TempDir Path folder;

  @Test
  void aLongFilePrintsAsItsTextInAPipeDoes() throws IOException {
    String text = "n,note\n" + ("1.5," + "x".repeat(2000) + "\n").repeat(4300) + "22,café\n";
    Path file = Files.writeString(folder.resolve("long.csv"), text);
    Path western = Files.writeString(folder.resolve("western.csv"), text, ISO_8859_1);

    for (String format : new String[] {"-fplain", "-fjsonl"}) {
      int piped = output(text, format).hashCode();
      assertEquals(piped, output("", format, file.toString()).hashCode());
      assertEquals(piped, output("", format, western.toString()).hashCode());
    }
  }

  /** {@code -e .} changes nothing, but makes a map of each object. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"a\":1,\"b\":{\"c\":[2]}},{\"b\":null,\"d\":\"x\",\"a\":2.50}]",
        "[{\"a\":null},{\"b\":1},\"---\",{\"a\":2}]",
        "[{\"a\":1},[2,3]]",
        "[{},{}]",
        "[]",
        "{\"a\":1}\n{}\n{\"a\":3}\n"
      })
  void objectsMakeTheSameTableEitherWay(String json) {
    for (String format : new String[] {"-fgrid", "-fgithub", "-w20"}) {
      assertEquals(Outcome.of(json, format, "-e", "."), Outcome.of(json, format));
    }
  }

  @Test
  void objectsWithVeryManyKeysKeepThemAll() {
    StringBuilder json = new StringBuilder();
    for (int key = 0; key < 120; key++) {
      json.append("{\"k")
          .append(key)
          .append("\":")
          .append(key % 2 == 0 ? "null" : key)
          .append("}\n");
    }
    assertEquals(output(json.toString(), "-e", "."), output(json.toString()));
  }
}
