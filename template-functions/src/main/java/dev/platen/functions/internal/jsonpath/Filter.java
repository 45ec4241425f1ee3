package dev.platen.functions.internal.jsonpath;

import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code [?(left operator right)]}, or {@code [?(left)]} for the items in which a path exists.
 *
 * @param operator is empty in a test of existence
 */
record Filter(String source, Step.Chain left, String operator, Step.Chain right)
    implements Step.Each {
  @Override
  public void collect(Search search, @Nullable Object value, List<@Nullable Object> next) {
    search.expectList(value, source);
    for (Object item : search.children(value)) {
      if (keeps(search, item)) {
        next.add(item);
      }
    }
  }

  private boolean keeps(Search search, @Nullable Object item) {
    List<@Nullable Object> found = left.find(search.lenient(), item);
    if (operator.isEmpty()) {
      return !found.isEmpty();
    }
    for (Object wanted : right.find(search.lenient(), item)) {
      for (Object value : found) {
        if (value != null && wanted != null && holds(search, value, wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean holds(Search search, Object value, Object wanted) {
    Values values = search.values();
    boolean numbers = value instanceof Number && wanted instanceof Number;
    if (operator.equals("==") || operator.equals("!=")) {
      boolean equal =
          numbers
              ? values.compare(value, wanted) == 0
              : values.text(value).equals(spelling(values, wanted));
      return equal == operator.equals("==");
    }
    if (!numbers && (value instanceof Number || Kind.of(value) != Kind.of(wanted))) {
      if (search.strict()) {
        throw new IllegalArgumentException(
            source + " cannot order " + values.typeName(value) + " and " + values.typeName(wanted));
      }
      return false;
    }
    int order = values.compare(value, wanted);
    return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
  }

  /** {@code ==1.10} finds the text 1.10, and not 1.1. */
  private static String spelling(Values values, Object wanted) {
    return wanted instanceof BigDecimal number ? number.toPlainString() : values.text(wanted);
  }
}
