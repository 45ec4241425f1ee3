package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StackedRecordsTest {
  record Moon(String name, int km) {}

  record Planet(String name, List<Moon> moons) {}

  private static final Adapter STACKED = Adapter.defaults().withStackedRecords();

  @Test
  void listsOfObjectsAreStackedAtAnyDepth() {
    assertDrawn(
        """
        ┌───────┬───────────────────┐
        │ key   │ value             │
        ├───────┼───────────────────┤
        │ name  │ Mars              │
        │ moons │ ┌──────┬────────┐ │
        │       │ │ name │ Phobos │ │
        │       │ │ km   │ 22     │ │
        │       │ ├──────┼────────┤ │
        │       │ │ name │ Deimos │ │
        │       │ │ km   │ 12     │ │
        │       │ └──────┴────────┘ │
        ├───────┼───────────────────┤
        │ name  │ Venus             │
        │ moons │ []                │
        └───────┴───────────────────┘
        """,
        STACKED
            .withPairHeader("key", "value")
            .table(
                Stream.of(
                    new Planet("Mars", List.of(new Moon("Phobos", 22), new Moon("Deimos", 12))),
                    new Planet("Venus", List.of()))));
  }

  @Test
  void otherItemsAreKept() {
    assertEquals(
        List.of(List.of("a", 1), List.of("", 2)), STACKED.table(List.of(Map.of("a", 1), 2)).rows());
    assertEquals(List.of(List.of(1, 2)), STACKED.table(List.of(List.of(1, 2))).rows());
  }
}
