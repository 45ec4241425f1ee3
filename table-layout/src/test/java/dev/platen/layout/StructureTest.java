package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.box;
import static dev.platen.layout.Drawn.failure;
import static dev.platen.layout.Drawn.grid;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static Table.Builder sales() {
    return Table.builder()
        .row("north", "Q1", "tea", "tea")
        .row("north", "Q2", "tea", "tea")
        .row("south", "Q2", "rum", "tea");
  }

  @Test
  void titleHeadersSeparatorFooterAndCaption() {
    assertDrawn(
        """
                  Stock
        ┌────────┬──────────────┐
        │ item   │    weight    │
        │        ├──────┬───────┤
        │        │  net │ gross │
        ├────────┼──────┼───────┤
        │ tea    │  1.5 │  2    │
        ├────────┼──────┼───────┤
        │ coffee │ 10   │ 12.25 │
        ├────────┼──────┼───────┤
        │ total  │ 11.5 │ 14.25 │
        └────────┴──────┴───────┘
        in kg
        """,
        Table.builder()
            .title("Stock")
            .header(Cell.of("item").withRowSpan(2), Cell.of("weight").withColumnSpan(2))
            .header("net", "gross")
            .row("tea", 1.5, 2)
            .separator()
            .row("coffee", 10, 12.25)
            .footer("total", 11.5, 14.25)
            .caption("in kg"));
  }

  @Test
  void raggedRowsLoseNothing() {
    assertDrawn(
        """
        ┌───┬───┬───┐
        │ k │   │   │
        ├───┼───┼───┤
        │ a │ b │ c │
        │   │   │   │
        │ d │   │   │
        └───┴───┴───┘
        """,
        Table.builder().header("k").row("a", "b", "c").row().row("d"));
  }

  @Test
  void emptyTables() {
    assertDrawn("", Table.builder());
    assertDrawn("Nothing\n", Table.builder().title("Nothing"));
    assertDrawn(
        """
        ┌───┬───┐
        │ k │ v │
        └───┴───┘
        """,
        Table.builder().header("k", "v"));
  }

  @Test
  void spansGetTheirJunctions() {
    assertDrawn(
        """
        ┌─────────────────┬─────────┐
        │ wide            │ t       │
        ├──────┬──────────┤ a       │
        │ left │ x        │ l       │
        │      │          │ l       │
        │      ├──────────┴─────────┤
        │      │ a long bottom cell │
        └──────┴────────────────────┘
        """,
        grid(),
        Table.builder()
            .row(Cell.of("wide").withColumnSpan(2), Cell.of("t\na\nl\nl").withRowSpan(2))
            .row(Cell.of("left").withRowSpan(2), "x")
            .row(Cell.of("a long bottom cell").withColumnSpan(2)));
  }

  @Test
  void junctionsKeepTheWeightsOfTheirLines() {
    Borders fancy = Borders.of("╒═╤╕", "│││", "╞═╪╡", "╘═╧╛").withRule(Borders.Rule.ROW, "├─┼┤");
    Table.Builder table =
        Table.builder()
            .header("a", "b", "c")
            .row(Cell.of("d").withColumnSpan(2).withRowSpan(2), "e")
            .row("f");
    assertDrawn(
        """
        ╒═══╤═══╤═══╕
        │ a │ b │ c │
        ╞═══╧═══╪═══╡
        │ d     │ e │
        │       ├───┤
        │       │ f │
        ╘═══════╧═══╛
        """,
        Layout.builder().borders(fancy),
        table);
    assertDrawn(
        """
        +---+---+---+
        | a | b | c |
        +---+---+---+
        | d     | e |
        |       +---+
        |       | f |
        +-------+---+
        """,
        Layout.builder().borders(Borders.ASCII.withRule(Borders.Rule.ROW, "+-++")),
        table);
  }

  @Test
  void withoutSpansAValueStandsInItsFirstPlace() {
    assertDrawn(
        """
        ┌──────┬───┐
        │ wide │   │
        │ a    │ b │
        └──────┴───┘
        """,
        box().spans(false),
        Table.builder()
            .row(Cell.of("wide").withColumnSpan(2))
            .row("a", "b")
            .style(Style.of().missing("?")));
  }

  @Test
  void overlappingSpansNameTheirPlace() {
    Table.Builder table = Table.builder().row("a", Cell.of("b").withRowSpan(2));
    assertEquals(
        "row 1: the cell \"c\" reaches into column 1, which a cell from above spans",
        failure(() -> table.row(Cell.of("c").withColumnSpan(2))));
  }

  @Test
  void mergesAcross() {
    assertDrawn(
        """
        ┌───────┬────┬───────────┐
        │ north │ Q1 │ tea       │
        ├───────┼────┼───────────┤
        │ north │ Q2 │ tea       │
        ├───────┼────┼─────┬─────┤
        │ south │ Q2 │ rum │ tea │
        └───────┴────┴─────┴─────┘
        """,
        grid(),
        sales().style(Style.of().merge(Merge.ACROSS)));
  }

  @Test
  void mergesDown() {
    assertDrawn(
        """
        ┌───────┬────┬─────┬─────┐
        │ north │ Q1 │ tea │ tea │
        │       ├────┤     │     │
        │       │ Q2 │     │     │
        ├───────┤    ├─────┤     │
        │ south │    │ rum │     │
        └───────┴────┴─────┴─────┘
        """,
        grid(),
        sales().style(Style.of().merge(Merge.DOWN)));
  }

  @Test
  void mergesBothWays() {
    assertDrawn(
        """
        ┌───────┬────┬───────────┐
        │ north │ Q1 │ tea       │
        │       ├────┤           │
        │       │ Q2 │           │
        ├───────┤    ├─────┬─────┤
        │ south │    │ rum │ tea │
        └───────┴────┴─────┴─────┘
        """,
        grid(),
        sales().style(Style.of().merge(Merge.BOTH)));
  }

  @Test
  void mergesByHierarchy() {
    assertDrawn(
        """
        ┌───────┬────┬─────┬─────┐
        │ north │ Q1 │ tea │ tea │
        │       ├────┼─────┼─────┤
        │       │ Q2 │ tea │ tea │
        ├───────┼────┼─────┼─────┤
        │ south │ Q2 │ rum │ tea │
        └───────┴────┴─────┴─────┘
        """,
        grid(),
        sales().style(Style.of().merge(Merge.HIERARCHY)));
  }

  @Test
  void aNestedTableFitsItsCell() {
    Table inner = Table.builder().row("note", "fits the outer width").build();
    assertDrawn(
        """
        ┌───┬────────────────────────┐
        │ a │ ┌──────┬─────────────┐ │
        │   │ │ note │ fits the    │ │
        │   │ │      │ outer width │ │
        │   │ └──────┴─────────────┘ │
        └───┴────────────────────────┘
        """,
        box().width(30),
        Table.builder().row("a", inner));
  }

  @Test
  void contentLaysItselfOut() {
    Content tags = Content.flow(List.of("red wine", "tea", "ginger ale", "rum"));
    assertDrawn(
        """
        ┌──────┬─────────────────┐
        │ tags │ red wine tea    │
        │      │ ginger ale rum  │
        └──────┴─────────────────┘
        """,
        box().width(26),
        Table.builder().row("tags", tags));
  }

  @Test
  void aBuiltTableChangesThroughItsBuilder() {
    Table before = Table.builder().header("job", "state").row("build", "running").build();
    Table after = before.toBuilder().set(0, 1, "done").hide(Section.HEADER).build();

    assertEquals("running", before.rows().get(0).get(1));
    assertDrawn(
        """
        ┌───────┬──────┐
        │ build │ done │
        └───────┴──────┘
        """,
        after);
  }

  @Test
  void aListOfTablesIsStacked() {
    Table one = Table.builder().row("name", "Ada").build();
    Table two = Table.builder().row("a longer one").build();

    assertDrawn(
        """
        ┌────────────────┐
        │ ┌──────┬─────┐ │
        │ │ name │ Ada │ │
        │ └──────┴─────┘ │
        │ ┌────────────┐ │
        │ │ a longer   │ │
        │ │ one        │ │
        │ └────────────┘ │
        └────────────────┘
        """,
        box().width(18),
        Table.builder().row(Cell.of(List.of(one, two))));
  }

  @Test
  void aContentsLastLineBreakAddsNoLine() {
    Content lines = width -> " a\nb\n";

    assertDrawn("┌────┐\n│  a │\n│ b  │\n└────┘\n", Table.builder().row(lines));
  }

  @Test
  void aTableThatHoldsItselfIsAnError() {
    List<Table> inside = new ArrayList<>();
    Table table = Table.builder().row("self", inside).build();
    inside.add(table);

    assertEquals(
        "the data has a cycle, or tables nest deeper than 100 levels",
        Drawn.failure(() -> box().build(table)));
    assertEquals(
        "the data has a cycle: 1.0 leads back to a Table that contains it",
        Drawn.failure(table::toString));
  }
}
