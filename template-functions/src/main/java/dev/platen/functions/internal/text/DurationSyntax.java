package dev.platen.functions.internal.text;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Go's durations, such as {@code -1h30.5m}, and writes them rounded to one unit. */
public final class DurationSyntax {
  private static final Pattern TERM =
      Pattern.compile("(?=\\.?\\d)0*(\\d{0,19}+)(?:\\.(\\d{0,18})\\d*+)?+([^\\d.]++)");
  private static final Map<String, Long> NANOSECONDS =
      Map.of(
          "ns",
          1L,
          "us",
          1_000L,
          "µs",
          1_000L,
          "μs",
          1_000L,
          "ms",
          1_000_000L,
          "s",
          1_000_000_000L,
          "m",
          60_000_000_000L,
          "h",
          3_600_000_000_000L);
  private static final List<Map.Entry<String, Duration>> ROUGH_UNITS =
      List.of(
          Map.entry("y", Duration.ofDays(365)),
          Map.entry("mo", Duration.ofDays(30)),
          Map.entry("d", Duration.ofDays(1)),
          Map.entry("h", Duration.ofHours(1)),
          Map.entry("m", Duration.ofMinutes(1)),
          Map.entry("s", Duration.ofSeconds(1)));

  private DurationSyntax() {}

  public static Optional<Duration> parse(String text) {
    boolean negative = text.startsWith("-");
    String terms = negative || text.startsWith("+") ? text.substring(1) : text;
    if (terms.equals("0")) {
      return Optional.of(Duration.ZERO);
    }
    Matcher term = TERM.matcher(terms);
    BigInteger total = BigInteger.ZERO;
    int at = 0;
    do {
      Long unit =
          term.region(at, terms.length()).lookingAt() ? NANOSECONDS.get(term.group(3)) : null;
      if (unit == null) {
        return Optional.empty();
      }
      total = total.add(new BigInteger("0" + term.group(1)).multiply(BigInteger.valueOf(unit)));
      total = total.add(BigInteger.valueOf(fraction(term.group(2), unit)));
      at = term.end();
    } while (at < terms.length());
    BigInteger signed = negative ? total.negate() : total;
    return signed.bitLength() < Long.SIZE
        ? Optional.of(Duration.ofNanos(signed.longValue()))
        : Optional.empty();
  }

  /** A unit is used once the duration exceeds it, so that one hour is "60m". */
  public static String inLargestUnit(Duration duration) {
    for (Map.Entry<String, Duration> unit : ROUGH_UNITS) {
      if (duration.abs().compareTo(unit.getValue()) > 0) {
        return duration.dividedBy(unit.getValue()) + unit.getKey();
      }
    }
    return "0s";
  }

  /** Go's durations end at about 292 years. */
  public static Duration clamp(Duration duration) {
    Duration end = Duration.ofNanos(duration.isNegative() ? Long.MIN_VALUE : Long.MAX_VALUE);
    return duration.abs().compareTo(end.abs()) > 0 ? end : duration;
  }

  private static long fraction(@Nullable String digits, long unit) {
    return digits == null
        ? 0
        : (long)
            (Double.parseDouble("0" + digits) * ((double) unit / Math.pow(10, digits.length())));
  }
}
