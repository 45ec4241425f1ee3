package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReshapeTest {
  record Address(String city) {}

  record Host(String name, Integer load, Address address, List<Integer> ports, String note) {}

  private static final Table HOSTS =
      Table.of(
          List.of(
              new Host("fig", 12, new Address("Oslo"), List.of(80, 443), ""),
              new Host("ash", null, null, List.of(), null),
              new Host("elm", 3, new Address("Lima"), List.of(22), null)));

  @Test
  void selectsByDottedPathsAndRenames() {
    assertDrawn(
        """
        ┌──────────────┬──────┬─────────┐
        │ address.city │ host │ ports.0 │
        ├──────────────┼──────┼─────────┤
        │ Oslo         │ fig  │      80 │
        │              │ ash  │         │
        │ Lima         │ elm  │      22 │
        └──────────────┴──────┴─────────┘
        """,
        HOSTS.select("address.city", "NAME", "ports.0").rename("name", "host"));
  }

  @Test
  void removesColumnsAndEmptyOnes() {
    assertEquals(
        List.of("name", "load"),
        HOSTS.remove("address", "ports").removeEmptyColumns().columnNames());
  }

  @Test
  void sortsByValueWithEmptyCellsLast() {
    assertEquals(
        List.of(List.of("elm"), List.of("fig"), List.of("ash")),
        HOSTS.sort("load").select("name").rows());
    assertEquals(
        List.of(List.of("fig"), List.of("elm"), List.of("ash")),
        HOSTS.sort("-address.city").select("name").rows());
    assertEquals(
        List.of(List.of("9"), List.of(9.5), List.of("10")),
        Table.of(List.of("10", 9.5, "9")).sort("1").rows());
  }

  @Test
  void aMisspeltNameListsTheRightOnes() {
    assertEquals(
        "no column \"laod\" (did you mean \"load\"?); the columns are name, load, address, ports, note",
        failure(() -> HOSTS.sort("-laod")));
    assertEquals(
        "no key \"cty\" in \"address.cty\" (did you mean \"city\"?); the keys are city",
        failure(() -> HOSTS.select("address.cty")));
  }

  @Test
  void stylesFollowTheirColumns() {
    Table table =
        Table.builder()
            .header("a", "b")
            .row(1, 2)
            .style(Area.column("b"), Style.of().integerFormat("03d"))
            .build();
    assertDrawn(
        """
        ┌───┬─────┬───┐
        │ # │   b │ a │
        ├───┼─────┼───┤
        │ 1 │ 002 │ 1 │
        └───┴─────┴───┘
        """,
        table.select("b", "a").index("#", 1));
  }

  @Test
  void transposes() {
    assertDrawn(
        """
        ┌──────┬─────┬─────┬─────┐
        │ name │ fig │ ash │ elm │
        │ load │ 12  │     │ 3   │
        └──────┴─────┴─────┴─────┘
        """,
        HOSTS.select("name", "load").transpose());
  }

  @Test
  void tabSeparatedTextCanHaveAHeader() {
    assertDrawn(
        """
        ┌───┬───┐
        │ k │ v │
        ├───┼───┤
        │ a │ 1 │
        │ b │   │
        └───┴───┘
        """,
        Table.ofTabSeparated("k\tv\r\na\t1\nb\n").withFirstRowAsHeader());
  }

  @Test
  void anIndexNeedsALabelForEachRow() {
    assertEquals("the index has 1 labels for 3 rows", failure(() -> HOSTS.index("", List.of("x"))));
  }

  @Test
  void aKeyIntoAListIsToldToNameAPosition() {
    Table table = Table.of(List.of(Map.of("labels", List.of(Map.of("name", "bug")))));

    assertEquals(
        "no key \"name\" in \"labels.name\"; a list's items go by position, as in \"[0].name\", or all as in \"[*].name\"",
        Drawn.failure(() -> table.select("labels.name")));
  }

  @Test
  void aColumnWithAFooterIsNotEmpty() {
    Table table = Table.builder().header("a", "b", "c").row(1).footer("", "", "sum").build();

    assertEquals(List.of("a", "c"), table.removeEmptyColumns().columnNames());
  }
}
