package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String FRUIT =
      """
      name      qty
      ------  -----
      fig        12
      café        3
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,qty\nfig,12\ncafé,3\n",
        "sep=;\r\nname;qty\r\n;\r\nfig;12\r\ncafé;3",
        "name\tqty\rfig\t12\rcafé\t3\r",
        "[{\"name\": \"fig\", \"qty\": 12},\n {\"name\": \"café\", \"qty\": 3}]",
        "{\"name\":\"fig\",\"qty\":12}\r\n\r\n{\"name\":\"café\",\"qty\":3}",
        "{\n \"name\": \"fig\",\n \"qty\": 12\n}\n{\n \"name\": \"café\",\n \"qty\": 3\n}\n",
        "# stock, by name\n- name: fig\n  qty: 12\n- {name: café, qty: 3}\n",
        "name: fig\nqty: 12\n---\nname: café\nqty: 3\n---\n"
      })
  void theContentShowsTheKindInAnyEncoding(String text) {
    assertEquals(FRUIT, Outcome.of(text.getBytes(Charset.forName("windows-1252"))).out());
    assertEquals(FRUIT, Outcome.of(text.getBytes(StandardCharsets.UTF_16)).out());
    assertEquals(FRUIT, output("\ufeff" + text));
    assertEquals("name,qty\nfig,12\ncafé,3\n", output(text, "-f", "csv"));
  }

  @Test
  void linesThatOnlyLookLikeJsonOrYamlAreWords() {
    assertEquals("[INFO],up\n[WARN],slow\n", output("[INFO] up\n[WARN] slow\n", "-f", "csv"));
    assertEquals("Note:,one\ntwo,three\n", output("Note: one\ntwo three\n", "-f", "csv"));
  }

  @Test
  void anInvisibleCharacterIsNamed() {
    Outcome.of("{}\n\uFEFF{}\n").assertFailed(1, "stdin:2:", "invisible character 0xfeff");
  }

  @Test
  void jsonInAWrappingIsRefusedRatherThanReadAsWords() {
    Outcome.of("// exported\n{\"a\": 1}").assertFailed(1, "stdin:1:", "no comments");
    Outcome.of("```json\n{\"a\": 1}\n```").assertFailed(1, "stdin:1:", "fence");
  }

  @Test
  void theNameComesBeforeTheContentAndFilesFollowEachOther() throws IOException {
    Path cities = Files.writeString(folder.resolve("cities.CSV"), "city\nNew York\n");
    Path one = Files.writeString(folder.resolve("one.jsonl"), "{\"a\": 1}\n");

    assertEquals(
        "[map[city:New York]]7[map[a:1]]",
        output("7", "-t", "{{.}}", cities.toString(), "-", one.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [~{"a":1},~{"a":2}~] | [map[a:1] map[a:2]]
          [1,2]~               | [[1 2]]
          [1,2]~[3,4]          | [[1 2] [3 4]]
          [~1~]~[~2~]          | [[1] [2]]
          """)
  void aListOverManyLinesIsADocumentEvenInAJsonLinesFile(String text, String data)
      throws IOException {
    Path file = Files.writeString(folder.resolve("rows.jsonl"), text.replace('~', '\n'));

    assertEquals(data, output("", "-t", "{{.}}", file.toString()));
  }

  @Test
  void aSeparatorIsAPatternOrOneCharacter() {
    assertEquals("a,b c\n", output("a|b c\n", "-s", "|", "-f", "csv"));
    assertEquals("a,b c\n", output("a   b c\n", "-s", " {2,}", "-f", "csv"));
    assertEquals("a:b,c\n", output("\"a:b\":c\n", "-r", "csv", "-s", ":", "-f", "csv"));
  }

  @Test
  void anAmbiguousFileNamesTheFlagThatSettlesIt() {
    Outcome.of("a,b;c\nu,v;w\n").assertFailed(1, "stdin:1:", "--sep");
    byte[] cyrillic = "city,n\nМосква,1\n".getBytes(Charset.forName("windows-1251"));
    Outcome.of(cyrillic).assertFailed(1, "stdin:2:", "--encoding");
    assertEquals("city,n\nМосква,1\n", Outcome.of(cyrillic, "--encoding=cp1251", "-fcsv").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bad.csv   | a,b~1,2~"3,4~      | bad.csv:3: a quote
          bad.json  | [{"a":1},~{"a":}]  | bad.json:2: unexpected '}'
          bad.jsonl | {"a":1}~{"a"~      | bad.jsonl:3: the text ends too early
          bad.yaml  | a: 1~b: c: d~      | bad.yaml:2:
          """)
  void aMalformedFileGivesItsNameLineAndCause(String name, String text, String message)
      throws IOException {
    String file = Files.writeString(folder.resolve(name), text.replace('~', '\n')).toString();
    Outcome.of("", file).assertFailed(1, message);
    Outcome.of("", file, "-f", "jsonl").assertFailed(1, message);
  }

  @Test
  void deepNestingAndAliasBombsAreRefused() {
    String deepest = "[".repeat(1000) + "]".repeat(1000);
    assertEquals(deepest, output(deepest, "-f", "json").replaceAll("\\s", ""));
    assertEquals(0, Outcome.of(deepest).status());
    Outcome.of("[".repeat(100_000)).assertFailed(1, "1000");
    Outcome.of("[".repeat(5000), "-r", "yaml").assertFailed(1, "1000");

    StringBuilder bomb = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    Outcome.of(bomb.toString()).assertFailed(1, "aliases");
  }

  @Test
  void numbersAreFloatsOnRequestAndInHelm() {
    String type = "{{range .}}{{printf \"%T\" .n}}{{end}}";
    assertEquals("int", output("[{\"n\": 3}]", "-t", type));
    assertEquals("float64", output("[{\"n\": 3}]", "-t", type, "--dialect=helm"));
    assertEquals("float64", output("n,m\n3,4\n", "-t", type, "--numbers=float"));
    assertEquals(
        "int", output("- n_: 0\n  \"n\": 3\n", "-t", type, "--dialect=helm", "--numbers=exact"));
  }

  @Test
  void aValueMayGrowWithALargeInput() {
    String text = "\"" + "x".repeat(6 << 20) + "\"";
    assertEquals("18874368", output(text, "-rjson", "-t", "{{repeat 3 . | len}}"));
    Outcome.of("\"x\"", "-t", "{{repeat 18874368 . | len}}").assertFailed(1, "repeat");
  }

  @Test
  void templateFilesMayBeUtf16AndAddDefinitions() throws IOException {
    Path main =
        Files.write(
            folder.resolve("a.tmpl"), "é{{template \"b\" .}}".getBytes(StandardCharsets.UTF_16));
    Path more = Files.writeString(folder.resolve("b.tmpl"), "\ufeff{{define \"b\"}}<{{.}}>{{end}}");
    assertEquals("é<7>", output("7", "--template-file=" + main, "--template-file=" + more));
  }

  @Property(tries = 300, seed = "9")
  void noInputCrashes(@ForAll("noise") String text, @ForAll boolean streams) {
    Outcome outcome = Outcome.of(text, "-f", streams ? "jsonl" : "grid");
    assertTrue(
        outcome.status() == 0 || outcome.err().startsWith("platen: stdin:"), outcome::toString);
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "a", "1", "- ", ": ", ",", ";", "\t", "\"", "[", "]", "{", "}", "\n", "\r", " ", "---",
            "#", "é")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Test
  void commasThatOnlyGroupDigitsDoNotMakeCsv() {
    assertEquals(
        "fig\t1,200\nplum\t$12,000.50\n", output("fig 1,200\nplum  $12,000.50\n", "-f", "tabs"));
    assertEquals(
        "name\tqty\nfig\t1,200\nplum\t3,400\n",
        output("name qty\nfig 1,200\nplum 3,400\n", "-f", "tabs"));
    assertEquals("room\tm2\nhall 1\t200\n", output("room,m2\nhall 1,200\n", "-f", "tabs"));
  }
}
