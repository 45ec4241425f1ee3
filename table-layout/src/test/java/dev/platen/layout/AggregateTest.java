package dev.platen.layout;

import static dev.platen.layout.Aggregate.COUNT;
import static dev.platen.layout.Aggregate.MAX;
import static dev.platen.layout.Aggregate.MEAN;
import static dev.platen.layout.Aggregate.MIN;
import static dev.platen.layout.Aggregate.SUM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AggregateTest {
  static List<Arguments> cases() {
    return List.of(
        row(SUM, 0.3, 0.1, 0.2),
        row(SUM, 3.0, 1.0, 2.0),
        row(SUM, 3, 1, 2),
        row(SUM, 2_147_483_648L, Integer.MAX_VALUE, 1),
        row(SUM, BigInteger.ONE.shiftLeft(63), Long.MAX_VALUE, 1L),
        row(SUM, new BigDecimal("3.40"), "1.10", 2.2, new BigDecimal("0.1")),
        row(SUM, new BigDecimal("100000000000000000000.1"), 1e20, 0.1),
        row(SUM, new BigDecimal("0.25000015"), "1.5e-07", "0.25"),
        row(SUM, 300L, "100", "200"),
        row(SUM, 5L, "NA", null, "", " ", "n/a", Optional.of(2), Cell.of("\033[1m3\033[0m")),
        row(SUM, "$2,070.50", "$950.00", "$1,200.00", "-$80", "$0.50"),
        row(SUM, "-12.5%", "-15%", "2.5%"),
        row(SUM, "2,000", "1,200", 800),
        row(SUM, Duration.ofSeconds(90), Duration.ofMinutes(1), Duration.ofSeconds(30)),
        row(SUM, Double.NaN, 1, Double.NaN),
        row(SUM, 0L),
        row(SUM, "2.1G", "900M", "0", "1.2G", "-", "4.0K"),
        row(SUM, "30G", "0", "30G"),
        row(SUM, "1.50 MB", "500 kB", "1.00 MB"),
        row(SUM, "5d2h47m10s", "5d2h", "47m", "10s"),
        row(SUM, "20m24s", "17:06", "3:18"),
        row(SUM, "1.25s", "250ms", "1s"),
        row(MEAN, "45s", "1m", "30s"),
        row(MEAN, 2, 1, 3),
        row(MEAN, new BigDecimal("1.5"), 1, 2),
        row(MEAN, new BigDecimal("0.3333"), "1.00", "0", "NA", "0"),
        row(MEAN, "7.5 kg", "5 kg", "10 kg"),
        row(MEAN, null, "NA"),
        row(COUNT, 2L, "a", null, "#N/A", 0),
        row(MIN, "9", "10", "NA", "9"),
        row(MAX, "1.2G", "900M", "1.2G", "-"),
        row(MAX, null));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void computes(Aggregate aggregate, Object want, List<?> values) {
    assertEquals(want, aggregate.of(values));
  }

  @Test
  void namesWhatCannotBeAdded() {
    assertEquals("row 3: \"pod-7\" is not a number", fault(1, null, "pod-7"));
    assertEquals("row 2: \"€2\" has another unit than \"$1\"", fault("$1", "€2"));
    assertEquals("row 2: \"1\" has another unit than \"250m\"", fault("250m", "1"));
    assertEquals("row 2: \"PT0S\" has another unit than \"1\"", fault(1, Duration.ZERO));
    assertEquals(
        "row 1: 1E+999999999 has too many zeros to add exactly",
        fault(new BigDecimal("1e999999999")));
  }

  private static String fault(Object... values) {
    return assertThrows(IllegalArgumentException.class, () -> SUM.of(Arrays.asList(values)))
        .getMessage();
  }

  private static Arguments row(Aggregate aggregate, Object want, Object... values) {
    return arguments(aggregate, want, Arrays.asList(values));
  }
}
