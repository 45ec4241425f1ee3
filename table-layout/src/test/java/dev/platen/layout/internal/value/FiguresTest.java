package dev.platen.layout.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Property(seed = "19")
  void wholeNumbersAreSpelledAsTheJdkSpellsThem(@ForAll long number) {
    assertEquals(Long.toString(number), Figures.text(number));
    assertEquals(Integer.toString((int) number), Figures.text((int) number));
  }

  @Test
  void soAreThoseNextToEachPowerOfTen() {
    for (int exponent = 0; exponent < 19; exponent++) {
      long power = BigDecimal.TEN.pow(exponent).longValueExact();
      for (long number : new long[] {power - 1, power, 1 - power, -power}) {
        assertEquals(Long.toString(number), Figures.text(number));
      }
    }
  }

  @Property(seed = "19")
  void shortDecimalsKeepTheirDigits(
      @ForAll @LongRange(min = -99_999_999_999_999L, max = 99_999_999_999_999L) long units,
      @ForAll @IntRange(max = 3) int scale) {
    BigDecimal exact = BigDecimal.valueOf(units, scale).stripTrailingZeros();
    exact = exact.setScale(Math.max(1, exact.scale()));
    assertEquals(exact.toPlainString(), Figures.text(exact.doubleValue()));
    assertEquals(exact.scale() + 1, Figures.shape(exact.doubleValue()) & Figures.LONGEST_TAIL);
  }

  @Test
  void everyDayOfFiveCenturiesIsSpelledAsTheJdkSpellsIt() {
    for (int day = 0; day < 500 * 365; day++) {
      Instant instant = Instant.ofEpochSecond(86_400L * day + 7L * day % 86_400);
      assertEquals(instant.toString(), Figures.text(instant));
    }
  }

  @Test
  void soAreFractionsAndTheEndsOfTheRange() {
    for (Object time :
        List.of(
            Instant.ofEpochSecond(0, 1),
            Instant.ofEpochSecond(0, 20_000),
            Instant.ofEpochSecond(0, 300_000_000),
            Instant.parse("9999-12-31T23:59:59.999999999Z"),
            LocalDate.of(0, 1, 1),
            LocalDate.of(9999, 12, 31))) {
      assertEquals(time.toString(), Figures.text(time));
    }
  }

  @Test
  void otherValuesAreNoFigures() {
    for (Object value :
        List.of(
            -0.0, 1e-4, 1e15, 0.1 + 0.2, Double.NaN, Instant.ofEpochSecond(-1), LocalDate.MAX)) {
      assertEquals(0, Figures.shape(value), value.toString());
    }
  }
}
