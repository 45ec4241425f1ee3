package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.assertText;
import static dev.platen.layout.Drawn.box;
import static dev.platen.layout.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NestedDataTest {
  record Port(int number, String protocol) {}

  record Container(String image, List<Port> ports, List<String> args) {}

  record Pod(String name, Map<String, String> labels, List<Container> containers) {}

  record Reply(String kind, List<Port> items, Map<String, Integer> page) {}

  private static final List<Port> PORTS = List.of(new Port(80, "tcp"), new Port(53, "udp"));
  private static final Pod POD =
      new Pod(
          "web",
          Map.of("app", "shop"),
          List.of(new Container("registry.example/shop:1.25", PORTS, List.of("-v", "-q"))));

  @Test
  void dataTooWideForNestedTablesIsAnOutline() {
    assertDrawn(
"""
┌──────────────────────────────────────┐
│ name: web                            │
│ labels:                              │
│   app: shop                          │
│ containers:                          │
│   - image:                           │
│       registry.example/shop:1.25     │
│     ports:                           │
│       - number: 80                   │
│         protocol: tcp                │
│       - number: 53                   │
│         protocol: udp                │
│     args: [-v, -q]                   │
└──────────────────────────────────────┘
""",
        box().width(40).fit(Fit.AUTO),
        Table.builder().row(POD));
  }

  @Test
  void anOutlineWrapsValuesBelowTheirKeys() {
    assertDrawn(
"""
┌────────────────────┐
│ outer:             │
│   note:            │
│     東京 is where  │
│     the service    │
│     runs           │
└────────────────────┘
""",
        box().width(22),
        Table.builder().row(Map.of("outer", Map.of("note", "東京 is where the service runs"))));
  }

  @Test
  void aDocumentShowsItsScalarsAndThenItsList() {
    assertDrawn(
"""
      Reply
┌──────┬─────────┐
│ kind │ List    │
│ page │ next: 2 │
└──────┴─────────┘

items
┌────────┬──────────┐
│ number │ protocol │
├────────┼──────────┤
│     80 │ tcp      │
│     53 │ udp      │
└────────┴──────────┘
The end.
""",
        box().width(40).fit(Fit.AUTO),
        Table.of(new Reply("List", PORTS, Map.of("next", 2))).toBuilder()
            .title("Reply")
            .caption("The end."));
  }

  @Test
  void aListInsideAWrapperIsTakenOutUnderItsPath() {
    Reply reply =
        new Reply("List", List.of(new Port(1, "a"), new Port(2, "b"), new Port(3, "c")), Map.of());
    assertDrawn(
"""
┌──────┬────────────┐
│ data │ kind: List │
│      │ page: {}   │
└──────┴────────────┘

data.items
┌────────┬──────────┐
│ number │ protocol │
├────────┼──────────┤
│      1 │ a        │
│      2 │ b        │
│      3 │ c        │
└────────┴──────────┘
""",
        box().width(40).fit(Fit.AUTO).build(Table.of(Map.of("data", reply))));
  }

  @Test
  void aListAloneInAnObjectStandsUnderItsName() {
    assertDrawn(
"""
items
┌────────┬──────────┐
│ number │ protocol │
├────────┼──────────┤
│     80 │ tcp      │
│     53 │ udp      │
└────────┴──────────┘
""",
        box().width(40).fit(Fit.AUTO).build(Table.of(Map.of("items", PORTS))));
  }

  @Test
  void oneObjectIsOneRecord() {
    StringBuilder out = new StringBuilder();
    Layout.builder().borders(Borders.NONE).build(Table.of(PORTS.get(0))).drawRecords(out).close();
    assertText(
"""
-[ RECORD 1 ]-
number   | 80
protocol | tcp
""",
        out);
  }

  @Test
  void textSpellsObjectsAsJson() {
    CellFormatter formatter = CellFormatter.of(Table.of(null));
    assertEquals(
        "[{\"number\": 80, \"protocol\": \"t\\\"\\n\"}, \"x\", null, \"nan\"]",
        formatter.text(
            Section.BODY, 0, 0, Arrays.asList(new Port(80, "t\"\n"), "x", null, Double.NaN)));
    assertEquals("[a, b]", formatter.text(Section.BODY, 0, 0, List.of("a", "b")));
  }

  @Test
  void aCycleInAnOutlineIsAnError() {
    Map<String, Object> loop = new HashMap<>();
    loop.put("self", loop);
    StringBuilder out = new StringBuilder();
    RowWriter rows =
        box().width(20).fit(Fit.AUTO).build(Table.builder().row(POD).build()).drawOpen(out);
    assertTrue(failure(() -> rows.row(loop)).startsWith("the data has a cycle"));
  }
}
