package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.locale.Locales;
import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.value.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Writes sizes, durations, ages, lists and numbers for people to read. Each method can serve as a
 * column's formatter, which leaves the values as they are for sorting and for JSON.
 *
 * <pre>{@code
 * Style.of().formatter(Number.class, Humanize::bytes)
 * Style.of().formatter(Instant.class, started -> Humanize.age(started, now))
 * }</pre>
 */
public final class Humanize {
  private static final String[] BINARY_UNITS = {"B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
  private static final String[] DECIMAL_UNITS = {"B", "kB", "MB", "GB", "TB", "PB", "EB"};
  private static final String[] SHORT_UNITS = {"ns", "µs", "ms", "s"};
  private static final String[] TIME_UNITS = {"y", "d", "h", "m", "s"};
  private static final long[] SECONDS = {365 * 86_400, 86_400, 3_600, 60, 1};
  private static final int MINUTES = 3;

  /** Enough for any double. A number such as 1e999999999 keeps its exponent instead. */
  private static final int MOST_DECIMALS = 340;

  private Humanize() {}

  /** Returns a size in powers of 1,024, as in {@code 512 B} and {@code 49.6 MiB}. */
  public static String bytes(Number count) {
    return size(count, 1024, BINARY_UNITS);
  }

  /** Returns a size in powers of 1,000, as in {@code 512 B} and {@code 52.0 MB}. */
  public static String decimalBytes(Number count) {
    return size(count, 1000, DECIMAL_UNITS);
  }

  /**
   * Returns a duration in its two largest units, as in {@code 250ms}, {@code 1.5s}, {@code 1m30s}
   * and {@code 2d4h}. What is smaller is cut off. A year is 365 days.
   */
  public static String duration(Duration duration) {
    Duration length = duration.abs();
    long seconds = length.toSeconds();
    String sign = duration.isNegative() ? "-" : "";
    int unit = largestUnit(seconds);
    if (unit > MINUTES) {
      return sign + underAMinute(length.toNanos());
    }
    long rest = seconds % SECONDS[unit] / SECONDS[unit + 1];
    return sign
        + seconds / SECONDS[unit]
        + TIME_UNITS[unit]
        + (rest == 0 ? "" : rest + TIME_UNITS[unit + 1]);
  }

  /**
   * Returns the time from {@code then} to {@code now} in its largest unit, as in {@code 45s},
   * {@code 3h} and {@code 12d}. A time to come gives {@code in 5m}.
   */
  public static String age(Instant then, Instant now) {
    Duration age = Duration.between(then, now);
    long seconds = age.abs().toSeconds();
    int unit = largestUnit(seconds);
    return (age.isNegative() && seconds > 0 ? "in " : "")
        + seconds / SECONDS[unit]
        + TIME_UNITS[unit];
  }

  /** Returns the items with commas between them, as in {@code a, b, c}. Nulls are left out. */
  public static String list(Collection<?> items) {
    return list(items, Integer.MAX_VALUE);
  }

  /**
   * Returns the first items and counts the others, as in {@code a, b, +3 more}.
   *
   * @throws IllegalArgumentException if {@code most} is less than 1
   */
  public static String list(Collection<?> items, int most) {
    requireNonNull(items, "items");
    if (most < 1) {
      throw new IllegalArgumentException("a list must show at least 1 item, not " + most);
    }
    StringJoiner joined = new StringJoiner(", ");
    int count = 0;
    for (Object item : items) {
      if (Values.unwrap(item) != null && count++ < most) {
        joined.add(ValueText.of(item));
      }
    }
    return (count > most ? joined.add("+" + (count - most) + " more") : joined).toString();
  }

  /**
   * Returns a number as a language writes it, with all of its decimals: {@code 1.234,5} in German.
   * The rules are ICU4J's where that library is present, and otherwise the JDK's.
   */
  public static String number(Number number, Locale locale) {
    requireNonNull(locale, "locale");
    if (!Decimals.isFinite(number)) {
      return Locales.numbers(locale, 0).format(number.doubleValue());
    }
    BigDecimal decimal = Decimals.decimal(number);
    if (Math.abs((long) decimal.scale()) > MOST_DECIMALS) {
      return Decimals.text(number);
    }
    return Locales.numbers(locale, Math.max(0, decimal.scale())).format(decimal);
  }

  private static String size(Number count, int base, String[] units) {
    double size = Math.abs(count.doubleValue());
    if (!(size < Math.pow(base, units.length))) {
      return Decimals.text(count) + " B";
    }
    String sign = count.doubleValue() <= -0.5 ? "-" : "";
    if (Math.round(size) < base) {
      return sign + Math.round(size) + " B";
    }
    int unit = 0;
    do {
      size /= base;
      unit++;
    } while (Math.round(size * 10) >= base * 10L && unit < units.length - 1);
    long tenths = Math.round(size * 10);
    return sign + tenths / 10 + "." + tenths % 10 + " " + units[unit];
  }

  private static int largestUnit(long seconds) {
    int unit = 0;
    while (unit < SECONDS.length - 1 && seconds < SECONDS[unit]) {
      unit++;
    }
    return unit;
  }

  private static String underAMinute(long nanos) {
    long tenths = nanos * 10;
    int unit = nanos == 0 ? SHORT_UNITS.length - 1 : 0;
    while (tenths >= 10_000) {
      tenths /= 1000;
      unit++;
    }
    boolean decimal = tenths < 100 && tenths % 10 != 0;
    return tenths / 10 + (decimal ? "." + tenths % 10 : "") + SHORT_UNITS[unit];
  }
}
