package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static final Table FILES =
      Table.builder()
          .header("size", "name", "cost")
          .row(1024, "a", "1.10")
          .row(2048, "b", "NA")
          .row(3072, "c", "12.2")
          .style(Area.column("size"), Style.of().formatter(Number.class, Humanize::bytes))
          .build();

  @Test
  void footersLineUpWithTheirColumnsAndTakeTheirFormatters() {
    Table table =
        FILES
            .summarize("total", Map.of("size", Aggregate.SUM, "cost", Aggregate.SUM))
            .summarize("count", Map.of("size", Aggregate.COUNT));

    assertEquals(
        """
        +---------+-------+-------+
        |    size | name  |  cost |
        +---------+-------+-------+
        | 1.0 KiB | a     |  1.10 |
        | 2.0 KiB | b     | NA    |
        | 3.0 KiB | c     | 12.2  |
        +---------+-------+-------+
        | 6.0 KiB | total | 13.30 |
        |       3 | count |       |
        +---------+-------+-------+
        """,
        Layout.builder().borders(Borders.ASCII).build(table).toString());
  }

  @Test
  void aFaultNamesTheColumnAndTheRow() {
    assertEquals(
        "column \"name\", row 1: \"a\" is not a number",
        assertThrows(
                IllegalArgumentException.class,
                () -> FILES.summarize("", Map.of("name", Aggregate.MEAN)))
            .getMessage());
  }

  @Test
  void aMissingValueLeavesItsColumnNumeric() {
    Table table =
        Table.builder()
            .row("1.26")
            .row("NA")
            .row("#N/A")
            .row("1.5e-07")
            .style(Style.of().floatFormat(".1f"))
            .build();

    assertEquals(
        "   1.3\n  NA\n#N/A\n   0.0\n",
        Layout.builder().borders(Borders.NONE).build(table).toString());
  }
}
