package dev.platen.cli.shape;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.sort.Meaning;
import dev.platen.layout.internal.sort.Quantities;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The comparisons of {@code --where}. Go's would put {@code 12G} below {@code 5G}, and fail on the
 * numbers of a column that one {@code NA} has made text.
 */
final class Comparisons {
  private boolean answerForMissing;
  private boolean metMissing;

  /** Starts a run, in which an order between a missing value and another has this answer. */
  void start(boolean answer) {
    answerForMissing = answer;
    metMissing = false;
  }

  boolean metMissing() {
    return metMissing;
  }

  @TemplateFunction(help = "Tells whether the first value equals one of the others.")
  boolean eq(
      Values values, @Nullable Object first, @Nullable Object second, @Nullable Object... more) {
    boolean equal = areEqual(values, first, second);
    for (Object other : more) {
      equal |= areEqual(values, first, other);
    }
    return equal;
  }

  @TemplateFunction(help = "Tells whether two values differ.")
  boolean ne(Values values, @Nullable Object left, @Nullable Object right) {
    return !areEqual(values, left, right);
  }

  @TemplateFunction(help = "Tells whether the first value is less than the second.")
  boolean lt(Values values, @Nullable Object left, @Nullable Object right) {
    return test(values, left, right, order -> order < 0);
  }

  @TemplateFunction(help = "Tells whether the first value is at most the second.")
  boolean le(Values values, @Nullable Object left, @Nullable Object right) {
    return test(values, left, right, order -> order <= 0);
  }

  @TemplateFunction(help = "Tells whether the first value is greater than the second.")
  boolean gt(Values values, @Nullable Object left, @Nullable Object right) {
    return test(values, left, right, order -> order > 0);
  }

  @TemplateFunction(help = "Tells whether the first value is at least the second.")
  boolean ge(Values values, @Nullable Object left, @Nullable Object right) {
    return test(values, left, right, order -> order >= 0);
  }

  /** Two texts must be the same text, so that version 1.10 is not 1.1. */
  private static boolean areEqual(Values values, @Nullable Object left, @Nullable Object right) {
    Object a = values.plain(left);
    Object b = values.plain(right);
    if ((a instanceof Number || b instanceof Number) && !isMissing(a, b) && !isMissing(b, a)) {
      Number x = quantity(left, a);
      Number y = quantity(right, b);
      if (x == null || y == null) {
        throw new IllegalArgumentException(
            "cannot compare the number "
                + values.text(a instanceof Number ? a : b)
                + " with \""
                + values.text(a instanceof Number ? b : a)
                + "\"; text needs double quotes");
      }
      return Decimals.compare(x, y) == 0;
    }
    if (a != null && b != null && a instanceof String != b instanceof String) {
      return values.text(a).equals(values.text(b));
    }
    return Objects.equals(a, b);
  }

  private boolean test(
      Values values, @Nullable Object left, @Nullable Object right, IntPredicate wanted) {
    Object a = values.plain(left);
    Object b = values.plain(right);
    if (isMissing(a, b) || isMissing(b, a)) {
      metMissing = true;
      return answerForMissing;
    }
    if (a instanceof String x && b instanceof String y) {
      Integer order = Meaning.compare(x, y);
      return wanted.test(order == null ? values.compare(a, b) : order);
    }
    Number x = quantity(left, a);
    Number y = quantity(right, b);
    return wanted.test(x == null || y == null ? values.compare(a, b) : Decimals.compare(x, y));
  }

  /** Beside a word, {@code NA} is a word too. */
  private static boolean isMissing(@Nullable Object value, @Nullable Object other) {
    if (value instanceof String text && (text.isBlank() || NumberKind.isPlaceholder(text))) {
      return !(other instanceof String word) || Meaning.compare(word, word) != null;
    }
    return value == null || (value instanceof Double number && number.isNaN());
  }

  /** A number with a decimal comma is text to a template, but still knows its value. */
  private static @Nullable Number quantity(@Nullable Object given, @Nullable Object plain) {
    if (!(plain instanceof String text)) {
      return plain instanceof Number number ? number : null;
    }
    if (given instanceof Number number) {
      return number.doubleValue();
    }
    return NumberKind.of(text).isNumber() ? Decimals.parse(text) : Quantities.amount(text);
  }
}
