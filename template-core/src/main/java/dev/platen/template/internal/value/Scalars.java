package dev.platen.template.internal.value;

import dev.platen.template.internal.scalar.Complex;
import dev.platen.template.internal.scalar.Numbers;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java's many scalar types as Go's few. */
public final class Scalars {
  private Scalars() {}

  /** See {@link Values#plain}. */
  public static @Nullable Object plain(@Nullable Object given) {
    if (given instanceof String || given instanceof Long || given instanceof Double) {
      return given;
    } else if (given instanceof Integer number) {
      return number.longValue();
    }
    Object value = Optionals.unwrap(given);
    if (value instanceof Number number) {
      return plain(number);
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    return value instanceof CharSequence || value instanceof Character ? value.toString() : value;
  }

  private static Object plain(Number number) {
    if (number instanceof BigDecimal
        || (number instanceof BigInteger big && big.bitLength() >= Long.SIZE)) {
      return number;
    }
    return switch (Kind.of(number)) {
      case INT -> (Object) number.longValue();
      case STRING -> number.toString();
      default -> Numbers.real(number);
    };
  }

  /** Tells whether {@code if} takes a value as true. */
  public static boolean isTrue(@Nullable Object given) {
    return given instanceof Boolean flag ? flag : isFull(plain(Special.toNil(given)));
  }

  private static boolean isFull(@Nullable Object value) {
    if (value == null) {
      return false;
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (value instanceof Boolean flag) {
      return flag;
    } else if (value instanceof Number number) {
      return number instanceof BigDecimal decimal
          ? decimal.signum() != 0
          : number.doubleValue() != 0;
    } else if (value instanceof Map<?, ?> map) {
      return !map.isEmpty();
    } else if (value instanceof Duration duration) {
      return !duration.isZero();
    } else if (value instanceof Complex complex) {
      return complex.real() != 0 || complex.imaginary() != 0;
    }
    return Kind.of(value) != Kind.LIST || !Sequences.isKnownEmpty(value);
  }
}
