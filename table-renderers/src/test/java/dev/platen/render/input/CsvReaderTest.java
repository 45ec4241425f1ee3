package dev.platen.render.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Table;
import dev.platen.render.Tables;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
  private static final String CLEAN = "[[name, qty]] [[fig, 12], [dried plum, 3]]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,qty\nfig,12\ndried plum,3\n",
        "name,qty\r\nfig,12\r\ndried plum,3",
        "name,qty\rfig,12\rdried plum,3\r",
        "\ufeffname;qty\nfig;12\ndried plum;3\n",
        "name\tqty\nfig\t12\ndried plum\t3\n",
        "name | qty\nfig | 12\ndried plum | 3\n",
        "sep=:\r\nname:qty\r\nfig:12\r\ndried plum:3\r\n",
        "\"sep=;\"\nname;qty\nfig;12\ndried plum;3\n",
        "\n\nname,qty\n,\nfig,12\n  \n\ndried plum,3\n,\n",
        "name, qty\n\"fig\" , \"12\"\n dried plum,  3\n",
        "name,qty,,\nfig,12,,\ndried plum,3,,\n"
      })
  void givesTheSameTableHoweverItIsSaved(String text) throws IOException {
    Table table = read(text);
    assertEquals(CLEAN, cells(table));
    assertEquals(12L, table.rows().get(0).get(1));
    assertEquals(Optional.empty(), table.title());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Fruit stock\n", "Fruit stock,\n", "Fruit stock\n\n", "sep=,\nFruit stock,\n,\n"})
  void takesWhatStandsAboveTheHeaderAsTheTitle(String top) throws IOException {
    Table table = read(top + "name,qty\nfig,12\ndried plum,3\n");
    assertEquals(CLEAN, cells(table));
    assertEquals(Optional.of("Fruit stock"), table.title());
  }

  @Test
  void typesEachColumnByAllItsCells() throws IOException {
    Table table =
        read("n,version,zip,late,none\n-0.0,3.10,12,1.50,\n,12345678901234567890,007,x,\n7,,,,\n");

    assertEquals(
        "[-0.0, 3.10, 12, 1.50, ] [null, 12345678901234567890, 007, x, ] [7, null, , , ]",
        table.rows().stream().map(Object::toString).collect(Collectors.joining(" ")));
    assertEquals(new BigDecimal("3.10"), table.rows().get(0).get(1));
    assertEquals(List.of("12", "1.50", ""), table.rows().get(0).subList(2, 5));
  }

  @Test
  void decimalCommasStayAsTypedAndSortAsNumbers() throws IOException {
    Table table = read("item;price\na;1.200,5\nb;9,75\nc;12\nd;\n").sort("price");
    assertEquals("[[b, 9,75], [c, 12], [a, 1.200,5], [d, null]]", table.rows().toString());
  }

  @Test
  void aDatedTitleMayHaveAsManyFieldsAsTheHeader() throws IOException {
    Table table = read("Report, 2024\n\nname,qty\nfig,12\n");

    assertEquals("Report, 2024", table.title().orElseThrow());
    assertEquals(List.of("name", "qty"), table.columnNames());
    assertEquals(List.of("name", "2024"), read("name,2024\n\nfig,12\nplum,3\n").columnNames());
  }

  @Test
  void decimalCommasLineUp() throws IOException {
    assertEquals(
        """
        x            y
        a    1.200,5
        b        9,75
        c    1.000
        d       -3,125
        """,
        Tables.render(read("x;y\na;1.200,5\nb;9,75\nc;1.000\nd;-3,125\n"), "plain"));
  }

  @Test
  void thousandsAndLeadingZerosAreNoDecimalCommas() throws IOException {
    assertEquals("1,200", read("a,b\n\"1,200\",x\n").rows().get(0).get(0));
    assertEquals("007", read("a;b\n007;x\n").rows().get(0).get(0));
  }

  @Test
  void raggedRowsAndRepeatedNamesLoseNothing() throws IOException {
    assertEquals("[[a, , a, ]] [[u, , , ], [w, x, y, z]]", cells(read("a,,a\nu\nw,x,y,z\n")));
  }

  @Test
  void quotesProtectDelimitersLineEndsAndSpaces() throws IOException {
    assertEquals(
        List.of(" a,\r\n\"b\" ", "6\" nail"),
        read("x,y\n\" a,\r\n\"\"b\"\" \",6\" nail\n").rows().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          a,b~1,2~"3,4~5,6~   ! line 3: a quote opens here and is never closed
          sep=,~a,b~"1"x,2~   ! line 3: text follows a closing quote; inside a quoted field, write a quote twice
          a,b;c~u,v;w~x,y;z~  ! line 1: ',' and ';' split the lines equally well
          """)
  void namesTheLineAndTheCause(String text, String message) {
    assertEquals(
        message,
        assertThrows(InputException.class, () -> read(text.replace('~', '\n'))).getMessage());
  }

  @Test
  void splitsAtWordsOrAPattern() throws IOException {
    CsvReader reader = CsvReader.create();
    String words = "  a \t \"b\n\n1 2\n";
    assertEquals(
        "[] [[a, \"b], [1, 2]]",
        cells(reader.withoutHeader().withWhitespaceSeparator().read(new StringReader(words))));
    Reader columns = new StringReader("name   qty\nfig  12\ndried plum   3\n");
    assertEquals(CLEAN, cells(reader.withSeparator(Pattern.compile(" {2,}")).read(columns)));
  }

  @Test
  void aLongFileKeepsEveryValueThoughEqualCellsAreShared() throws IOException {
    StringBuilder text = new StringBuilder("word,n\n");
    List<List<Object>> rows = new ArrayList<>();
    for (long row = 0; row < 20_000; row++) {
      long n = (row % 7) << 17;
      text.append("w" + row % 9000 + "," + n + "\n");
      rows.add(List.of("w" + row % 9000, n));
    }
    assertEquals(rows, read(text.toString()).rows());
  }

  @Test
  void streamedRowsAreTypedByWhatHasBeenSeen() throws IOException {
    String text = "zip\n10115\n20095\n01067\n";
    CsvRows blind = CsvReader.create().open(new StringReader(text));
    assertEquals(List.of(List.of(10115L)), blind.sample(1).rows());
    assertEquals(List.of(20095L), blind.next());
    assertTrue(blind.hasNext());
    assertTrue(blind.hasNext(), "asking again takes no row");
    assertEquals(List.of("01067"), blind.next());
    assertFalse(blind.hasNext());
    assertThrows(NoSuchElementException.class, blind::next);

    CsvRows informed = CsvReader.create().open(new StringReader(text));
    informed.learnTypes(CsvReader.create().open(new StringReader(text)));
    assertEquals(List.of("10115"), informed.next());
  }

  @Property(tries = 300, seed = "7")
  void anyTextGivesATableOrAnInputException(@ForAll("noise") String text) throws IOException {
    try {
      Table table = read(text);
      long letters = text.chars().filter(c -> c == 'x').count();
      assertEquals(letters, table.toString().chars().filter(c -> c == 'x').count());
    } catch (InputException refusal) {
      assertTrue(refusal.line() >= 1 && refusal.line() <= text.length());
    }
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("x1.,;|\t\" \r\n#-").ofMaxLength(40);
  }

  private static Table read(String text) throws IOException {
    return CsvReader.create().read(new StringReader(text));
  }

  private static String cells(Table table) {
    return table.header() + " " + table.rows();
  }
}
