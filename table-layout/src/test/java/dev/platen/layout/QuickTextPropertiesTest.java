package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.layout.internal.number.Decimals;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** The quick ways of spelling values give what the general ones do. */
class QuickTextPropertiesTest {
  @Property(seed = "1", tries = 3000)
  void aShortDecimalIsSpelledAsItWasWritten(
      @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long units,
      @ForAll @IntRange(min = 0, max = 4) int scale) {
    BigDecimal written = BigDecimal.valueOf(units, scale).stripTrailingZeros();
    assertEquals(
        written.setScale(Math.max(1, written.scale())).toPlainString(),
        Decimals.text(written.doubleValue()));
  }

  @Property(seed = "2", tries = 3000)
  void everyDoubleReadsBack(
      @ForAll int dividend, @ForAll @IntRange(min = 1, max = 1000) int divisor) {
    double value = (double) dividend / divisor;
    assertEquals(value, Double.parseDouble(Decimals.text(value)));
  }

  @Property(seed = "3", tries = 3000)
  void timesAreSpelledAsJavaDoes(
      @ForAll @LongRange(min = -70_000_000_000L, max = 260_000_000_000L) long seconds,
      @ForAll @IntRange(max = 999) int fraction,
      @ForAll @IntRange(max = 6) int zeros) {
    Instant instant = Instant.ofEpochSecond(seconds, fraction * (long) Math.pow(10, zeros));
    LocalDate date = LocalDate.ofEpochDay(seconds / 86_400);
    assertEquals(
        List.of(instant + "  " + date),
        Layout.builder()
            .borders(Borders.NONE)
            .build(Table.builder().row(instant, date).build())
            .toString()
            .lines()
            .toList());
  }
}
