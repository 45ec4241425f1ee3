package dev.platen.functions.internal.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.functions.internal.yaml.QuickCursor.Unusual;
import dev.platen.functions.internal.yaml.YamlDocuments.Schema;
import java.io.StringReader;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickReaderTest {
  private static final List<String> PIECES =
      List.of(
          "\n", "\n", "\n ", "\n  ", "\n   ", "\n\n", " ", "a: ", "b:", "\nc: ", "\n  d: ", "- ",
          "-", "\n- ", "x", "y z", "1", "0x1f", "~", "é", "#", " # c", "|", "|-", "|+", "|2", ">",
          ">-", "\"", "'", "\"q\"", "'s'", "\\n", "\\", "[", "]", "{", "}", ",", ":", "?", "\t",
          "---");

  static Object inFull(String text) {
    var documents = new YamlDocuments(new StringReader(text), Schema.HELM, true, size -> {});
    Object first = documents.hasNext() ? documents.next() : null;
    assertEquals(false, documents.hasNext());
    return first;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "---\n# note\na: 1 # note\nb:\n  c: no\n  \"d e\": 'it''s'\non: ~",
        "a:\n- x\n-\n  - y\n- k: v\n  l: w\n- - z\nb: []\n",
        "a: one\n  two\n\n  three\nb: \"x \n  y\\\n  \\ z\\u00e9\\n\"\n",
        "a: |\n  x\n\n   y\t\n\nb: >-\n  p\n  q\n\n   r\nc: |2+\n    s\n\nd: |\n",
        "a: {b: [1, \"c\", {}], \"d\":true,\n  e: f g, }\nurl: http://h:80/#x\n"
      })
  void readsWhatChartsAreMadeOf(String text) {
    assertEquals(inFull(text), QuickReader.read(text, size -> {}));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: &x 1",
        "a: !!str 1",
        "? a",
        "a: b: c",
        "a: 1\n b: 2",
        "a: 1\n---\n",
        "a: .inf"
      })
  void leavesTheRestToTheFullParser(String text) {
    assertThrows(Unusual.class, () -> QuickReader.read(text, size -> {}));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(PIECES).list().ofMaxSize(12).map(all -> "k: " + String.join("", all));
  }

  @Property(tries = 10_000, seed = "16")
  void agreesWithTheFullParserOnAllThatItReads(@ForAll("texts") String text) {
    Object quick;
    try {
      quick = QuickReader.read(text, size -> {});
    } catch (Unusual e) {
      return;
    }
    assertEquals(inFull(text), quick);
  }
}
