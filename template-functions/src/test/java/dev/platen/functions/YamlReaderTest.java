package dev.platen.functions;

import static dev.platen.functions.Rendering.data;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.render.input.InputException;
import dev.platen.render.input.InputNote;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class YamlReaderTest {
  private static final String TEXT = "on: no\nmode: 017\nsize: 3\n";

  @Test
  void readsDocumentsOneByOne() throws IOException {
    YamlReader reader =
        YamlReader.open(new StringReader("a: &x [1, 2.0]\nb: *x\n---\n---\ntext\n"));
    assertEquals(data("{'a':[1,2.0],'b':[1,2.0]}"), reader.next());
    assertNull(reader.next());
    assertEquals("text", reader.next());
    assertFalse(reader.hasNext());
  }

  @Test
  void helmHasItsOwnScalars() throws IOException {
    assertEquals(
        data("{'on':'no','mode':'017','size':3}"), YamlReader.open(new StringReader(TEXT)).next());
    assertEquals(
        data("{'true':false,'mode':15.0,'size':3.0}"),
        YamlReader.openAsHelm(new StringReader(TEXT)).next());
    assertEquals(
        data("{'true':false,'mode':15,'size':3}"),
        YamlReader.openAsHelmExact(new StringReader(TEXT)).next());
  }

  @Test
  void aTabSeparatesButDoesNotIndent() throws IOException {
    String text = "a:\t'x\ty'\t# note\nb: [1,\t2] \t\nc:\t|\t\n  \ttext\tmore\nd: x\ty\n";
    assertEquals(
        data("{'a':'x\\ty','b':[1,2],'c':'\\ttext\\tmore\\n','d':'x\\ty'}"),
        YamlReader.open(new StringReader(text)).next());
    assertEquals(2, refused("a:\n\tb: 1").line());
  }

  @Test
  void aFaultHasItsLine() {
    assertEquals(3, refused("a: 1\nb: 2\nc: d: e\n").line());
    assertEquals("the anchor &a contains itself", refused("&a [*a]").reason());
  }

  @Test
  void refusesBombsAndDeepNesting() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      bomb.append("a%s: &a%s [*a%s, *a%s]\n".formatted(i, i, i - 1, i - 1));
    }
    assertTrue(refused(bomb.toString()).reason().contains("aliases"));
    assertTrue(refused("[".repeat(100_000)).reason().contains("depth"));
  }

  @Test
  void aTagNamesNoClass() throws IOException {
    assertEquals(List.of("a"), YamlReader.open(new StringReader("!!java.io.File [a]")).next());
  }

  @Test
  void anEscapePastAnIntIsRefusedWithItsLine() {
    for (String text : List.of("\n\"\\UFFFFFFFF\"", "a: 1\nb: \"\\UFFFFFFFF\"")) {
      InputException fault = refused(text);
      assertEquals(2, fault.line());
      assertEquals("a number or an escape is out of range", fault.reason());
    }
  }

  @Test
  void takesWhatOnlyOneOfTheTwoVersionsAllows() throws IOException {
    String text = "u: \"a\\/b\"\n\t\nl: [http://h/?q=1]\n---\n&k a: 1\nb:\n  *k: 2\n";
    YamlReader reader = YamlReader.open(new StringReader(text));
    assertEquals(data("{'u':'a/b','l':['http://h/?q=1']}"), reader.next());
    assertEquals(data("{'a':1,'b':{'a':2}}"), reader.next());
  }

  @Test
  void directivesAndMarksPartDocumentsAtAnyLineEnd() throws IOException {
    String text = "# c\n%YAML 1.2\n---\na\n...\n%TAG ! tag:yaml.org,2002:\n--- !int '1'\n--- b\n";
    for (String end : List.of("\n", "\r\n", "\r")) {
      YamlReader reader = YamlReader.open(new StringReader((text + "---\n[").replace("\n", end)));
      assertEquals(List.of("a", 1L, "b"), List.of(reader.next(), reader.next(), reader.next()));
      assertEquals(10, assertThrows(InputException.class, reader::next).line());
    }
  }

  @Test
  void asWrittenKeepsZerosAndNotesWhatIsLost() throws IOException {
    List<InputNote> notes = new ArrayList<>();
    String text = "x\n---\na: 1\nb: {a: !Ref id, c: !!str 1}\na: 3.10\n";
    YamlReader reader = YamlReader.openAsWritten(new StringReader(text), notes::add);
    reader.next();

    assertEquals("{a=3.10, b={a=id, c=1}}", reader.next().toString());
    assertEquals(
        "[line 4: the tag !Ref is dropped, and its value kept,"
            + " line 5: the key \"a\" comes again, and only its last value is kept]",
        notes.toString());
  }

  @Test
  void aBlockEndsAsTheFileDoes() throws IOException {
    assertEquals(data("{'a':'x'}"), YamlReader.open(new StringReader("a: |\n x")).next());
    assertEquals(
        data("{'a':'b: 1\\n','b':1}"),
        YamlReader.open(new StringReader("a: |\n b: 1\nb: 1")).next());
  }

  @Test
  void aLongScalarIsReadWhole() throws IOException {
    String scalar = "x\uD83D\uDE80".repeat(500_000);
    assertEquals(scalar, YamlReader.open(new StringReader(scalar)).next());
  }

  private static InputException refused(String text) {
    return assertThrows(InputException.class, () -> YamlReader.open(new StringReader(text)).next());
  }
}
