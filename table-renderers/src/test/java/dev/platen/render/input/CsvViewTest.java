package dev.platen.render.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.layout.Table;
import dev.platen.render.Tables;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvViewTest {
  private final List<InputNote> notes = new ArrayList<>();
  private final CsvReader reader =
      CsvReader.create().withComment("#").withNullText("∅").withNotes(notes::add);

  @TempDir Path folder;

  /** Returns several blocks of rows, with whatever could go wrong at a block's edge. */
  private static String text(String delimiter) {
    StringBuilder text = new StringBuilder("\ufeffStock\r\n\r\nn,name,kg\r\n");
    for (int row = 0; row < 9000; row++) {
      String name = row % 50 == 0 ? "\"a\r\n東\"\"🚀\"" : "crate-" + "é".repeat(row % 7);
      text.append(row * 7919 % 9000).append(',').append(name).append(',');
      text.append(row % 9 == 0 ? "∅" : row + ".5")
          .append(row % 5 == 0 ? "\r\n# gap\r\n\r\n" : "\r\n");
    }
    return text.append("1,late,2,long").toString().replace(",", delimiter);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "\t"})
  void isTheTableThatReadGives(String delimiter) throws IOException {
    String text = text(delimiter) + (delimiter.equals("\t") ? "\n2\t\"open\n3\tx" : "");
    Table read = reader.read(new StringReader(text));
    try (SeekableByteChannel file = Files.newByteChannel(write(text))) {
      Table view = reader.view(file).orElseThrow();
      assertEquals(Tables.render(read, "simple"), Tables.render(view, "simple"));
      assertEquals(Tables.render(read, "jsonl"), Tables.render(view, "jsonl"));
      assertEquals(read.sort("-n").rows(), view.sort("-n").rows());
      assertEquals(notes.get(0).toString(), notes.get(1).toString());
    }
  }

  @Test
  void aLateOddRowDoesNotBringTheFileIntoMemory() throws IOException {
    String rows = "1,\n".repeat(30_000);
    Path path = write("a,b\n" + rows + "\"2\n2\",\n" + rows + "3,text\n");
    Table view;
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      view = reader.view(file).orElseThrow();
      assertEquals(60_005, Tables.render(view, "simple").lines().count());
    }
    assertThrows(UncheckedIOException.class, () -> view.rows().get(0).get(0));
  }

  @Test
  void chosenColumnsNoLongerNeedTheFile() throws IOException {
    Table chosen;
    try (SeekableByteChannel file = Files.newByteChannel(write(text(",")))) {
      chosen = reader.view(file).orElseThrow().select("kg", "n");
    }
    Table read = reader.read(new StringReader(text(",")));
    assertEquals(Tables.render(read.select("kg", "n"), "simple"), Tables.render(chosen, "simple"));
  }

  @Test
  void aChangedFileIsNeverPrinted() throws IOException {
    Path path = write(text(","));
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      Table view = reader.view(file).orElseThrow();
      Files.writeString(path, text(",").replace("late", "LATE"));
      assertEquals(
          "the file changed while it was being read",
          assertThrows(UncheckedIOException.class, view::toString).getCause().getMessage());
    }
  }

  @Test
  void anotherEncodingGivesNoView() throws IOException {
    String late = "a,b\n" + "1,x\n".repeat(20_000) + "2,café\n";
    for (byte[] bytes : List.of(late.getBytes(ISO_8859_1), late.getBytes(UTF_16))) {
      try (var file = Files.newByteChannel(Files.write(folder.resolve("a.csv"), bytes))) {
        assertEquals(Optional.empty(), reader.view(file));
      }
    }
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("rows.csv"), text);
  }
}
