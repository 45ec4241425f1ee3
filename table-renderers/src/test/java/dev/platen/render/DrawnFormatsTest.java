package dev.platen.render;

import static dev.platen.render.Drawn.assertText;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Area;
import dev.platen.layout.Borders;
import dev.platen.layout.Cell;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.layout.Truncation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DrawnFormatsTest {
  record Fruit(String name, double kg) {}

  private static final List<Fruit> FRUIT = List.of(new Fruit("fig", 1.25), new Fruit("quince", 30));

  private static String each(String... formats) {
    return Stream.of(formats)
        .map(format -> Tables.render(FRUIT, format))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void outlines() {
    assertText(
        """
        +--------+-------+
        | name   |    kg |
        +--------+-------+
        | fig    |  1.25 |
        | quince | 30.0  |
        +--------+-------+

        ┌────────┬───────┐
        │ name   │    kg │
        ├────────┼───────┤
        │ fig    │  1.25 │
        │ quince │ 30.0  │
        └────────┴───────┘

        ╭────────┬───────╮
        │ name   │    kg │
        ├────────┼───────┤
        │ fig    │  1.25 │
        │ quince │ 30.0  │
        ╰────────┴───────╯

        ╔════════╦═══════╗
        ║ name   ║    kg ║
        ╠════════╬═══════╣
        ║ fig    ║  1.25 ║
        ║ quince ║ 30.0  ║
        ╚════════╩═══════╝

        ┏━━━━━━━━┳━━━━━━━┓
        ┃ name   ┃    kg ┃
        ┣━━━━━━━━╋━━━━━━━┫
        ┃ fig    ┃  1.25 ┃
        ┃ quince ┃ 30.0  ┃
        ┗━━━━━━━━┻━━━━━━━┛

        ┏━━━━━━━━┳━━━━━━━┓
        ┃ name   ┃    kg ┃
        ┡━━━━━━━━╇━━━━━━━┩
        │ fig    │  1.25 │
        │ quince │ 30.0  │
        └────────┴───────┘
        """,
        each("ascii", "box", "rounded", "double", "heavy", "heavy_header"));
  }

  @Test
  void openLooks() {
    assertText(
        """
        name   :    kg
        fig    :  1.25
        quince : 30.0

        name   |    kg
        fig    |  1.25
        quince | 30.0

        name       kg
        ─────────────
        fig      1.25
        quince  30.0

        name       kg
        ──────  ─────
        fig      1.25
        quince  30.0

        name       kg
        ━━━━━━  ━━━━━
        fig      1.25
        quince  30.0
        """,
        each("colon", "vertical_bar", "minimal", "simple_light", "simple_heavy"));
  }

  @Test
  void compactForms() {
    assertText(
        """
        ┌──────┬─────┐
        │name  │   kg│
        ├──────┼─────┤
        │fig   │ 1.25│
        │quince│30.0 │
        └──────┴─────┘

        name      kg
        ------ -----
        fig     1.25
        quince 30.0

        name  :   kg
        fig   : 1.25
        quince:30.0

        name      kg
        ────────────
        fig     1.25
        quince 30.0
        """,
        each("compact_box", "compact_simple", "compact_colon", "compact_minimal"));
  }

  @Test
  void aHeavyHeaderLeavesTheFooterLight() {
    assertText(
        """
        ┏━━━┳━━━┓
        ┃ k ┃ v ┃
        ┡━━━╇━━━┩
        │ a │ 1 │
        ┝━━━┿━━━┥
        │ b │ 2 │
        └───┴───┘
        """,
        Tables.render(
            Table.builder().header("k", "v").row("a", 1).footer("b", 2).build(), "heavy_header"));
  }

  @Test
  void customBordersTakeOneLine() {
    assertText(
        """
        /--------v-------\\
        [ name   :    kg ]
        [ fig    :  1.25 ]
        [ quince : 30.0  ]
        \\--------^-------/
        """,
        Renderers.of(Borders.of("/-v\\", "[:]", "", "\\-^/")).render(Table.of(FRUIT)));
    assertText(
        """
         name   |    kg
        --------+-------
         fig    |  1.25
         quince | 30.0
        """,
        Renderers.of(Renderers.borders("psql").withoutOutline()).render(Table.of(FRUIT)));
  }

  @Test
  void everyDrawnFormatFallsBackToAsciiAndStreams() {
    RenderOptions options = RenderOptions.builder().charset(US_ASCII).sampleRows(1).build();
    Table head = Table.builder().header("k", "v").build();
    Table whole =
        head.toBuilder().row("fig", 12).separator().row("elm", 3).footer("all", 15).build();
    for (String name : DrawnFormats.NAMES) {
      Renderer format = Renderers.named(name);
      StringBuilder streamed = new StringBuilder();
      try (RowWriter rows = format.open(head, options, streamed)) {
        rows.row("fig", 12);
        rows.separator();
        rows.row("elm", 3);
        rows.footer("all", 15);
      }
      assertEquals(format.render(whole, options), streamed.toString(), name);
      assertTrue(US_ASCII.newEncoder().canEncode(streamed), name);
    }
  }

  @Test
  void verticalHasABlockForEachRecord() {
    Table table =
        Table.builder()
            .title("Hosts")
            .header("name", "description")
            .row("fig", "the first of the two hosts")
            .row("elm", null)
            .footer("2 hosts")
            .build();
    assertText(
        """
        Hosts
        -[ RECORD 1 ]-----------------
        name        | fig
        description | the first of the
                    | two hosts
        -[ RECORD 2 ]-----------------
        name        | elm
        description |
        -[ FOOTER ]-+-----------------
        name        | 2 hosts
        description |
        """,
        Renderers.named("vertical").render(table, RenderOptions.builder().width(30).build()));
  }

  @Test
  void verticalStreamsAndNumbersColumnsWithoutAHeader() {
    StringBuilder out = new StringBuilder();
    RowWriter rows =
        Renderers.named("vertical")
            .open(Table.of(null), RenderOptions.builder().sampleRows(1).build(), out);
    rows.row("a", 1);
    rows.row("b", "x\ny");
    assertText(
        """
        -[ RECORD 1 ]
        1 | a
        2 | 1
        -[ RECORD 2 ]
        1 | b
        2 | x
          | y
        """,
        out);
  }

  @Test
  void verticalNamesEveryColumnUnderASpanningHeader() {
    Table table =
        Table.builder()
            .header(Cell.of("item").withRowSpan(2), Cell.of("weight").withColumnSpan(2))
            .header("net", "gross")
            .row("tea", 1.5, 2)
            .build();
    assertText(
        """
        -[ RECORD 1 ]+----
        item         | tea
        weight net   | 1.5
        weight gross | 2
        """,
        Tables.render(table, "vertical"));
  }

  @Test
  void aDoubledRuleChangesItsJunctionsOnlyOnce() {
    Table table =
        Table.builder()
            .row("a", "b")
            .separator()
            .row(Cell.of("wide").withColumnSpan(2))
            .separator()
            .row("c", "d")
            .build();
    assertText(
        """
        ┌───┬───┐
        │ a │ b │
        ├───┴───┤
        ├───────┤
        │ wide  │
        ├───┬───┤
        ├───┼───┤
        │ c │ d │
        └───┴───┘
        """,
        Tables.render(table, "simple_grid"));
  }

  @Test
  void verticalKeepsTheHeaderOfAnEmptyTable() {
    assertText(
        """
        -[ NO RECORDS ]
        k |
        v |
        """,
        Tables.render(Table.builder().header("k", "v").build(), "vertical"));
  }

  @Test
  void heavyLinesGoRoundTheHeaderAlone() {
    assertText(
        """
        ┏━━━┳━━━┓
        ┃ a ┃ b ┃
        ┗━━━┻━━━┛
        """,
        Tables.render(Table.builder().header("a", "b").build(), "heavy_header"));
    assertText(
        """
        ┌───┬───┐
        │ a │ b │
        └───┴───┘
        """,
        Tables.render(Table.builder().row("a", "b").build(), "heavy_header"));
  }

  @Test
  void aFlagOrAnEmojiSequenceIsOneBorderCharacter() {
    Renderer party = Renderers.of(Borders.of("👩‍🔧~🇵🇹👍🏽", "|||", "", ""));

    assertText(
        "👩‍🔧~~~🇵🇹~~~👍🏽\n|  a |  b |\n", party.render(Table.builder().row("a", "b").build()));
  }

  @Test
  void verticalNestsDataAndKeepsEachCellsWayOfFitting() {
    Table table =
        Table.builder()
            .header("who", "path", "url")
            .row(
                List.of(Map.of("id", 7), Map.of("id", 12)),
                "/usr/local/bin/platen",
                "https://a.example/b")
            .style(Area.column("path"), Style.of().truncate(Truncation.start("…")))
            .style(Area.column("url"), Style.of().keepWhole())
            .build();

    assertText(
        """
        -[ RECORD 1 ]-----
        who  | id
             |  7
             | 12
        path | …bin/platen
        url  | https://a.example/b
        """,
        Renderers.named("vertical").render(table, RenderOptions.builder().width(18).build()));
  }
}
