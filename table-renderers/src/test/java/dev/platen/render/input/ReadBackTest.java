package dev.platen.render.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.layout.Table;
import dev.platen.render.Tables;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Platen reads back what its drawn formats write, for one-line cells without a bar. */
class ReadBackTest {
  private static final List<String> WITH_BARS =
      List.of(
          ("ascii box colon_grid double double_grid double_outline fancy_grid fancy_outline github"
                  + " grid heavy heavy_grid heavy_header heavy_outline mixed_grid mixed_outline"
                  + " orgtbl outline pipe presto pretty psql rounded rounded_grid rounded_outline"
                  + " simple_grid simple_outline compact_box compact_grid compact_ascii")
              .split(" ", -1));
  private static final List<String> WITH_RULES =
      List.of("simple", "simple_light", "simple_heavy", "compact_simple");
  private static final List<String> BARE = List.of("plain", "minimal", "colon", "vertical_bar");

  @Property(tries = 150, seed = "15")
  void barsAndRulesKeepAnyCell(@ForAll("anyCells") Table table) throws IOException {
    readsBack(table, WITH_BARS);
    readsBack(table, WITH_RULES);
  }

  /** Without lines, two spaces in a cell would be the end of a column. */
  @Property(tries = 150, seed = "16")
  void bareFormatsKeepWordsAndNumbers(@ForAll("words") Table table) throws IOException {
    readsBack(table, BARE);
  }

  private static void readsBack(Table table, List<String> formats) throws IOException {
    for (String format : formats) {
      String drawn = Tables.render(table, format);
      Table read = TableReader.drawn().read(new StringReader(drawn));
      assertEquals(Rows.of(table), Rows.of(read), format + "\n" + drawn);
    }
  }

  @Provide
  Arbitrary<Table> anyCells() {
    Arbitrary<String> cell =
        Arbitraries.of(
                "a", "fig", " ", "  ", "-", "--", "+", "=", ":", "*", "_", "\\", "<br>", "`", "1",
                "2.50", "東京", "é", "🚀", "#", "&amp;", ",", "\"", "[x](y)", "/", "~", "$")
            .list()
            .ofMaxSize(3)
            .map(parts -> String.join("", parts).strip());
    return tables(cell, 1);
  }

  @Provide
  Arbitrary<Table> words() {
    return tables(
        Arbitraries.of("", "fig", "dried plum", "a b c", "7", "1200", "2.50", "東京", "10:30", "-"),
        2);
  }

  /** A line of nothing but dashes is a rule, so each row has some other text. */
  private static Arbitrary<Table> tables(Arbitrary<String> cell, int fewestColumns) {
    Arbitrary<String> name = Arbitraries.of("n", "name", "ITEM ID", "unit price", "名前", "%");
    return Arbitraries.integers()
        .between(fewestColumns, 4)
        .flatMap(
            width ->
                Combinators.combine(
                        name.list().ofSize(width),
                        cell.list()
                            .ofSize(width)
                            .filter(row -> !String.join("", row).matches("[-=+: ]*"))
                            .list()
                            .ofMaxSize(4))
                    .as((header, rows) -> Table.builder().header(header).rows(rows).build()));
  }
}
