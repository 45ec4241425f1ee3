package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An option means the same whatever kind of input holds the rows, and in a stream. */
class SameRowsTest {
  private static final String CSV = "name,qty,kg\nfig,12000,1.5\nquince pie,3,22.25\n";
  private static final List<String> OTHER_KINDS =
      List.of(
          CSV.replace(',', '\t'),
          "[{\"name\":\"fig\",\"qty\":12000,\"kg\":1.5},{\"name\":\"quince pie\",\"qty\":3,\"kg\":22.25}]",
          "{\"name\":\"fig\",\"qty\":12000,\"kg\":1.5}\n{\"name\":\"quince pie\",\"qty\":3,\"kg\":22.25}\n",
          "- {name: fig, qty: 12000, kg: 1.5}\n- {name: quince pie, qty: 3, kg: 22.25}\n");
  private static final List<String> FORMATS =
      List.of(
          "simple",
          "grid",
          "github",
          "orgtbl",
          "vertical",
          "html",
          "csv",
          "jsonl",
          "yaml",
          "table",
          "{{.}}");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-F.2f",
        "-I,d",
        "-Cright",
        "--title=T",
        "--columns=kg,name",
        "-Hqty:Count",
        "--numbers=float",
        "-w22",
        "-w22 --truncate",
        "-F.1f --columns=3,1"
      })
  void flags(String flags) {
    assertSameForEveryKind(flags);
    assertSameForEveryKind(flags + " --sort=qty");
    for (String format : FORMATS) {
      assertEquals(run(CSV, format, flags), run(CSV, format, flags + " --stream"), format);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"numalign: left", "showindex: true", "maxcolwidths: [4]"})
  void optionsFiles(String keyword) throws IOException {
    String flag = "--options=" + Files.writeString(folder.resolve("options.yaml"), keyword);

    assertSameForEveryKind(flag);
    assertSameForEveryKind(flag + " --sort=qty");
    assertSameForEveryKind(flag + " -Hkeys");
  }

  @Test
  void aNumberFormatKeepsTheKeysAsTheHeader() {
    assertEquals("     n\n------\n12,000\n", output("[{\"n\": 12000}]", "-I,d"));
  }

  private static void assertSameForEveryKind(String flags) {
    for (String format : FORMATS) {
      String expected = run(CSV, format, flags);
      for (String input : OTHER_KINDS) {
        assertEquals(expected, run(input, format, flags), () -> format + " " + flags + " " + input);
      }
    }
  }

  private static String run(String input, String format, String flags) {
    return output(input, ("-f" + format + " " + flags).split(" (?=-)", -1));
  }
}
