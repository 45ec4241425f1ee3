package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Arithmetic on floats. It works on their shortest decimal digits, so 0.1 and 0.2 make 0.3. */
public final class FloatFunctions {
  private static final int QUOTIENT_PLACES = 16;

  private FloatFunctions() {}

  @TemplateFunction(help = "Adds floats.", example = "{{addf 0.1 0.2}}", result = "0.3")
  static double addf(Values values, @Nullable Object... numbers) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Object number : numbers) {
      sum = sum.add(decimal(values, number));
    }
    return sum.doubleValue();
  }

  @TemplateFunction(help = "Adds one to a float.", example = "{{add1f 0.5}}", result = "1.5")
  static double add1f(Values values, @Nullable Object number) {
    return decimal(values, number).add(BigDecimal.ONE).doubleValue();
  }

  @TemplateFunction(
      help = "Subtracts the other floats from the first.",
      example = "{{subf 1 0.9}}",
      result = "0.1")
  static double subf(Values values, @Nullable Object first, @Nullable Object... more) {
    BigDecimal rest = decimal(values, first);
    for (Object number : more) {
      rest = rest.subtract(decimal(values, number));
    }
    return rest.doubleValue();
  }

  @TemplateFunction(help = "Multiplies floats.", example = "{{mulf 1.5 3}}", result = "4.5")
  static double mulf(Values values, @Nullable Object first, @Nullable Object... more) {
    BigDecimal product = decimal(values, first);
    for (Object number : more) {
      product = counted(values, product.multiply(decimal(values, number)));
    }
    return product.doubleValue();
  }

  @TemplateFunction(
      help = "Divides the first float by the others, to 16 places.",
      example = "{{divf 7 2}}",
      result = "3.5")
  static double divf(Values values, @Nullable Object first, @Nullable Object... more) {
    BigDecimal quotient = decimal(values, first);
    for (Object number : more) {
      BigDecimal divisor = decimal(values, number);
      if (divisor.signum() == 0) {
        throw new IllegalArgumentException("division by zero");
      }
      quotient = counted(values, quotient.divide(divisor, QUOTIENT_PLACES, RoundingMode.HALF_UP));
    }
    return quotient.doubleValue();
  }

  @TemplateFunction(
      help = "Returns the largest float.",
      example = "{{maxf 1.5 2.5}}",
      result = "2.5")
  static double maxf(Values values, @Nullable Object first, @Nullable Object... more) {
    double largest = Casts.toDouble(values, first);
    for (Object number : more) {
      largest = larger(largest, Casts.toDouble(values, number));
    }
    return largest;
  }

  @TemplateFunction(
      help = "Returns the smallest float.",
      example = "{{minf 1.5 2.5}}",
      result = "1.5")
  static double minf(Values values, @Nullable Object first, @Nullable Object... more) {
    double smallest = Casts.toDouble(values, first);
    for (Object number : more) {
      smallest = -larger(-smallest, -Casts.toDouble(values, number));
    }
    return smallest;
  }

  @TemplateFunction(help = "Rounds up to a whole float.", example = "{{ceil 2.1}}", result = "3")
  static double ceil(Values values, @Nullable Object number) {
    return Math.ceil(Casts.toDouble(values, number));
  }

  @TemplateFunction(help = "Rounds down to a whole float.", example = "{{floor 2.9}}", result = "2")
  static double floor(Values values, @Nullable Object number) {
    return Math.floor(Casts.toDouble(values, number));
  }

  @TemplateFunction(
      help =
          "Rounds to a number of decimal places. A rest of 0.5 or more rounds away from zero; THRESHOLD replaces the 0.5.",
      example = "{{round 3.14159 2}}",
      result = "3.14")
  static double round(Values values, @Nullable Object number, long places, double... threshold) {
    double value = Casts.toDouble(values, number);
    double power = Math.pow(10, Math.abs((double) places));
    double scale = places < 0 ? 1 / power : power;
    double scaled = Math.abs(value) * scale;
    boolean up = scaled % 1 >= (threshold.length > 0 ? threshold[0] : 0.5);
    double size = (up ? Math.ceil(scaled) : Math.floor(scaled)) / scale;
    return size == 0 && value != 0 ? 0 : Math.copySign(size, value);
  }

  /** Products and quotients keep every digit, so they grow with each operand. */
  private static BigDecimal counted(Values values, BigDecimal number) {
    Cost.units(values, number.unscaledValue().bitLength());
    return number;
  }

  /** In Go, infinity wins even over NaN. */
  private static double larger(double a, double b) {
    return a == Double.POSITIVE_INFINITY || b == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : Math.max(a, b);
  }

  private static BigDecimal decimal(Values values, @Nullable Object number) {
    double value = Casts.toDouble(values, number);
    String digits = values.text(value);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("cannot calculate with " + digits);
    }
    return new BigDecimal(digits);
  }
}
