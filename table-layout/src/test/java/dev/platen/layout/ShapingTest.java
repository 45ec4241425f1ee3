package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapingTest {
  private static final Map<String, Object> POD =
      object(
          "name",
          "web",
          "Price [USD]",
          3,
          "labels",
          object("k.io/zone", "a", "k", object("x", 1), "x[0]", "odd"),
          "boxes",
          List.of(object("n", "app", "ports", List.of(80, 443)), object("ports", List.of(53))));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          .name               | web
          ["name"]            | web
          [0]                 | web
          Price [USD]         | 3
          labels.k.io/zone    | a
          labels.k\\.io/zone  | a
          labels['k.io/zone'] | a
          LABELS.K.X          | 1
          labels.x[0]         | odd
          boxes.0.n           | app
          .boxes[0].n         | app
          boxes[-1].ports[0]  | 53
          boxes[7].n          | null
          boxes[*].n          | [app]
          boxes[].ports[*]    | [80, 443, 53]
          boxes[*].ports      | [[80, 443], [53]]
          labels.k[*]         | [1]
          """)
  void aPathPicksTheSameFromATableAndFromALaterRow(String path, String wanted) {
    Table table = Table.of(List.of(POD));

    assertEquals(wanted, String.valueOf(table.select(path).rows().get(0).get(0)));
    assertEquals(wanted, String.valueOf(table.selector(path).apply(table.rows().get(0)).get(0)));
  }

  @ParameterizedTest
  @CsvSource({"boxes[*].prots, did you mean \"ports\"", "boxes.n, [*].n", ".nme, \"name\""})
  void aPathThatFitsNoRowIsExplained(String path, String hint) {
    Table table = Table.of(List.of(POD));

    var fault = assertThrows(IllegalArgumentException.class, () -> table.select(path));

    assertTrue(fault.getMessage().contains(hint), fault.getMessage());
  }

  @Test
  void flatteningKeepsAnObjectsColumnsTogetherAndLosesNoValue() {
    Table flat =
        Table.of(
                List.of(
                    object("net", null, "to", "x", "tags", List.of(1)),
                    object("net", object("ip", "a"), "to", object("y", object("z", 1))),
                    object("net", object("port", 80), "tags", Map.of())))
            .flatten();

    assertEquals(List.of("net.ip", "net.port", "to", "to.y.z", "tags"), flat.columnNames());
    assertEquals(
        "[[null, null, x, null, [1]], [a, null, null, 1, null], [null, 80, null, null, {}]]",
        flat.rows().toString());
  }

  @Test
  void flatKeysThatCollideBothShow() {
    assertEquals(
        object("a.b", 1, "a.b_2", 2, "c", null),
        NestedData.flatten(object("a.b", 1, "a", object("b", 2), "c", null)));
  }

  @Test
  void flatteningRefusesACycle() {
    Map<String, Object> loop = new HashMap<>();
    loop.put("self", loop);

    assertThrows(IllegalArgumentException.class, () -> NestedData.flatten(loop));
  }

  @Test
  void rowsThatStayKeepTheirHeaderAndWhatSpannedThem() {
    Table table =
        Table.builder().header("k", "n").row(Cell.of("a").withRowSpan(2), 1).row(2).build();

    assertEquals(List.of(List.of("a", 2)), table.filter(row -> row.get("2").equals(2)).rows());
    assertEquals(
        List.of(List.of("a", 2)),
        table.withHeader("name", "Size").filter(row -> row.get("size").equals(2)).rows());
    assertEquals(List.of(List.of("a", 1)), table.head(1).rows());
    assertEquals(List.of("k", "n"), table.head(0).columnNames());
  }

  @Test
  void appendedRowsFindTheirColumnsByName() {
    Table first = Table.builder().header("a", "b", "b").row(1, 2, 3).build();
    Table both = first.append(Table.builder().header("b", "c", "b").row(4, 5, 6).build());

    assertEquals(List.of("a", "b", "b", "c"), both.columnNames());
    assertEquals("[[1, 2, 3, null], [null, 4, 6, 5]]", both.rows().toString());
    assertEquals(List.of(7, 8, 9), first.append(Table.of(List.of(List.of(7, 8, 9)))).rows().get(1));
  }

  @Test
  void aLaterObjectWinsAtAnyDepth() {
    assertEquals(
        object("a", object("x", 1, "y", 3), "list", List.of(2), "gone", null),
        NestedData.merge(
            object("a", object("x", 1, "y", 2), "list", List.of(1), "gone", 1),
            object("a", object("y", 3), "list", List.of(2), "gone", null)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k.io       | {k.io=9, l=[1, 2]}
          n.m[0]     | {k.io=0, l=[1, 2], n={m=[9]}}
          n["a.b"]   | {k.io=0, l=[1, 2], n={a.b=9}}
          l[-1]      | {k.io=0, l=[1, 9]}
          l.2        | {k.io=0, l=[1, 2, 9]}
          l[*]       | {k.io=0, l=[9, 9]}
          """)
  void setsAValueInACopy(String path, String wanted) {
    Map<String, Object> data = object("k.io", 0, "l", List.of(1, 2));

    assertEquals(wanted, String.valueOf(NestedData.set(data, path, 9)));
    assertEquals(2, NestedData.get(data, ".l[-1]"));
    assertEquals("{k.io=0, l=[1, 2]}", data.toString());
    assertThrows(IllegalArgumentException.class, () -> NestedData.set(data, "l[3]", 9));
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  @Test
  void aRecordKeepsItsOtherPropertiesInAChangedCopy() {
    record Net(String ip, List<Integer> ports) {}
    Map<String, Object> host = Map.of("net", new Net("a", List.of(1, 2)));

    assertEquals(
        Map.of("net", Map.of("ip", "a", "ports", List.of(1, 3))),
        NestedData.set(host, "net.ports[1]", 3));
    assertEquals(
        Map.of("net", Map.of("ip", "a", "ports", 0)),
        NestedData.merge(host, Map.of("net", Map.of("ports", 0))));
    assertEquals("a", NestedData.flatten(host).get("net.ip"));
  }

  @Test
  void anOrderForAPrimitiveTypeIsRefusedWithAdvice() {
    Table table = Table.builder().header("n").row(2L).row(1L).build();

    assertEquals(
        "cells hold objects, so an order needs the wrapper class of long",
        assertThrows(
                IllegalArgumentException.class, () -> table.sort("n", long.class, Long::compare))
            .getMessage());
  }
}
