package dev.platen.template.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class DigitsTest {
  @Property(seed = "20261224", tries = 2_000)
  void roundsAsBigDecimalDoes(
      @ForAll @Chars({'0', '1', '4', '5', '6', '9'}) @StringLength(min = 1, max = 8) String text,
      @ForAll @IntRange(max = 10) int scale,
      @ForAll @IntRange(max = 10) int decimals) {
    BigDecimal number = new BigDecimal(text).movePointLeft(scale);
    Digits digits = Digits.of(number);

    assertEquals(
        Digits.of(number.setScale(decimals, RoundingMode.HALF_EVEN)),
        digits.round(digits.point() + decimals));
  }
}
