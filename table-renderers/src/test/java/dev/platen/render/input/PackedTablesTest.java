package dev.platen.render.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.platen.layout.Align;
import dev.platen.layout.Area;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Fit;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderers;
import dev.platen.render.Tables;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Readers keep rows as bytes. Such a table must print just as one of ordinary objects does. */
class PackedTablesTest {
  private static final String[] CSV_CELLS = {
    "",
    "7",
    "-120",
    "0.5",
    "-3.250",
    "-0",
    "007",
    "1e-07",
    "1" + "0".repeat(45),
    "NA",
    "1.5e1",
    ".5",
    "+3",
    "\"1,234\"",
    "0." + "0".repeat(120) + "1",
    "True",
    "fig",
    "a b",
    "東京",
    "é\\",
    "e\u0301",
    "\u00a01.5",
    "1\u00a0200",
    "\" 1.5\u2003\"",
    "🚀\ud800",
    "\"1,200.5\"",
    "\"3,5\"",
    "\" x\"",
    "\"a\nb\"",
    "\"q\"\"\\\"",
    "\033[1mb\033[0m",
    "a\tb",
    "nan",
    "?"
  };
  private static final String[] JSON_VALUES = {
    "null",
    "true",
    "7",
    "-0",
    "2.50",
    "0.00001",
    "1e3",
    "12345678.5",
    "0.1234567890123456789",
    "1" + "0".repeat(30),
    "\"\"",
    "\"12\"",
    "\"1.5\"",
    "\"fig\"",
    "\" 東\"",
    "\"a\\nb\"",
    "[1]",
    "{\"k\":2}"
  };

  @Property(tries = 120, seed = "19")
  void csvPrintsAsItsValuesDo(@ForAll("csv") String text) throws IOException {
    Table packed =
        CsvReader.create().withDelimiter(',').withNullText("?").read(new StringReader(text));
    Table.Builder plain = Table.builder().header(packed.header().get(0));
    packed.rows().forEach(plain::row);
    assertPrintAlike(plain.build(), packed);
  }

  @Property(tries = 120, seed = "20")
  void jsonObjectsPrintAsTheirMapsDo(@ForAll("jsonLines") String text, @ForAll boolean asWritten)
      throws IOException {
    List<Object> maps = new ArrayList<>();
    for (JsonReader json = open(text, asWritten); json.hasNext(); ) {
      maps.add(json.next());
    }
    Table packed = open(text, asWritten).nextTable(10);
    assertEquals(Table.of(maps).rows(), packed.rows());
    assertPrintAlike(Table.of(maps), packed);
  }

  @Test
  void aLongTableIsWrittenInPiecesToAnyOutput() throws IOException {
    StringBuilder text = new StringBuilder("a,b,c\n");
    for (int row = 0; row < 12_000; row++) {
      String rare = row > 9_000 && row % 50 == 0 ? CSV_CELLS[row / 50 % CSV_CELLS.length] : "é";
      text.append(row).append(",w").append(row * 31).append(',').append(rare).append('\n');
    }
    Table packed = CsvReader.create().read(new StringReader(text.toString()));
    Table.Builder plain = Table.builder().header(packed.header().get(0));
    packed.rows().forEach(plain::row);
    for (String format : List.of("simple", "rounded", "jsonl")) {
      String expected = Tables.render(plain.build(), format);
      assertEquals(expected, Tables.render(packed, format));
      for (Appendable out : List.of(new StringWriter(), new StringBuilder())) {
        Renderers.named(format).render(packed, RenderOptions.builder().build(), out);
        assertEquals(expected, out.toString());
      }
    }
  }

  @Test
  void aTableOfObjectsEndsAtAnotherValueOrAtItsLimit() throws IOException {
    JsonReader json = open("[{\"a\":1},{\"b\":2},{\"c\":3},4]", false);
    json.enterArray();
    assertEquals("#a|b\n1|\n|2\n", Rows.of(json.nextTable(1)));
    assertEquals("#c\n3\n", Rows.of(json.nextTable(1)));
    assertEquals(4L, json.next());
    assertFalse(json.hasNext());
  }

