package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HumanizeTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 B, 0 B",
    "999, 999 B, 999 B",
    "1000, 1000 B, 1.0 kB",
    "1024, 1.0 KiB, 1.0 kB",
    "999999, 976.6 KiB, 1.0 MB",
    "1048575, 1.0 MiB, 1.0 MB",
    "52000000, 49.6 MiB, 52.0 MB",
    "-1536, -1.5 KiB, -1.5 kB",
    "9223372036854775807, 8.0 EiB, 9.2 EB",
    "1E+30, 1E+30 B, 1E+30 B"
  })
  void sizes(BigDecimal count, String binary, String decimal) {
    assertEquals(binary, Humanize.bytes(count));
    assertEquals(decimal, Humanize.decimalBytes(count));
  }

  @ParameterizedTest
  @CsvSource({
    "PT0S, 0s, 0s",
    "PT0.000000007S, 7ns, 0s",
    "PT0.0000125S, 12µs, 0s",
    "PT0.25S, 250ms, 0s",
    "PT1.59S, 1.5s, 1s",
    "PT59.99S, 59s, 59s",
    "PT90S, 1m30s, 1m",
    "PT1H59S, 1h, 1h",
    "PT52H, 2d4h, 2d",
    "P400D, 1y35d, 1y",
    "-PT0.5S, -500ms, 0s",
    "-PT5M, -5m, in 5m"
  })
  void durationsAndAges(Duration duration, String length, String age) {
    assertEquals(length, Humanize.duration(duration));
    assertEquals(age, Humanize.age(Instant.EPOCH, Instant.EPOCH.plus(duration)));
  }

  @Test
  void lists() {
    assertEquals("", Humanize.list(List.of()));
    assertEquals("a, 1e-07", Humanize.list(Arrays.asList("a", null, 1e-7)));
    assertEquals("1, 2", Humanize.list(List.of(1, 2), 2));
    assertEquals("1, 2, +3 more", Humanize.list(List.of(1, 2, 3, 4, 5), 2));
    assertThrows(IllegalArgumentException.class, () -> Humanize.list(List.of(), 0));
  }

  @Test
  void numbersKeepTheirDecimals() {
    assertEquals("1.234,50", Humanize.number(new BigDecimal("1234.50"), Locale.GERMANY));
    assertEquals("0.12345", Humanize.number(0.12345, Locale.US));
    assertEquals("9,223,372,036,854,775,807", Humanize.number(Long.MAX_VALUE, Locale.US));
    assertEquals("1E+999999999", Humanize.number(new BigDecimal("1e999999999"), Locale.US));
    assertEquals("NaN", Humanize.number(Double.NaN, Locale.US));
  }
}
