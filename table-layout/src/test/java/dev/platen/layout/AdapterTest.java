package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.box;
import static dev.platen.layout.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AdapterTest {
  record Fruit(String name, int count) {}

  record Account(
      @TableColumn("User") String name,
      @TableColumn(hidden = true) String password,
      @TableColumn(tags = "wide") String shell,
      @TableColumn(order = -1) int id) {}

  record Service(String name, Map<String, Object> labels, List<Fruit> stock, String note) {}

  public static final class Bean {
    private final String name = "fig";
    public final int count = 12;

    public String getName() {
      return name;
    }
  }

  private static final Service SHOP =
      new Service("shop", Map.of("tier", 1), List.of(new Fruit("fig", 12)), "");

  static Stream<Object> sameData() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("name", "fig");
    map.put("count", 12);
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("name", List.of("fig", "fig"));
    columns.put("count", new int[] {12, 12});
    Fruit fig = new Fruit("fig", 12);
    return Stream.of(
        List.of(fig, fig),
        List.of(new Bean(), fig),
        List.of(map, map),
        columns,
        Stream.of(fig, map),
        Optional.of(new Fruit[] {fig, fig}),
        Table.of(
            List.of(fig, fig), Column.of("name", Fruit::name), Column.of("count", Fruit::count)));
  }

  @ParameterizedTest
  @MethodSource("sameData")
  void readsEveryShapeOfData(Object data) {
    assertDrawn(
        """
        ┌──────┬───────┐
        │ name │ count │
        ├──────┼───────┤
        │ fig  │    12 │
        │ fig  │    12 │
        └──────┴───────┘
        """,
        Table.of(data));
  }

  @Test
  void listsAndArraysHaveNoHeader() {
    assertDrawn(
        """
        ┌───┬───┐
        │ a │ 1 │
        ├───┼───┤
        │ 2 │ 3 │
        │ b │   │
        └───┴───┘
        """,
        Table.of(List.of(List.of("a", 1), Table.SEPARATOR, new int[] {2, 3}, "b")));
  }

  @Test
  void aListOrAnEntryIsARow() {
    Table table =
        Table.builder()
            .header(List.of("k", "v"))
            .row(List.of("a", 1))
            .rows(Map.of("b", 2).entrySet())
            .build();
    assertEquals(List.of("k", "v"), table.columnNames());
    assertEquals(List.of(List.of("a", 1), List.of("b", 2)), table.rows());
  }

  @Test
  void laterKeysAddColumns() {
    assertDrawn(
        """
        ┌───┬──────┬───────┬───┐
        │ a │ name │ count │ b │
        ├───┼──────┼───────┼───┤
        │ 1 │      │       │   │
        │   │ fig  │     2 │   │
        │ 3 │      │       │   │
        │   │      │       │ 4 │
        │   │ elm  │     5 │   │
        └───┴──────┴───────┴───┘
        """,
        Table.of(
            List.of(
                Map.of("a", 1),
                new Fruit("fig", 2),
                Map.of("a", 3),
                Map.of("b", 4),
                new Fruit("elm", 5))));
  }

  @Test
  void anAnnotationRenamesOrdersHidesAndTags() {
    List<Account> accounts = List.of(new Account("root", "secret", "sh", 0));
    assertEquals(List.of("id", "User"), Table.of(accounts).columnNames());
    assertDrawn(
        """
        ┌────┬──────┬───────┐
        │ id │ User │ shell │
        ├────┼──────┼───────┤
        │  0 │ root │ sh    │
        └────┴──────┴───────┘
        """,
        Adapter.defaults().withTags("wide").table(accounts));
  }

  @Test
  void anObjectGraphNests() {
    assertDrawn(
        """
        ┌────────┬──────────────────┐
        │ name   │ shop             │
        │ labels │ ┌──────┬───┐     │
        │        │ │ tier │ 1 │     │
        │        │ └──────┴───┘     │
        │ stock  │ ┌──────┬───────┐ │
        │        │ │ name │ count │ │
        │        │ ├──────┼───────┤ │
        │        │ │ fig  │    12 │ │
        │        │ └──────┴───────┘ │
        │ note   │                  │
        └────────┴──────────────────┘
        """,
        Table.of(SHOP));
    assertDrawn(
        """
        ┌────────┬──────────────────┐
        │ key    │ value            │
        ├────────┼──────────────────┤
        │ name   │ shop             │
        │ labels │ ┌──────┬───────┐ │
        │        │ │ key  │ value │ │
        │        │ ├──────┼───────┤ │
        │        │ │ tier │     1 │ │
        │        │ └──────┴───────┘ │
        │ stock  │ ┌──────┬───────┐ │
        │        │ │ name │ count │ │
        │        │ ├──────┼───────┤ │
        │        │ │ fig  │    12 │ │
        │        │ └──────┴───────┘ │
        └────────┴──────────────────┘
        """,
        Adapter.defaults()
            .withoutEmpty()
            .withPairHeader("key", "value")
            .withRepeatedHeader()
            .table(SHOP));
  }

  @Test
  void anObjectBecomesAnOutlineWhereItsTableHasNoRoom() {
    assertDrawn(
        """
        ┌──────┬────────────┐
        │ item │ name: fig  │
        │      │ count: 12  │
        └──────┴────────────┘
        """,
        box().width(21),
        Table.builder().row("item", new Fruit("fig", 12)));
  }

  @Test
  void aCycleIsAnError() {
    Map<String, Object> node = new HashMap<>();
    node.put("left", node);
    node.put("right", List.of(node));
    assertTrue(failure(() -> box().build(Table.of(node))).startsWith("the data has a cycle: "));
  }

  @Test
  void readsAResultSet() throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
        Statement statement = database.createStatement();
        ResultSet results =
            statement.executeQuery(
                "select cast(n as clob) as \"name\", p as \"price\" from (values ('tea', 3.50), ('rum', null)) t(n, p)")) {
      assertDrawn(
          """
        ┌──────┬───────┐
        │ name │ price │
        ├──────┼───────┤
        │ tea  │  3.50 │
        │ rum  │       │
        └──────┴───────┘
        """,
          Table.of(results));
    }
  }
}
