package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The style is upper case, so that the drawn text shows which cells it reached. */
class RowStyleTest {
  private static final Style LOUD = Style.of().letterCase(LetterCase.UPPER);
  private static final Area DOWN = Area.rowsWhere(row -> "down".equals(row.get("State")));
  private static final Table HOSTS =
      Table.builder()
          .header("host", "state")
          .row("web", "up")
          .row("db", "down")
          .footer("all", "down")
          .style(DOWN, LOUD)
          .build();

  @Test
  void theStyleFollowsItsRow() {
    assertEquals("host state web up DB DOWN all down", words(HOSTS));
    assertEquals("host state DB DOWN web up all down", words(HOSTS.sort("host")));
    assertEquals("host DB web all", words(HOSTS.select("host").sort("host")));
    assertEquals(
        "host state DB DOWN all down", words(HOSTS.filter(row -> row.containsValue("db"))));
    assertEquals("web up DB DOWN all down", words(HOSTS.withFirstRowAsHeader()));
  }

  @Test
  void newAndChangedRowsAreTested() {
    Table changed = HOSTS.toBuilder().set(0, 1, "down").set(1, 1, "up").row("dns", "down").build();
    assertEquals("host state WEB DOWN db up DNS DOWN all down", words(changed));
  }

  @Test
  void itJoinsOtherAreas() {
    Table table =
        Table.builder()
            .header("host", "state")
            .row("db", "down")
            .row("dns", "down")
            .style(
                Area.column("host").and(DOWN).and(Area.rowsWhere(row -> row.containsValue("db"))),
                LOUD)
            .build();
    assertEquals("host state DB down dns down", words(table));
  }

  @Test
  void laterRowsOfAStreamAreStyledAndValuesStillWin() {
    Table head =
        HOSTS.toBuilder()
            .style(Area.where("ca"::equals), Style.of().letterCase(LetterCase.UNCHANGED))
            .build();
    StringBuilder out = new StringBuilder();
    try (RowWriter rows = Layout.builder().borders(Borders.NONE).build(head).drawOpen(out)) {
      rows.row("dns", "down");
      rows.row("ntp", "up");
      rows.row("ca", "down");
    }
    assertEquals(
        "host state web up DB DOWN DNS DOWN ntp up ca DOWN all down", words(out.toString()));
  }

  @Test
  void withoutAHeaderValuesGoByPosition() {
    List<Map<String, Object>> seen = new ArrayList<>();
    Table table =
        Table.builder().row("a", Cell.of(1)).style(Area.rowsWhere(seen::add), LOUD).build();

    assertEquals(List.of(Map.of("1", "a", "2", 1)), seen);
    assertEquals("A 1", words(table));
  }

  private static String words(Table table) {
    return words(Layout.builder().borders(Borders.NONE).build(table).toString());
  }

  private static String words(String drawn) {
    return drawn.strip().replaceAll("\\s+", " ");
  }
}
