package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.assertText;
import static dev.platen.layout.Drawn.box;
import static dev.platen.layout.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoFitTest {
  private static Table.Builder cities() {
    return Table.builder()
        .header("city", "country", "founded", "people", "area km2")
        .row("Lima", "Peru", "1535-01-18", 10_092_000, 2672.3)
        .row("東京", "Japan", "1457-04-08", 14_047_594, 2194.07)
        .row("Oslo", "Norway", "1048-01-01", 709_037, 480);
  }

  private static Layout.Builder auto(int width) {
    return box().width(width).fit(Fit.AUTO);
  }

  @Test
  void textWrapsAtWordsWhileThatReadsWell() {
    assertDrawn(
"""
┌────────────┬──────────────────┬────────────────┐
│ pod        │ since            │ status         │
├────────────┼──────────────────┼────────────────┤
│ kube-proxy │ 5 Jan 2026 10:30 │ waiting for    │
│            │                  │ the well-known │
│            │                  │ database       │
└────────────┴──────────────────┴────────────────┘
""",
        auto(50),
        Table.builder()
            .header("pod", "since", "status")
            .row("kube-proxy", "5 Jan 2026 10:30", "waiting for the well-known database"));
  }

  @Test
  void aLongAddressBreaksAfterPunctuation() {
    assertDrawn(
"""
┌──────────────────────────┐
│ https://example.org/     │
│ backups/db-2026-01-05/   │
│ full.tar.gz              │
└──────────────────────────┘
""",
        auto(28),
        Table.builder().row("https://example.org/backups/db-2026-01-05/full.tar.gz"));
  }

  @Test
  void panelsRepeatTheFirstColumnAndShareTheLabels() {
    assertDrawn(
"""
            Cities
┌──────┬─────────┬────────────┐
│ city │ country │ founded    │
├──────┼─────────┼────────────┤
│ Lima │ Peru    │ 1535-01-18 │
│ 東京 │ Japan   │ 1457-04-08 │
│ Oslo │ Norway  │ 1048-01-01 │
├──────┼─────────┼────────────┤
│ all  │         │            │
└──────┴─────────┴────────────┘

┌──────┬──────────┬──────────┐
│ city │   people │ area km2 │
├──────┼──────────┼──────────┤
│ Lima │ 10092000 │  2672.3  │
│ 東京 │ 14047594 │  2194.07 │
│ Oslo │   709037 │   480    │
├──────┼──────────┼──────────┤
│ all  │ 24848631 │          │
└──────┴──────────┴──────────┘
Census figures.
""",
        auto(36),
        cities().title("Cities").footer("all", null, null, 24_848_631).caption("Census figures."));
  }

  @Test
  void rowsAreNumberedIfTheFirstColumnDoesNotTellThemApart() {
    assertDrawn(
"""
┌───┬──────┬─────────┬────────────┐
│ # │ city │ country │ founded    │
├───┼──────┼─────────┼────────────┤
│ 1 │ Lima │ Peru    │ 1535-01-18 │
│ 2 │ Lima │ Japan   │ 1457-04-08 │
│ 3 │ Lima │ Norway  │ 1048-01-01 │
└───┴──────┴─────────┴────────────┘

┌───┬──────┬──────────┬──────────┐
│ # │ city │   people │ area km2 │
├───┼──────┼──────────┼──────────┤
│ 1 │ Lima │ 10092000 │  2672.3  │
│ 2 │ Lima │ 14047594 │  2194.07 │
│ 3 │ Lima │   709037 │   480    │
└───┴──────┴──────────┴──────────┘
""",
        auto(36),
        cities().set(1, 0, "Lima").set(2, 0, "Lima"));
  }

  @Test
  void aHeaderSpansWhatIsLeftOfItsColumnsInEachPanel() {
    assertDrawn(
"""
┌─────┬─────────────────┐
│     │      sold       │
├─────┼────────┬────────┤
│ tea │ spring │ summer │
├─────┼────────┼────────┤
│ red │      1 │      2 │
└─────┴────────┴────────┘

┌─────┬────────┐
│     │   sold │
├─────┼────────┤
│ tea │ autumn │
├─────┼────────┤
│ red │      3 │
└─────┴────────┘
""",
        box().width(25).fit(Fit.PANELS),
        Table.builder()
            .header("", Cell.of("sold").withColumnSpan(3))
            .header("tea", "spring", "summer", "autumn")
            .row("red", 1, 2, 3));
  }

  @Test
  void twoRowsBecomeRecords() {
    assertDrawn(
"""
┌─[ RECORD 1 ]─────────┐
│ city    │ Lima       │
│ founded │ 1535-01-18 │
│ people  │ 10092000   │
├─[ RECORD 2 ]─────────┤
│ city    │ 東京       │
│ founded │ 1457-04-08 │
│ people  │ 14047594   │
├─[ FOOTER ]───────────┤
│ city    │ all        │
│ founded │            │
│ people  │ 24139594   │
└─────────┴────────────┘
""",
        auto(30),
        Table.builder()
            .header("city", "founded", "people")
            .row("Lima", "1535-01-18", 10_092_000)
            .row("東京", "1457-04-08", 14_047_594)
            .footer("all", null, 24_139_594));
  }

  @Test
  void recordsWithoutAnOutlineKeepTheirPrefix() {
    assertDrawn(
"""
# -[ RECORD 1 ]+--------------
# a_name_of_sixteen
#   2026-01-05T10:30:00Z
# city         | Lima
""",
        auto(30).borders(Borders.NONE),
        Table.builder()
            .header("a_name_of_sixteen", "city")
            .row("2026-01-05T10:30:00Z", "Lima")
            .style(Style.of().linePrefix("# "))
            .style(Area.column(1), Style.of().minWidth(12)));
  }

  @Test
  void columnsAreHiddenByPriorityAndNamed() {
    assertDrawn(
"""
┌──────┬────────────┬──────────┐
│ city │ founded    │ area km2 │
├──────┼────────────┼──────────┤
│ Lima │ 1535-01-18 │  2672.3  │
│ 東京 │ 1457-04-08 │  2194.07 │
│ Oslo │ 1048-01-01 │   480    │
└──────┴────────────┴──────────┘
Census figures.
2 columns hidden: country, people
""",
        box().width(36).fit(Fit.HIDE_BY_PRIORITY),
        cities()
            .caption("Census figures.")
            .style(Area.column("area km2"), Style.of().priority(1))
            .style(Area.column("country"), Style.of().priority(-1)));
  }

  @Test
  void columnsTakeTheirShare() {
    assertDrawn(
"""
┌──────────────────────┬────────────┬──────────┐
│ half                 │ a quarter  │ the rest │
│                      │ of the     │          │
│                      │ room       │          │
└──────────────────────┴────────────┴──────────┘
""",
        box().width(50),
        Table.builder()
            .row("half", "a quarter of the room", "the rest")
            .style(Area.column(0), Style.of().widthShare(50))
            .style(Area.column(1), Style.of().widthShare(25)));
  }

  @Test
  void aStreamThatIsTooWideIsRecords() {
    StringBuilder out = new StringBuilder();
    try (RowWriter rows =
        auto(24)
            .sampleRows(1)
            .open(
                Table.builder().header("city", "founded", "people").build(),
                layout -> layout.drawOpen(out))) {
      rows.row("Lima", "1535-01-18", 10_092_000);
      rows.row("Oslo", "1048-01-01", 709_037);
    }
    assertText(
"""
┌─[ RECORD 1 ]─────────┐
│ city    │ Lima       │
│ founded │ 1535-01-18 │
│ people  │ 10092000   │
├─[ RECORD 2 ]─────────┤
│ city    │ Oslo       │
│ founded │ 1048-01-01 │
│ people  │ 709037     │
└─────────┴────────────┘
""",
        out);
  }

  @Test
  void aStreamMakesRoomForLaterWordsAndThenTurnsToRecords() {
    StringBuilder out = new StringBuilder();
    try (RowWriter rows =
        auto(30)
            .sampleRows(1)
            .open(
                Table.builder().header("step", "state").build(), layout -> layout.drawOpen(out))) {
      rows.row("build", "ok");
      rows.row("test", "interrupted");
      rows.row("2026-01-05T10:30", "unreachable");
    }
    assertText(
"""
┌───────┬───────┐
│ step  │ state │
├───────┼───────┤
│ build │ ok    │
│ test  │ interrupted │
└───────┴─────────────┘
┌─[ RECORD 3 ]─────────────┐
│ step  │ 2026-01-05T10:30 │
│ state │ unreachable      │
└───────┴──────────────────┘
""",
        out);
  }

  @Test
  void aStreamHidesTheSameColumnsInLaterRows() {
    StringBuilder out = new StringBuilder();
    try (RowWriter rows =
        box()
            .width(22)
            .fit(Fit.HIDE_BY_PRIORITY)
            .sampleRows(3)
            .open(cities().build(), layout -> layout.drawOpen(out))) {
      rows.row("Rome", "Italy", "-753", 2_750_000, 1285);
    }
    assertText(
"""
┌──────┬─────────┐
│ city │ country │
├──────┼─────────┤
│ Lima │ Peru    │
│ 東京 │ Japan   │
│ Oslo │ Norway  │
│ Rome │ Italy   │
└──────┴─────────┘
3 columns hidden:
founded, people, area
km2
""",
        out);
  }

  @Test
  void aFormatThatCannotSplitGetsEveryColumnWhole() {
    Layout layout = auto(20).build(cities().build());
    assertEquals(
        List.of("Lima", "Peru", "1535-01-18", "10092000", "2672.3"),
        layout.rows().get(0).cells().stream().map(CellLayout::text).toList());
  }

  @Test
  void overManyRowsALongHeaderBreaksAtItsUnderscores() {
    Table.Builder table =
        Table.builder().header("n", "seat_km_per_week_total", "fatal_accidents_total");
    IntStream.range(0, 11).forEach(row -> table.row(row, 1, 2));
    List<CellLayout> header = auto(38).build(table.build()).header().get(0).cells();
    assertEquals("seat_km_per_\nweek_total", header.get(1).text());
    assertEquals("fatal_\naccidents_\ntotal", header.get(2).text());
  }

  @Test
  void noneIgnoresTheWidth() {
    assertEquals(
        box().build(cities().build()).toString(),
        box().width(10).fit(Fit.NONE).build(cities().build()).toString());
  }

  @Test
  void fitsAreFoundByName() {
    assertEquals(Fit.HIDE_BY_PRIORITY, Fit.named("hide"));
    assertTrue(failure(() -> Fit.named("panel")).contains("\"panels\""));
    assertEquals(
        "the share must be from 1 to 100 percent, not 0", failure(() -> Style.of().widthShare(0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-05 10:30:00.123",
        "Mon, 5 Jan 2026 10:30:00 GMT",
        "September 21st, 2026 at 4:30 PM",
        "2026-01-05T10:30:00.123456+02:00",
        "2026-01-05 10:30:00 +0200",
        "$1,234,567,890,123.45"
      })
  void datesTimesAndAmountsStayWhole(String value) {
    Table table = Table.builder().row(value, "some words that can wrap").build();
    assertTrue(auto(40).build(table).toString().contains(value));
  }
}
