package dev.platen.render.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The readers of logfmt, of env files, and of JSON among other lines. */
class LineReadersTest {
  private final List<InputNote> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          a=1 msg="say \\"hi\\" \\u00e9" debug ! {a=1, msg=say "hi" é, debug=true}
          url=/p?q=1 e= a=1 a=2               ! {url=/p?q=1, e=, a=1, a_2=2}
          a=1 msg="cut of                     ! {a=1, msg="cut of}
          path="C:\\dir" n=007                ! {path=C:\\dir, n=007}
          at Main.run(Main.java:3)            ! {text=at Main.run(Main.java:3)}
          """)
  void logfmtLosesNothing(String line, String record) throws IOException {
    LogfmtReader reader = LogfmtReader.open(new StringReader("\r\n" + line + "\r\n\r\n"));
    assertEquals(record, reader.next().toString());
    assertFalse(reader.hasNext());
  }

  @Test
  void logfmtNumbersKeepTheirDigits() throws IOException {
    assertEquals(
        Map.of("a", 12L, "b", new BigDecimal("3.10"), "c", "12", "d", "12e4"),
        LogfmtReader.open(new StringReader("a=12 b=3.10 c=\"12\" d=12e4")).next());
  }

  @Test
  void envValuesAreTextAndNeverExpanded() throws IOException {
    String text =
        """
        # note
        PORT=80 # http
        export A = "x\\ty # z"
        B='$A\\n
        more'
        COLOR=#fff
        C="a" and "b"
        PORT=81
        """;
    assertEquals(
        Map.of(
            "PORT",
            "81",
            "A",
            "x\ty # z",
            "B",
            "$A\\n\nmore",
            "COLOR",
            "#fff",
            "C",
            "\"a\" and \"b\""),
        env(text));
    assertEquals(
        "[line 8: the key \"PORT\" comes again, and only its last value is kept]",
        notes.toString());
  }

  @Test
  void anEnvFaultHasItsLine() {
    assertEquals(
        "line 2: expected NAME=value",
        assertThrows(InputException.class, () -> env("A=1\nwhat\n")).getMessage());
    assertEquals(2, assertThrows(InputException.class, () -> env("A=1\nB=\"x\n\n")).line());
  }

  @Test
  void aLineThatIsNotJsonComesAsText() throws IOException {
    JsonLogReader reader =
        JsonLogReader.open(new StringReader("up\n{\"a\":1}\n\n[INFO] x\n{\"a\":\n[2]\n{} {}\n7"));
    List<Object> values = new ArrayList<>();
    while (reader.hasNext()) {
      values.add(reader.next());
    }
    assertEquals(
        List.of("up", Map.of("a", 1L), "[INFO] x", "{\"a\":", List.of(2L), "{} {}", "7"), values);
    assertEquals(8, reader.line());
  }

  @Test
  void jsonAsWrittenKeepsZerosAndNotesRepeatedKeys() throws IOException {
    String text = "{\"a\":0,\"b\":2.0,\n\"a\":3.10}";
    Map<?, ?> object =
        (Map<?, ?>) JsonReader.openAsWritten(new StringReader(text), notes::add).next();
    assertEquals("{a=3.10, b=2.0}", object.toString());
    assertEquals(3.1, ((Number) object.get("a")).doubleValue());
    assertEquals(2, notes.get(0).line());
  }

  private Map<String, String> env(String text) throws IOException {
    return EnvReader.read(new StringReader(text), notes::add);
  }
}
