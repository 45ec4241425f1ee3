package dev.platen.layout.internal.total;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.text.Escapes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Adds up values in exact decimals: numbers, durations, or texts of a number with one and the same
 * unit. Sizes and lengths of time may have several units. A result has the values' own type if they
 * share one and it can hold the result.
 */
public final class Sum {
  private static final int MORE_DECIMALS_OF_MEAN = 2;

  /** A few bytes of input, such as 1e999999999, could otherwise fill the heap. */
  private static final int MOST_ZEROS = 10_000;

  private BigDecimal total = BigDecimal.ZERO;
  private double notFinite;
  private Duration time = Duration.ZERO;
  private long count;
  private @Nullable Object first;
  private boolean mixedTypes;
  private Amount unit = Amount.BARE;
  private boolean grouped;
  private final MixedUnits mixed = new MixedUnits();
  private boolean canMix = true;
  private boolean mustMix;

  /**
   * Adds a value that is not empty.
   *
   * @throws IllegalArgumentException if it is no number, or its unit does not go with the others
   */
  public void add(Object value) {
    Amount amount = Amount.BARE;
    String text = value instanceof Number ? null : Escapes.strip(value.toString()).strip();
    if (value instanceof Duration duration) {
      time = time.plus(duration);
    } else if (value instanceof Number number) {
      add(number, number instanceof Double ? 1 : 0);
    } else if (text != null) {
      amount = add(text);
    }
    if (first == null) {
      first = value;
      unit = amount == null ? unit : amount;
    }
    canMix = canMix && (text == null ? isZero(value) : mixed.add(text));
    mustMix |=
        amount == null
            || !amount.hasUnitOf(unit)
            || first instanceof Duration != value instanceof Duration;
    if (mustMix && !canMix) {
      String fault = amount == null ? "is not a number" : "has another unit than \"" + first + "\"";
      throw new IllegalArgumentException("\"" + value + "\" " + fault);
    }
    mixedTypes |= value.getClass() != first.getClass();
    count++;
  }

  /** Only zero is the same in every unit. */
  private static boolean isZero(Object value) {
    return value instanceof Number number && number.doubleValue() == 0;
  }

  /** Returns null, and adds nothing, for a text that is not one number with a unit. */
  private @Nullable Amount add(String text) {
    Amount amount = Amount.parse(text);
    if (amount != null) {
      add(Decimals.parse(amount.number()), amount.decimals());
      grouped |= amount.number().indexOf(',') >= 0;
    }
    return amount;
  }

  private void add(Number number, int writtenDecimals) {
    if (!Decimals.isFinite(number)) {
      notFinite += number.doubleValue();
      return;
    }
    BigDecimal decimal = Decimals.decimal(number);
    if (Math.abs((long) decimal.scale()) > decimal.precision() + MOST_ZEROS) {
      throw new IllegalArgumentException(number + " has too many zeros to add exactly");
    }
    total = total.add(decimal.setScale(Math.max(decimal.scale(), writtenDecimals)));
  }

  public Object total() {
    return mustMix ? mixed.share(1) : first instanceof Duration ? time : result(total);
  }

  /** Returns the mean with up to two more decimals than the values have, or null without values. */
  public @Nullable Object mean() {
    if (count == 0) {
      return null;
    } else if (mustMix) {
      return mixed.share(count);
    } else if (first instanceof Duration) {
      return time.dividedBy(count);
    }
    BigDecimal mean =
        total.divide(
            BigDecimal.valueOf(count),
            total.scale() + MORE_DECIMALS_OF_MEAN,
            RoundingMode.HALF_EVEN);
    while (mean.scale() > total.scale() && mean.unscaledValue().mod(BigInteger.TEN).signum() == 0) {
      mean = mean.setScale(mean.scale() - 1);
    }
    return result(mean);
  }

  private Object result(BigDecimal value) {
    if (notFinite != 0) {
      return notFinite;
    } else if (grouped || !unit.hasUnitOf(Amount.BARE)) {
      return unit.write(value, grouped);
    } else if (first instanceof BigDecimal && !mixedTypes) {
      return value;
    } else if (value.scale() == 0) {
      return integer(value.toBigInteger());
    }
    double binary = value.doubleValue();
    boolean doubles = first instanceof Double && !mixedTypes && Double.isFinite(binary);
    return doubles && Decimals.shortest(binary).compareTo(value) == 0 ? (Object) binary : value;
  }

  private Object integer(BigInteger value) {
    if (value.bitLength() >= Long.SIZE || (first instanceof BigInteger && !mixedTypes)) {
      return value;
    } else if (value.bitLength() < Integer.SIZE && first instanceof Integer && !mixedTypes) {
      return value.intValue();
    }
    return value.longValue();
  }
}
