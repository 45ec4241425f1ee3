package dev.platen.render;

import static dev.platen.layout.Table.SEPARATOR;
import static dev.platen.render.Drawn.assertText;
import static dev.platen.render.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Borders;
import dev.platen.layout.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The keywords, and the inputs for which python-tabulate itself goes wrong in drawn formats. */
class TabulateTest {
  private static Object[] row(Object... cells) {
    return cells;
  }

  private static String render(String format, Map<String, ?> keywords, Object... rows) {
    Map<String, Object> all = new HashMap<>(keywords);
    all.put("tablefmt", format);
    return Tabulate.render(rows, all);
  }

  @Test
  void theFormatCanBeBordersOrARenderer() {
    List<List<Object>> rows = List.of(List.of("a", 1));
    assertEquals("a,1\n", Tabulate.render(rows, Map.of("tablefmt", CsvFormat.CSV)));
    assertEquals(
        "+---+---+\n| a | 1 |\n+---+---+\n",
        Tabulate.render(rows, Map.of("tablefmt", Borders.ASCII)));
    assertTrue(failure(() -> Tabulate.render(rows, Map.of("tablefmt", 3))).contains("a Renderer"));
  }

  @Test
  void theIndexCanBeAnyIterableEvenAnEndlessOne() {
    Iterable<Integer> tens = () -> Stream.iterate(10, n -> n + 10).iterator();
    for (Object index : List.of(tens, tens.iterator(), IntStream.of(10, 20))) {
      assertEquals(
          "10  a\n20  b\n", render("plain", Map.of("showindex", index), row("a"), row("b")));
    }
  }

  @Test
  void tabsAndLineBreaksKeepTheBordersInLine() {
    assertText(
        """
        +-----------+---+
        | a       b | 1 |
        | c         | 2 |
        | 漢字      |   |
        |           |   |
        | d         | 3 |
        +-----------+---+
        """,
        render("psql", Map.of(), row("a\tb", 1), row("c\r\n漢字", 2), row("", ""), row("d", 3)));
  }

  @Test
  void colorsAndLinksEndWithEachLine() {
    String link = "\033]8;;https://a.example\033\\aa bb\033]8;;\007";
    assertText(
        """
        +----+---+
        | ␛[31ma␛[0m  | 1 |
        | ␛[31mb␛[0m  |   |
        | ␛]8;;https://a.example␛\\aa␛]8;;␛\\ | 2 |
        | ␛]8;;https://a.example␛\\bb␛]8;;␇ |   |
        +----+---+
        """,
        render("psql", Map.of("maxcolwidths", 3), row("\033[31ma\nb", 1), row(link, 2)));
  }

  @Test
  void separatorsLoseNoRowInAGrid() {
    assertText(
        """
        +---+
        | a |
        +---+
        +---+
        | b |
        +---+
        +---+
        | c |
        +---+
        | d |
        +---+
        """,
        render(
            "grid", Map.of(), row("a"), SEPARATOR, row("b"), SEPARATOR, row("c"), row("d"),
            SEPARATOR));
  }

  @Test
  void separatorsAreNoRowsToHeadersAndIndexes() {
    Map<String, Object> keywords = Map.of("headers", List.of("v"), "showindex", List.of("x", "y"));
    assertText(
        """
                  v
        --  --  ---
        --  --  ---
        x   a     1
        --  --  ---
        y   b     2
        """,
        render("simple", keywords, SEPARATOR, row("a", 1), SEPARATOR, row("b", 2)));
    assertText(
        """
          k
        ---
          1
        ---
          2
        """,
        render("simple", Map.of("headers", "keys"), Map.of("k", 1), SEPARATOR, Map.of("k", 2)));
  }

  @Test
  void noHeaderOrCellIsDropped() {
    Map<String, Object> headers = Map.of("headers", List.of("k", "v"));
    assertText(
        """
        k    v
        ---  ---
        a
        """,
        render("simple", headers, (Object) row("a")));
    assertText(
        """
        k      v
        ---  ---  ----
        a      1
        b      2  kept
        """,
        render("simple", headers, row("a", 1), row("b", 2, "kept")));
    assertText(
        "a\nb  kept\n", render("plain", Map.of("maxcolwidths", 9), row("a"), row("b", "kept")));
  }

  @Test
  void wrappingKeepsClustersAndBlankLines() {
    assertText(
        "🇵🇹\n🇰🇪\n\nb\n",
        render("plain", Map.of("maxcolwidths", 1), (Object) row("🇵🇹🇰🇪\n\nb")));
  }

