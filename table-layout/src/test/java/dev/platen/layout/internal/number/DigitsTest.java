package dev.platen.layout.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Combinators.combine(
            Arbitraries.of("", "-"),
            Arbitraries.strings().withChars("0014599").ofMinLength(1).ofMaxLength(8),
            Arbitraries.integers().between(-4, 12))
        .as((sign, digits, scale) -> new BigDecimal(new BigInteger(sign + digits), scale));
  }

  @Property(seed = "1", tries = 2000)
  void roundsAsABigDecimalDoes(
      @ForAll("decimals") BigDecimal value, @ForAll @IntRange(max = 8) int decimals) {
    assertEquals(
        value.abs().setScale(decimals, RoundingMode.HALF_EVEN).toPlainString(),
        FloatText.fixed(Digits.of(value), decimals));
  }

  @Property(seed = "2", tries = 1000)
  void comparesAsABigDecimalDoes(
      @ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
    assertEquals(a.compareTo(b), Integer.signum(Digits.of(a).compare(Digits.of(b))));
    assertEquals(0, a.compareTo(Digits.parse(a.toPlainString()).toBigDecimal()));
  }

  @Test
  void aLongNumberConvertsInHalves() {
    String text = "-" + "1234567890".repeat(150) + ".0625";
    assertEquals(new BigDecimal(text), Digits.parse(text).toBigDecimal());
  }

  /** Quadratic work would take minutes here. */
  @Test
  void millionsOfDigitsAreReadComparedAndWritten() {
    String sevens = "7".repeat(3_000_000);
    Number fraction = Decimals.parse("1." + sevens);

    assertEquals("1.78", NumberSpec.forFloats(".2f").format(fraction));
    assertEquals("1." + sevens, NumberSpec.forFloats("").format(fraction));
    assertEquals(3_999_999, NumberSpec.forIntegers(",").format(Decimals.parse(sevens)).length());
    assertTrue(Decimals.compare(fraction, Decimals.parse("1." + sevens + "1")) < 0);
  }
}
