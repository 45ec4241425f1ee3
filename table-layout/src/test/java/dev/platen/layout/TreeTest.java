package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.box;
import static dev.platen.layout.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreeTest {
  record Task(String name, int hours, String note, List<Task> parts) {
    Task(String name, int hours, String note, Task... parts) {
      this(name, hours, note, List.of(parts));
    }
  }

  private static final Tree<String> FILES =
      Tree.of(
          "src",
          Tree.of("main", Tree.of("App.java"), Tree.of("7")),
          Tree.of("test", Tree.of("a\nb")));

  private static final Table TASKS =
      Tree.walk(
              List.of(
                  new Task(
                      "ship",
                      9,
                      "",
                      new Task("write the manual", 2, "", new Task("index", 1, "")),
                      new Task(
                          "test",
                          7,
                          "on all three systems",
                          new Task("fuzz", 3, ""),
                          new Task("soak", 4, ""))),
                  new Task("rest", 12, "")),
              Task::parts)
          .table(
              Column.of("task", Task::name),
              Column.of("h", Task::hours),
              Column.of("note", Task::note));

  @Test
  void aTreeAlone() {
    assertEquals(
        """
        src
        ├─ main
        │  ├─ App.java
        │  └─ 7
        └─ test
           └─ a
              b
        """,
        FILES.toString());
  }

  @Test
  void guidesFallBackToAscii() {
    String ascii =
        """
        src
        |- main
        |  |- App.java
        |  `- 7
        `- test
           `- a
              b
        """;
    Layout.Builder plain = Layout.builder().borders(Borders.NONE);

    assertDrawn(ascii, plain.charset(StandardCharsets.ISO_8859_1).build(FILES.table()));
    assertDrawn(
        ascii,
        plain
            .charset(StandardCharsets.UTF_8)
            .displayWidth(DisplayWidth.ambiguousWide())
            .build(FILES.table()));
  }

  @Test
  void guidesGoOnBesideWhatWraps() {
    assertDrawn(
        """
        ┌──────────────┬────┬─────────┐
        │ task         │  h │ note    │
        ├──────────────┼────┼─────────┤
        │ ship         │  9 │         │
        │ ├─ write the │  2 │         │
        │ │  manual    │    │         │
        │ │  └─ index  │  1 │         │
        │ └─ test      │  7 │ on all  │
        │    │         │    │ three   │
        │    │         │    │ systems │
        │    ├─ fuzz   │  3 │         │
        │    └─ soak   │  4 │         │
        │ rest         │ 12 │         │
        └──────────────┴────┴─────────┘
        """,
        box()
            .width(31)
            .build(TASKS.toBuilder().style(Area.column("note"), Style.of().maxWidth(7)).build()));
  }

  @Test
  void sortingOrdersSiblingsAndRedrawsTheGuides() {
    assertDrawn(
        """
        +----+---------------------+
        |  h | task                |
        +----+---------------------+
        | 12 | rest                |
        |  9 | ship                |
        |  7 | |- test             |
        |  4 | |  |- soak          |
        |  3 | |  `- fuzz          |
        |  2 | `- write the manual |
        |  1 |    `- index         |
        +----+---------------------+
        """,
        Layout.builder().borders(Borders.ASCII).build(TASKS.select("h", "task").sort("-h")));
  }

  @Test
  void aNodeWhoseParentIsFilteredOutMovesUp() {
    assertDrawn(
        """
        src
        ├─ App.java
        └─ 7
        """,
        Layout.builder()
            .borders(Borders.NONE)
            .build(FILES.table().filter(row -> !row.containsValue("main")).head(3)));
  }

  @Test
  void valuesHaveNoGuidesButTheTextOfAMarkupHas() {
    assertEquals(List.of("index", 1, ""), TASKS.rows().get(2));
    assertEquals(
        "│  └─ index".replace(' ', (char) 0xA0),
        Layout.builder().build(TASKS).rows().get(2).cells().get(0).text());
  }

  @Test
  void aNodeCanRecurButNotBelowItself() {
    assertEquals(
        "a\n├─ b\n└─ b\n",
        Tree.walk(List.of("a"), node -> node.equals("a") ? List.of("b", "b") : null).toString());
    assertEquals(
        "the tree has a cycle: the String in row 2 is below itself",
        failure(() -> Tree.walk(List.of("a"), node -> List.of(node))));
    assertEquals(
        "the tree has a cycle, or is over 1000 levels deep",
        failure(() -> Tree.walk(List.of(0), node -> List.of(node + 1))));
  }

  @Test
  void noRootsGiveNoLines() {
    assertEquals("", Tree.walk(List.of(), node -> null).toString());
  }
}
