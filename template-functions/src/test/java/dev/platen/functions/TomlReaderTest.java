package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.render.input.InputException;
import dev.platen.template.Engine;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TomlReaderTest {
  @Test
  void tablesAndArraysBecomeMapsAndLists() throws IOException {
    assertEquals(
        Map.of("a", Map.of("b", 16L), "t", List.of(Map.of("x", true), Map.of("x", 1.5))),
        read("\ufeffa.b = 0x10\r[[t]]\r\nx = true\n[[t]]\nx = 1.5"));
  }

  @Test
  void numbersKeepTheirDigits() throws IOException {
    assertEquals(
        "{a=3.10, b=0.12345678901234567890123, c=Infinity, d=100.0}",
        read("a = 3.10\nb = 0.12345678901234567890123\nc = inf\nd = 100.0").toString());
    assertEquals(BigInteger.TEN.pow(20), read("a = 1" + "0".repeat(20)).get("a"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1979-05-27T07:32:00Z           | 1979-05-27T07:32:00Z
          1979-05-27T00:32:00.5-07:00    | 1979-05-27T00:32:00.5-07:00
          1979-05-27T07:32:00            | 1979-05-27T07:32:00Z
          1979-05-27                     | 1979-05-27T00:00:00Z
          07:32:00                       | 0000-01-01T07:32:00Z
          """)
  void aTimeStaysTextHereAndIsGosTimeInFromToml(String time, String inGo) throws IOException {
    assertEquals(time, read("t = " + time).get("t"));
    String template = "{{(fromToml .).t.Format \"2006-01-02T15:04:05.999Z07:00\"}}";
    assertEquals(
        inGo, Engine.builder().with(Dialect.HELM).build().parse(template).render("t = " + time));
  }

  @Test
  void aFaultHasItsLine() {
    assertEquals(3, assertThrows(InputException.class, () -> read("a = 1\n\nb = what\n")).line());
    assertThrows(InputException.class, () -> read("a = " + "[".repeat(100_000)));
    assertThrows(InputException.class, () -> read("a.".repeat(2000) + "a = 1"));
  }

  private static Map<String, Object> read(String text) throws IOException {
    return TomlReader.read(new StringReader(text));
  }
}
