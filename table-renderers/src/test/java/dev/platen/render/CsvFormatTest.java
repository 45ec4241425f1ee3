package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.platen.layout.Cell;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import dev.platen.render.input.CsvReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormatTest {
  private static final RenderOptions RAW = RenderOptions.builder().raw(true).build();

  @Test
  void quotesOnlyWhatNeedsIt() {
    Table table =
        Table.builder()
            .title("left out")
            .header("size", "n", "n")
            .row("6\", oak", -5, " pad")
            .separator()
            .row("a\nb")
            .footer("#", 2.5, List.of(1, 2))
            .build();

    assertEquals(
        """
        size,n,n
        "6"", oak",-5," pad"
        "a
        b",,
        #,2.5,"[1,2]"
        """,
        Tables.render(table, "csv"));
  }

  @Test
  void takesAnyDelimiterAndCrlf() {
    Table table = Table.builder().row("a;b", "c,d").build();
    assertEquals("\"a;b\";c,d\r\n", CsvFormat.CSV.withDelimiter(';').withCrlf().render(table));
    assertEquals("a;b\tc,d\n", Tables.render(table, "tabs"));
    assertThrows(IllegalArgumentException.class, () -> CsvFormat.CSV.withDelimiter('"'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@x", "-e1", "\t=1", "＝1", "-1e1+1"})
  void guardsFormulasUnlessRaw(String text) {
    Table table = Table.builder().header(text).row(text).build();
    assertEquals(("'" + text + "\n").repeat(2), CsvFormat.CSV.render(table));
    assertEquals((text + "\n").repeat(2), CsvFormat.CSV.render(table, RAW));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "-3.5", "+12", "-1e-7", "-4%", "a=b"})
  void leavesNumbersAndPlainTextAlone(String text) {
    assertEquals(text + "\n", Tables.render(List.of(text), "csv"));
  }

  @Test
  void noEscapeSequenceSurvivesOrHidesAFormula() {
    List<String> cells = List.of("\u001b[31m=1\u001b[0m", "\u001b\u001b[0m[2J");
    assertEquals("'=1\n␛[2J\n", Tables.render(cells, "csv"));
  }

  @Test
  void writesEachRowOfAStreamAtOnce() {
    StringBuilder out = new StringBuilder();
    Table head = Table.builder().header("a", "b").build();
    try (RowWriter rows = CsvFormat.CSV.open(head, RenderOptions.defaults(), out)) {
      rows.footer("sum");
      rows.row(1, 2, "more");
      rows.row(Cell.of("wide").withColumnSpan(2), 3);
      assertEquals("a,b\n1,2,more\nwide,,3\n", out.toString());
    }
    assertTrue(out.toString().endsWith("\nsum,\n"));
  }

  @Property(tries = 200, seed = "5")
  void fastCsvReadsBackEveryCell(
      @ForAll("grids") List<List<String>> grid, @ForAll("delimiters") char delimiter) {
    // After a quoted CR that has no LF, FastCSV overlooks the next line end.
    List<List<String>> rows =
        grid.stream()
            .map(row -> row.stream().map(cell -> cell.replace("\r", "\r\n")).toList())
            .toList();
    String text = CsvFormat.CSV.withDelimiter(delimiter).render(Table.of(rows), RAW);

    var reader =
        de.siegmar.fastcsv.reader.CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(text);
    assertEquals(rows, reader.stream().map(CsvRecord::getFields).toList());
  }

  @Property(tries = 200, seed = "6")
  void ourOwnReaderReadsBackEveryCell(@ForAll("grids") List<List<String>> rows) throws IOException {
    List<List<String>> filled = new ArrayList<>();
    for (List<String> row : rows) {
      filled.add(Stream.concat(row.stream(), Stream.of("end")).toList());
    }
    String text = CsvFormat.TABS.render(Table.of(filled), RAW);

    assertEquals(
        filled,
        CsvReader.create().withDelimiter('\t').withoutHeader().read(new StringReader(text)).rows());
  }

  @Provide
  Arbitrary<List<List<String>>> grids() {
    Arbitrary<String> cells =
        Arbitraries.strings().withChars("a\",;\t\r\n =#東\ufeff").ofMaxLength(5);
    return Arbitraries.integers()
        .between(1, 3)
        .flatMap(n -> cells.list().ofSize(n).list().ofMinSize(1).ofMaxSize(4));
  }

  @Provide
  Arbitrary<Character> delimiters() {
    return Arbitraries.of(',', ';', '\t', ' ');
  }

  @Test
  void noSequenceStartsWithASingleControlEither() {
    Table table = Table.builder().row("\u009b2J", "a\u009d0;b", "\033").build();

    assertEquals("\\x9b2J,a\\x9d0;b,␛\n", CsvFormat.CSV.render(table));
  }
}
