package dev.platen.render.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.layout.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TableReaderTest {
  record Case(String name, InputKind kind, String text, String rows) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> layouts() throws IOException {
    try (InputStream in = TableReaderTest.class.getResourceAsStream("/input/layouts.txt")) {
      String all = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      return Arrays.stream(all.split("\n@@ ", -1)).skip(1).map(TableReaderTest::parse);
    }
  }

  private static Case parse(String text) {
    String[] head = text.split("[ \n]", 2);
    String[] nameAndRest = head[1].split("\n", 2);
    String[] parts = nameAndRest[1].split("@@\n", 2);
    return new Case(nameAndRest[0], InputKind.valueOf(head[0]), parts[0], parts[1]);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void findsTheKindAndTheCellsHoweverTheTextIsSaved(Case given) throws IOException {
    TableReader reader =
        given.kind == InputKind.TABLE ? TableReader.drawn() : TableReader.aligned();
    for (String text :
        List.of(
            given.text,
            given.text.stripTrailing(),
            "\ufeff" + given.text.replace("\n", "\r\n"),
            "\n\n" + given.text.replace("\n", " \r") + "\n\n")) {
      assertEquals(given.rows, Rows.of(reader.read(new StringReader(text))));
      assertEquals(given.kind, InputKind.detect("", text, true));
    }
  }

  @Test
  void cellsAreTypedAndMayBeMarkedNull() throws IOException {
    Table table =
        TableReader.aligned().withNullText("-").read(new StringReader("A  B\nx  1\n-  -"));
    assertEquals(List.of(List.of("x", 1L), Arrays.asList(null, null)), table.rows());
  }

  @Test
  void coloursTakeNoRoomAndLeaveTheNames() throws IOException {
    String text = "\033[1mNAME   STATE\033[0m\n\033[31ma b\033[0m    up\n";
    assertEquals(
        "#NAME|STATE\n\033[31ma b\033[0m|up\n",
        Rows.of(TableReader.aligned().read(new StringReader(text))));
  }

  @Test
  void theCallerHasTheLastWordOnTheHeader() throws IOException {
    String box = "┌───┬───┐\n│ a │ b │\n│ c │ d │\n└───┴───┘\n";
    assertEquals(
        "#a|b\nc|d\n",
        Rows.of(TableReader.drawn().withFirstRowAsHeader().read(new StringReader(box))));
    assertEquals(
        "a|b\nc|d\n",
        Rows.of(TableReader.drawn().withoutHeader().read(new StringReader("a|b\n-|-\nc|d"))));
  }

  @Test
  void aLineOutsideTheTableGetsANote() throws IOException {
    List<InputNote> notes = new ArrayList<>();
    TableReader.drawn().withNotes(notes::add).read(new StringReader("a|b\n-|-\nc|d\n\nThe end.\n"));
    assertEquals("[line 5: this line is outside the table, and is left out]", notes.toString());
  }

  @Test
  void aTitleThatNoRuleSetsApartGetsANote() throws IOException {
    List<InputNote> notes = new ArrayList<>();
    TableReader reader = TableReader.aligned().withNotes(notes::add).withoutHeader();
    reader.read(new StringReader("total 8\n-rw-r--r-- 1 ann  30 a\n-rw-r--r-- 1 bo  400 b\n"));
    reader.read(new StringReader("Pods:\n\nNAME  UP  AGE\napi   1   5d\n"));
    assertEquals("[line 3: the lines above this one are taken as the title]", notes.toString());
  }

  @Test
  void aSecondTableGetsANoteAndLeavesTheFirstItsColumns() throws IOException {
    String first = "Proto Queue Local Address   State\ntcp       0 0.0.0.0:80      LISTEN\n";
    String second =
        "Proto Count Type    Node Path\n" + "unix  2     STREAM  4177 /run/a\n".repeat(9);
    String text = first + "Other sockets\n" + second;
    assertEquals(InputKind.ALIGNED, InputKind.detect("", text, true));
    assertEquals(
        List.of("tcp", "0", "0.0.0.0:80", "LISTEN"),
        TableReader.aligned().read(new StringReader(text)).rows().get(0).stream()
            .map(String::valueOf)
            .toList());
    assertEquals(List.of(3L), notedLines(text));
    assertEquals(
        List.of(3L), notedLines(first + "DISK     SIZE       USE\nsda      12G        9%\n"));
    assertEquals(
        List.of(), notedLines(first + "raw       - *:icmp          OPEN\nudp       0 *:53\n"));
  }

  private static List<Long> notedLines(String text) throws IOException {
    List<InputNote> notes = new ArrayList<>();
    TableReader.aligned().withoutHeader().withNotes(notes::add).read(new StringReader(text));
    return notes.stream().map(InputNote::line).toList();
  }

  @Test
  void noBreakSpacesLineColumnsUp() throws IOException {
    String text = "ID   NAME\n7    fig\n".replace(' ', '\u00a0');
    assertEquals("#ID|NAME\n7|fig\n", Rows.of(TableReader.aligned().read(new StringReader(text))));
  }

  @Test
  void rowsPastTheSampleFindTheirColumns() throws IOException {
    String text = "NAME  SIZE  NOTE\n" + "a        1  x\n".repeat(6000) + "a b 123456  y z\n";
    List<List<Object>> rows = TableReader.aligned().read(new StringReader(text)).rows();
    assertEquals(List.of("a b", 123456L, "y z"), rows.get(6000));
  }
}
