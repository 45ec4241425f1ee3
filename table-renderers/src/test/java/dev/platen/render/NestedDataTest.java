package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.platen.layout.Cell;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What JSON and CSV make of nested values, times and footers. */
class NestedDataTest {
  record Port(int number, Instant since) {}

  private static final Table INNER =
      Table.builder().header("a", "a").row(1, 2).footer(3, null).build();

  @Test
  void aTableInACellIsAListOfItsRecordsAndItsFooter() {
    Table headless = Table.builder().row(1, "x").build();
    Table grouped =
        Table.builder()
            .header(Cell.of("size").withColumnSpan(2))
            .header("w", "h")
            .row(4, 5)
            .build();
    Table table = Table.builder().header("p", "q", "r").row(INNER, headless, grouped).build();

    assertEquals(
        "{\"p\":[{\"a\":1,\"a_2\":2},{\"a\":3,\"a_2\":null}],\"q\":[[1,\"x\"]],\"r\":[{\"size.w\":4,\"size.h\":5}]}\n",
        JsonFormat.LINES.render(table));
  }

  @Test
  void csvHoldsNestedValuesAsJson() {
    Table table =
        Table.builder()
            .row(Map.of("app", "web"), new Port(80, Instant.EPOCH), new int[] {1, 2}, INNER)
            .build();

    assertEquals(
        List.of(
            "{\"app\":\"web\"}",
            "{\"number\":80,\"since\":\"1970-01-01T00:00:00Z\"}",
            "[1,2]",
            "[{\"a\":1,\"a_2\":2},{\"a\":3,\"a_2\":null}]"),
        Stream.of(CsvFormat.TABS.render(table).strip().split("\t"))
            .map(field -> field.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
            .toList());
  }

  @Test
  void aFormatterWinsInCsv() {
    Table table =
        Table.builder()
            .row(List.of(1, 2), LocalTime.NOON, LocalDateTime.of(2024, 3, 1, 9, 0))
            .style(
                Style.of()
                    .formatter(List.class, list -> "two")
                    .formatter(LocalTime.class, time -> "noon"))
            .build();

    assertEquals("two,noon,2024-03-01T09:00:00\n", CsvFormat.CSV.render(table));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tabs", "json", "jsonl", "json_keyed"})
  void aStreamedFooterFollowsTheLastRow(String name) {
    Renderer format = Renderers.named(name);
    Table head = Table.builder().header("item", "n").footer("early", 0).build();
    StringBuilder out = new StringBuilder();
    try (RowWriter rows = format.open(head, RenderOptions.defaults(), out)) {
      rows.row("a", 1);
      rows.footer("total");
      rows.row("b", 2);
      assertFalse(out.toString().matches("(?s).*(early|total).*"));
    }

    assertEquals(
        format.render(head.toBuilder().row("a", 1).row("b", 2).footer("total").build()),
        out.toString());
  }

  @Test
  void keyedJsonFitsOneLine() {
    Table pairs = Table.builder().row("Boolean", false).row("Integer", 42).build();

    assertEquals(
        "{\"Boolean\":false,\"Integer\":42}\n", Tables.render(pairs, "compact_json_keyed"));
    assertEquals(
        "[[\"Boolean\",false],[\"Integer\",42]]\n", JsonFormat.ARRAY.withoutIndent().render(pairs));
  }
}
