package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.render.input.JsonReader;
import dev.platen.render.input.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How the command's flags reach the readers, and the readers' notes reach the user. */
class ReadersTest {
  static List<Map<?, ?>> cases() throws IOException {
    List<Map<?, ?>> cases = new ArrayList<>();
    try (Reader in =
        TextInput.reader(ReadersTest.class.getResourceAsStream("/conformance/input.jsonl"))) {
      for (JsonReader json = JsonReader.open(in); json.hasNext(); ) {
        cases.add((Map<?, ?>) json.next());
      }
    }
    assertEquals(33, cases.size());
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void nothingIsMisread(Map<?, ?> one) throws IOException {
    String[] args = ((List<?>) one.get("args")).toArray(new String[0]);
    String out = Outcome.of((String) one.get("input"), args).out();
    if (one.get("matches") instanceof String pattern) {
      assertTrue(Pattern.compile(pattern).matcher(out).find(), out);
    } else if (one.containsKey("json")) {
      assertEquals(one.get("json"), JsonReader.open(new StringReader(out)).next());
    } else {
      assertEquals(one.get("want"), out);
    }
  }

  @Test
  void alignedTextHasAHeaderOnlyWhenAnOptionSaysSo() {
    String text = "ITEM ID   NAME\n7         fig\n";
    assertEquals("[\"ITEM ID\",\"NAME\"]\n[\"7\",\"fig\"]\n", output(text, "-fjsonl"));
    assertEquals("{\"ITEM ID\":7,\"NAME\":\"fig\"}\n", output(text, "-fjsonl", "-raligned"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          fig,1~nut,2       ! stdin:1: this row is taken as the header, but looks like data; -H none
          a,b~1,2~1,2,3     ! stdin:3: this row has 3 cells
          a:~  b: 1~  b: 2  ! stdin:3: the key "b" comes again
          {"b":1,"b":2}     ! stdin:1: the key "b" comes again
          `a: <#> b`        ! stdin:1: the tag
          """)
  void aGuessGetsANoteAndKeepsItsStatus(String text, String note) {
    Outcome outcome = Outcome.of(text.replace('~', '\n').replace("<#>", "!Ref"));
    assertEquals(0, outcome.status());
    assertTrue(outcome.err().startsWith("platen: note: " + note), outcome.err());
  }

  @Test
  void skippedLinesAndCommentsHideNoKindAndKeepTheLineNumbers() {
    String banner = "hello, world\n".repeat(20_000);
    assertEquals("a,b\n1,2\n", output(banner + "a;b\n1;2\n", "--skip=20000", "-fcsv"));
    assertEquals("a\n1\n2\n", output("; x\n{\"a\":1}\n; y\n{\"a\":2}\n", "--comment=;", "-fcsv"));
    Outcome.of("x\ny\n{\"a\":}", "--skip=2").assertFailed(1, "stdin:3:");
  }

  @Test
  void strayLinesAreReadOnRequest() {
    String log = "{\"a\":1}\nboom\n{\"a\":2}\n";
    Outcome.of(log).assertFailed(1, "stdin:2:", "--stray-lines");
    assertEquals("a\n1\n2\n", output(log, "--stray-lines=skip", "-fcsv"));
    Outcome.of("a,b\n1,2\n", "--stray-lines=skip").assertNoted("no line of JSON");
    assertEquals("a,text\n1,\n,boom\n2,\n", output(log, "--stray-lines=keep", "-fcsv"));
  }

  @Test
  void zerosStayInDataAndGoInTemplates() {
    for (String text : List.of("[{\"v\": 3.10}]", "- v: 3.10")) {
      assertEquals("{\"v\":3.10}\n", output(text, "-fjsonl"));
      assertEquals("- v: 3.10\n", output(text, "-fyaml"));
      assertEquals("v\n3.10\n", output(text, "-e", ".", "-fcsv"));
      assertEquals(
          "3.1 float64 {\"v\":3.1} true\n",
          output(text, "-f", "{{.v}} {{printf \"%T\" .v}} {{toJson .}} {{eq .v 3.1}}"));
    }
  }

  @Test
  void zerosStayInTheSpecsThatAreTables() {
    for (String text :
        List.of("[{\"v\": 3.10, \"m\": {\"x\": [1.50]}}]", "- {v: 3.10, m: {x: [1.50]}}")) {
      for (String spec : List.of("table", "wide", "custom-columns=V:.v,M:.m")) {
        assertEquals("V M\n3.10 map[x:[1.50]]\n", output(text, "-f", spec).replaceAll(" +", " "));
      }
      assertEquals("X\n1.50\n", output(text, "-f", "custom-columns=X:.m.x[?(@ > 1.2)]"));
      assertEquals("V\n3.1\n", output(text, "-f", "table {{.v}}"));
      assertEquals("3.1", output(text, "-f", "jsonpath={[?(@.v == 3.1)].v}"));
    }
  }

  @Test
  void textThatMayBeCsvOrWordsIsCsvWithANote() {
    String text = "ann admin,dev active\nbo dev,ops locked\n";
    Outcome outcome = Outcome.of(text, "-fjsonl");
    outcome.assertNoted("-r rsv", "-r csv");
    assertEquals(output(text, "-fjsonl", "-rcsv"), outcome.out());
    for (String csv : List.of("first name,last name\nAnn Lee,Bo Di\n", "a,b\nc,d\n")) {
      assertEquals(csv, output(csv, "-fcsv"));
    }
  }

  @Test
  void aStreamedQuoteThatStaysOpenNamesItsLine() {
    Outcome.of("a,b\n1,2\n3,\"x\n" + "4,5\n".repeat(1_100_000), "--stream", "-fcsv")
        .assertFailed(1, "stdin:3:", "4000000 bytes");
  }
}
