package dev.platen.layout.internal.total;

import dev.platen.layout.internal.sort.Durations;
import dev.platen.layout.internal.sort.Meaning;
import dev.platen.layout.internal.sort.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Adds up texts that are all lengths of time or all sizes, such as 900M and 1.2G. */
final class MixedUnits {
  private static final String[] TIME_UNITS = {"d", "h", "m"};
  private static final int[] SECONDS = {86_400, 3_600, 60};
  private static final int DECIMALS_OF_SECONDS = 9;

  /** Null once a text is no length of time. */
  private @Nullable BigDecimal seconds = BigDecimal.ZERO;

  /** Null once a text is no size. */
  private @Nullable BigDecimal bytes = BigDecimal.ZERO;

  private Amount largest = Amount.BARE;
  private double largestBytes;

  /** Adds a text, and tells whether all the texts so far can be added up. */
  boolean add(String text) {
    if (text.length() > Meaning.LONGEST) {
      seconds = null;
      bytes = null;
    }
    seconds = seconds == null ? null : plus(seconds, Durations.seconds(text));
    Double size = bytes == null ? null : Quantities.certainBytes(text);
    Amount amount = size == null ? null : Amount.parse(text);
    bytes = bytes == null || amount == null ? null : plus(bytes, size);
    if (size != null && amount != null && Math.abs(size) > largestBytes) {
      largest = amount;
      largestBytes = Math.abs(size);
    }
    return seconds != null || bytes != null;
  }

  /** Returns the total divided by a count. A size gets the unit of the largest text. */
  String share(long count) {
    if (seconds != null) {
      return time(divide(seconds, (double) count, DECIMALS_OF_SECONDS));
    }
    Double unit = Quantities.certainBytes("1" + largest.after());
    if (bytes == null || unit == null) {
      throw new IllegalStateException("the texts cannot be added up");
    }
    BigDecimal size = divide(bytes, unit * count, Math.max(1, largest.decimals()));
    int decimals = Math.max(largest.decimals(), size.stripTrailingZeros().scale());
    return largest.write(size.setScale(decimals), false);
  }

  private static @Nullable BigDecimal plus(BigDecimal total, @Nullable Double value) {
    return value == null ? null : total.add(BigDecimal.valueOf(value));
  }

  private static BigDecimal divide(BigDecimal total, double divisor, int decimals) {
    return total.divide(BigDecimal.valueOf(divisor), decimals, RoundingMode.HALF_EVEN);
  }

  private static String time(BigDecimal seconds) {
    StringBuilder text = new StringBuilder();
    BigDecimal rest = seconds.abs();
    for (int unit = 0; unit < SECONDS.length; unit++) {
      BigDecimal[] parts = rest.divideAndRemainder(BigDecimal.valueOf(SECONDS[unit]));
      if (parts[0].signum() > 0) {
        text.append(parts[0].toBigInteger()).append(TIME_UNITS[unit]);
      }
      rest = parts[1];
    }
    if (rest.signum() > 0 || text.isEmpty()) {
      text.append(rest.stripTrailingZeros().toPlainString()).append('s');
    }
    return (seconds.signum() < 0 ? "-" : "") + text;
  }
}
