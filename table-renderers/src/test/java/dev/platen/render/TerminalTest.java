package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Cell;
import dev.platen.layout.Color;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static final Table TABLE =
      Table.builder()
          .row(Cell.of("id").withStyle(Style.of().color(Color.rgb(255, 135, 0))), "one two three")
          .build();

  private final StringBuilder out = new StringBuilder();

  @Test
  void aTableWriterDrawsATableAtEachFlush() throws IOException {
    StringBuilder drawn = new StringBuilder();
    Writer writer = Terminal.to(drawn).tableWriter(Renderers.named("ascii"));
    writer.append("name\tage\nIo").append("\t7\n");
    assertEquals("", drawn.toString());

    writer.flush();
    writer.flush();
    writer.append("city\n東京").close();

    assertEquals(
        """
        +------+-----+
        | name | age |
        +------+-----+
        | Io   |   7 |
        +------+-----+
        +------+
        | city |
        +------+
        | 東京 |
        +------+
        """,
        drawn.toString());
    assertThrows(IOException.class, () -> writer.write("late"));
  }

  @Test
  void tellsOfAFailureThatItsDestinationHides() throws IOException {
    PrintWriter closed = new PrintWriter(Writer.nullWriter());
    Terminal terminal = Terminal.to(Terminal.to(closed));
    assertFalse(terminal.append("a").checkError());

    closed.close();
    assertTrue(terminal.append("b").checkError());
  }

  @Test
  void aPipeGetsNeitherWrappingNorColour() {
    Terminal.to(out).print(TABLE);

    assertEquals("--  -------------\nid  one two three\n--  -------------\n", out.toString());
  }

  @Test
  void aTableFitsTheWidthColoursAndCharset() {
    Terminal.builder(out)
        .width(16)
        .colorDepth(ColorDepth.ANSI_256)
        .charset(StandardCharsets.US_ASCII)
        .build()
        .print(TABLE, Renderers.named("rounded"));

    assertEquals(
        """
        +----+---------+
        | \033[38;5;208mid\033[0m | one two |
        |    | three   |
        +----+---------+
        """,
        out.toString());
  }

  @Test
  void bordersLineUpWhereTheCharsetReplacesText() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Charset latin = StandardCharsets.ISO_8859_1;
    Terminal.builder(new OutputStreamWriter(bytes, latin))
        .interactive(true)
        .charset(latin)
        .build()
        .print(Table.builder().row("東京🚀").row("café").build(), Renderers.named("box"));

    assertEquals("+------+\n| ???  |\n| café |\n+------+\n", bytes.toString(latin));
  }

  @Test
  void aTerminalThatReportsNoWidthHasEighty() {
    assertEquals(
        OptionalInt.of(80), Terminal.builder(out).interactive(true).build().options().width());
  }

  @Test
  void aPipeIsDetectedWhateverTheEnvironmentSays() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder probe =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Probe.class.getName());
    probe
        .environment()
        .putAll(Map.of("COLUMNS", "20", "TERM", "xterm-256color", "FORCE_COLOR", ""));

    try (InputStream answer = probe.start().getInputStream()) {
      assertEquals(
          "false false NONE false", new String(answer.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  static final class Probe {
    private Probe() {}

    public static void main(String[] args) throws IOException {
      Terminal terminal = Terminal.detect();
      terminal.append(terminal.isInteractive() + " " + terminal.width().isPresent() + " ");
      terminal.append(terminal.colorDepth() + " " + Terminal.isInputInteractive()).flush();
    }
  }
}
