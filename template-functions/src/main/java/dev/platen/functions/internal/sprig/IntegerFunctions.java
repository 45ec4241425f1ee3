package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import org.jspecify.annotations.Nullable;

/** Arithmetic on 64-bit integers, which wraps round as Go's does. Arguments convert as by int. */
public final class IntegerFunctions {
  private IntegerFunctions() {}

  @TemplateFunction(help = "Adds integers.", example = "{{add 1 2 3}}", result = "6")
  static Number add(Values values, @Nullable Object... numbers) {
    long sum = 0;
    for (Object number : numbers) {
      sum += Casts.toLong(values, number);
    }
    return values.int64(sum);
  }

  @TemplateFunction(help = "Adds one to an integer.", example = "{{add1 41}}", result = "42")
  static Number add1(Values values, @Nullable Object number) {
    return values.int64(Casts.toLong(values, number) + 1);
  }

  @TemplateFunction(
      help = "Subtracts the second integer from the first.",
      example = "{{sub 5 3}}",
      result = "2")
  static Number sub(Values values, @Nullable Object left, @Nullable Object right) {
    return values.int64(Casts.toLong(values, left) - Casts.toLong(values, right));
  }

  @TemplateFunction(help = "Multiplies integers.", example = "{{mul 2 3 4}}", result = "24")
  static Number mul(Values values, @Nullable Object first, @Nullable Object... more) {
    long product = Casts.toLong(values, first);
    for (Object number : more) {
      product *= Casts.toLong(values, number);
    }
    return values.int64(product);
  }

  @TemplateFunction(
      help = "Divides integers, dropping the fraction.",
      example = "{{div 7 2}}",
      result = "3")
  static Number div(Values values, @Nullable Object dividend, @Nullable Object divisor) {
    return values.int64(Casts.toLong(values, dividend) / divisor(values, divisor));
  }

  @TemplateFunction(
      help = "Returns the remainder of a division of integers.",
      example = "{{mod 7 2}}",
      result = "1")
  static Number mod(Values values, @Nullable Object dividend, @Nullable Object divisor) {
    return values.int64(Casts.toLong(values, dividend) % divisor(values, divisor));
  }

  @TemplateFunction(
      aliases = "biggest",
      help = "Returns the largest integer.",
      example = "{{max 1 3 2}}",
      result = "3")
  static Number max(Values values, @Nullable Object first, @Nullable Object... more) {
    long largest = Casts.toLong(values, first);
    for (Object number : more) {
      largest = Math.max(largest, Casts.toLong(values, number));
    }
    return values.int64(largest);
  }

  @TemplateFunction(help = "Returns the smallest integer.", example = "{{min 2 1 3}}", result = "1")
  static Number min(Values values, @Nullable Object first, @Nullable Object... more) {
    long smallest = Casts.toLong(values, first);
    for (Object number : more) {
      smallest = Math.min(smallest, Casts.toLong(values, number));
    }
    return values.int64(smallest);
  }

  private static long divisor(Values values, @Nullable Object value) {
    long divisor = Casts.toLong(values, value);
    if (divisor == 0) {
      throw new IllegalArgumentException("division by zero");
    }
    return divisor;
  }
}