  @Test
  void aChangedCopyLeavesThePackedTableAsItWas() throws IOException {
    Table table = CsvReader.create().read(new StringReader("a,b\n1,x\n"));
    assertEquals("#a|b\n2|x\n3|y\n", Rows.of(table.toBuilder().set(0, 0, 2).row(3, "y").build()));
    assertEquals("#a|b\n1|x\n", Rows.of(table));
  }

  @Test
  void aDelimiterNeedNotBeAscii() throws IOException {
    Table table = CsvReader.create().withDelimiter('¦').read(new StringReader("é¦b\n\"1¦2\"¦ÿ\n"));
    assertEquals("#é|b\n1¦2|ÿ\n", Rows.of(table));
  }

  private static JsonReader open(String text, boolean asWritten) {
    StringReader in = new StringReader(text);
    return asWritten ? JsonReader.openAsWritten(in, note -> {}) : JsonReader.open(in);
  }

  private static void assertPrintAlike(Table plain, Table packed) {
    for (String format : List.of("simple", "pretty", "json", "jsonl")) {
      assertEquals(Tables.render(plain, format), Tables.render(packed, format));
    }
    assertEquals(Tables.render(sorted(plain), "grid"), Tables.render(sorted(packed), "grid"));
    for (String format : List.of("simple", "jsonl", "github")) {
      assertEquals(Tables.render(chosen(plain), format), Tables.render(chosen(packed), format));
    }
    RenderOptions fitted = RenderOptions.builder().width(20).fit(Fit.AUTO).build();
    assertEquals(
        Renderers.named("simple").render(plain, fitted),
        Renderers.named("simple").render(packed, fitted));
    RenderOptions wide = RenderOptions.builder().displayWidth(DisplayWidth.ambiguousWide()).build();
    assertEquals(
        Renderers.named("ascii").render(plain, wide),
        Renderers.named("ascii").render(packed, wide));
    RenderOptions narrow = RenderOptions.builder().width(24).build();
    assertEquals(
        Renderers.named("box").render(plain, narrow),
        Renderers.named("box").render(packed, narrow));
  }

  private static Table chosen(Table table) {
    return table.select(Integer.toString(table.columnCount()), "a").sort("-2").select("2", "1");
  }

  private static Table sorted(Table table) {
    Style decimal = Style.of().align(Align.DECIMAL);
    return table.sort("a").sort("-a").toBuilder().style(Area.column(0), decimal).build();
  }

  @Provide
  Arbitrary<String> csv() {
    Arbitrary<List<String>> column = column(CSV_CELLS);
    return Combinators.combine(column, column, column)
        .as(
            (a, b, c) -> {
              StringBuilder text = new StringBuilder("a,b,c\n");
              for (int row = 0; row < a.size(); row++) {
                text.append(String.join(",", a.get(row), b.get(row), c.get(row))).append('\n');
              }
              return text.toString();
            });
  }

  @Provide
  Arbitrary<String> jsonLines() {
    Arbitrary<List<String>> column = column(JSON_VALUES);
    Arbitrary<List<String>> keys = column("b", "c", "a");
    return Combinators.combine(column, column, column, keys, keys)
        .as(
            (a, b, c, second, third) -> {
              StringBuilder text = new StringBuilder();
              for (int row = 0; row < a.size(); row++) {
                text.append(
                    "{\"a\":%s,\"%s\":%s,\"%s\":%s}\n"
                        .formatted(
                            a.get(row), second.get(row), b.get(row), third.get(row), c.get(row)));
              }
              return text.toString();
            });
  }

  /** A column has a usual cell, a second one, and a rare one. */
  private static Arbitrary<List<String>> column(String... cells) {
    Arbitrary<String> cell = Arbitraries.of(cells);
    return Combinators.combine(cell, cell, cell)
        .as(
            (usual, second, rare) -> {
              List<String> column = new ArrayList<>();
              for (int row = 0; row < 104; row++) {
                column.add(row == 50 ? rare : row % 10 == 9 ? second : usual);
              }
              return column;
            });
  }
}