  @Test
  void wrappingChangesNoValueOrType() {
    Map<String, Object> keywords = Map.of("maxcolwidths", 9, "missingval", List.of("?"));
    assertText(
        """
        +-------+-------+-------+
        |  1.5  | False | 1,200 |
        |  ?    | x     |     ␛[31m5␛[0m |
        | 22.25 |       |       |
        +-------+-------+-------+
        """,
        render(
            "psql",
            keywords,
            row(1.5, "False", "1,200"),
            row(null, "x", "\033[31m5\033[0m"),
            row(22.25)));
  }

  @Test
  void rowsAlignWithoutRulesBetweenThem() {
    assertText(
        "   b\na  c\n", render("plain", Map.of("rowalign", "bottom"), (Object) row("a", "b\nc")));
  }

  @Test
  void numberFormatsApplyToTextToo() {
    assertText(
        "12,000\n12,000\n", render("plain", Map.of("intfmt", ","), row("12000"), row(12000)));
    assertText(
        "1234.50  ␛[1mx␛[0m\n",
        render("plain", Map.of("floatfmt", ".2f"), (Object) row("1,234.5", "\033[1mx\033[0m")));
  }

  @Test
  void unitsLineUp() {
    assertText(
        "1e5   7\nfff  88\n",
        render("plain", Map.of("intfmt", List.of("x")), row(485, "7 "), row(4095, "88")));
  }

  @Test
  void anIndexPastTheLastColumnIsIgnored() {
    assertText("1\n", render("plain", Map.of("disable_numparse", List.of(3)), (Object) row("1")));
  }

  @Test
  void nothingIsSpeltInPython() {
    assertText(
        """
                  v       n
        --------  ------  -----
        true      [1, a]  1_0.5
           1e+16  x       ١٢
        """,
        render(
            "simple",
            Map.of("headers", "firstrow", "floatfmt", "g"),
            row(null, "v", "n"),
            row(true, List.of(1, "a"), "1_0.5"),
            row(1e16, "x", "١٢")));
  }

  @Test
  void aTableKeepsItsHeader() {
    Table table = Table.builder().header("k", "v").row("a", 1.25).build();
    assertText(
        """
            k      v
        --  ---  ---
         0  a    1.2
        """,
        Tabulate.render(table, Map.of("showindex", true, "floatfmt", ".1f")));
  }

  @Test
  void aWrongKeywordOrValueIsNamed() {
    assertTrue(
        failure(() -> Tabulate.table(null, Map.of("flotfmt", "g")))
            .startsWith("no option \"flotfmt\" (did you mean \"floatfmt\"?)"));
    assertEquals(
        "numalign takes left, center, right or decimal, not \"centre\"",
        failure(() -> Tabulate.table(null, Map.of("numalign", "centre"))));
    assertEquals(
        "maxcolwidths takes a whole number from 1, not 0",
        failure(() -> Tabulate.table(null, Map.of("maxcolwidths", 0))));
  }

  @Test
  void noneTurnsAlignmentOff() {
    Map<String, Object> none = new HashMap<>(Map.of("headers", List.of("key", "v")));
    none.put("numalign", null);
    none.put("stralign", null);
    Object[] rows = {row("a ", 1.5), row("long", 22.25)};

    assertText("key\tv\na \t1.5\nlong\t22.25\n", render("tsv", none, rows));
    assertText("key  v\n-----  -----\na   1.5\nlong  22.25\n", render("simple", none, rows));
    assertText(
        "| key | v |\n|-------|-------|\n| a  | 1.5 |\n| long | 22.25 |\n",
        render("pipe", none, rows));
    assertText(
        "|_.  key |_. v |\n| a   | 1.5 |\n| long  | 22.25 |\n", render("textile", none, rows));
    assertTrue(render("html", none, rows).contains("<tr><td>long</td><td>22.25</td></tr>"));
    assertTrue(render("moinmoin", none, rows).endsWith("||  long  ||  22.25  ||\n"));
    assertTrue(render("rst", none, rows).contains("\na      1.5\nlong   22.25\n"));
  }

  @Test
  void noneInAListLeavesOneColumnUnaligned() {
    Map<String, ?> keywords = Map.of("colalign", row(null, "right"));

    assertText("a    1\nlong  222\n", render("plain", keywords, row("a", 1), row("long", 222)));
  }

  @Test
  void listsAreAnyArrayOrCollectionAndKeysAnyValue() {
    Map<String, ?> keywords =
        Map.of(
            "showindex", new int[] {7}, "headers", Map.of(1, "name"), "colalign", Set.of("left"));

    assertText("    name\n7   fig\n", render("plain", keywords, Map.of(1, "fig")));
  }

  @Test
  void anUnalignedCellStillFillsTheLinesBelowItsText() {
    Map<String, ?> keywords = Map.of("colalign", row((Object) null));

    assertText(
        "a  b\n      c\nlong  d\n", render("plain", keywords, row("a", "b\nc"), row("long", "d")));
  }
}
