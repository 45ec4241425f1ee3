package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.assertText;
import static dev.platen.layout.Drawn.box;
import static dev.platen.layout.Drawn.grid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamTest {
  private final StringBuilder out = new StringBuilder();

  private RowWriter open(Layout.Builder layout, Table.Builder head) {
    return layout.open(head.build(), sampled -> sampled.drawOpen(out));
  }

  @Test
  void fixedWidthsPrintEachRowAtOnce() {
    RowWriter rows = open(box(), Table.builder().header("job", "state").style(Style.of().width(5)));
    rows.row("lint", "done");
    assertText(
        """
        ┌───────┬───────┐
        │ job   │ state │
        ├───────┼───────┤
        │ lint  │ done  │
        """,
        out);
  }

  @Test
  void aLaterWiderCellWrapsAndAFooterCloses() {
    try (RowWriter rows = open(box().sampleRows(1), Table.builder().header("job", "s"))) {
      assertText("", out);
      rows.row("compile", 12);
      rows.row("run the tests", 3);
      rows.separator();
      rows.row("pack", 1, "x");
      rows.footer("total", 16);
    }
    assertText(
        """
        ┌─────────┬────┐
        │ job     │  s │
        ├─────────┼────┤
        │ compile │ 12 │
        │ run the │  3 │
        │ tests   │    │
        ├─────────┼────┤
        │ pack    │  1 │
        │         │  x │
        ├─────────┼────┤
        │ total   │ 16 │
        └─────────┴────┘
        """,
        out);
  }

  @Test
  void aLaterWiderCellIsTruncatedOnRequest() {
    try (RowWriter rows = open(box().fit(Fit.TRUNCATE).sampleRows(1), Table.builder())) {
      rows.row("compile");
      rows.row("run the tests");
    }
    assertText(
        """
        ┌─────────┐
        │ compile │
        │ run th… │
        └─────────┘
        """,
        out);
  }

  @Test
  void aLaterWiderNumberWidensItsColumn() {
    try (RowWriter rows = open(box().sampleRows(1), Table.builder().row(99))) {
      rows.row(100);
      rows.row(1);
    }
    assertText(
        """
        ┌────┐
        │ 99 │
        │ 100 │
        │   1 │
        └─────┘
        """,
        out);
  }

  @Test
  void aLaterFloatAmongIntegersIsFormatted() {
    Table.Builder head = Table.builder().row(1000).style(Style.of().floatFormat(".1f"));
    try (RowWriter rows = open(Layout.builder().sampleRows(1), head)) {
      rows.row(List.of(2.26));
    }
    assertText("1000\n 2.3\n", out);
  }

  @Test
  void aShortStreamIsTheWholeTable() {
    Table.Builder table = Table.builder().title("t").header("k", "v").caption("c");
    try (RowWriter rows = open(grid(), table)) {
      rows.row("a", 1.5);
      rows.separator();
      rows.row("long", 22);
      rows.footer("all", 23.5);
    }
    assertDrawn(
        out.toString(),
        grid(),
        table.row("a", 1.5).separator().row("long", 22).footer("all", 23.5));
  }

  @Test
  void aClosedStreamTakesNoRows() {
    RowWriter rows = open(box(), Table.builder().row("a"));
    rows.close();
    rows.close();
    assertThrows(IllegalStateException.class, () -> rows.row("b"));
    assertEquals(3, out.toString().lines().count());
  }

  @Test
  void aWriteFailureIsUnchecked() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThrows(UncheckedIOException.class, () -> box().build(Table.of("a")).draw(closed));
  }

  @Test
  void aSampleThatIsCutShortLeavesRoomForLaterNumbers() {
    try (RowWriter rows = open(box(), Table.builder())) {
      rows.row(9, 1.5);
      rows.flush();
      rows.row(10, 148.25);
      rows.row(12000, 3.1);
    }
    assertText(
        """
        ┌─────────┬─────────┐
        │       9 │     1.5 │
        │      10 │  148.25 │
        │   12000 │     3.1 │
        └─────────┴─────────┘
        """,
        out);
  }

  @Test
  void aSampleThatIsCutShortLeavesRoomForLaterWords() {
    try (RowWriter rows = open(box().width(29), Table.builder())) {
      rows.row(200, "/", null);
      rows.flush();
      rows.row(404, "/favicon", "not found here");
    }
    assertText(
        """
        ┌─────┬──────────┬──────────┐
        │ 200 │ /        │          │
        │ 404 │ /favicon │ not      │
        │     │          │ found    │
        │     │          │ here     │
        └─────┴──────────┴──────────┘
        """,
        out);
  }
}
