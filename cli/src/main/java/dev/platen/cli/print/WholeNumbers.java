package dev.platen.cli.print;

import dev.platen.cli.data.Cursor;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes integers of whole floats, so that a 3 that was only loaded as a float is written as 3. */
final class WholeNumbers {
  /** From here on, Go writes a float with an exponent. */
  private static final double TOO_LARGE = 1e21;

  private WholeNumbers() {}

  static @Nullable Object in(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>(object);
      copy.replaceAll((key, member) -> in(member));
      return copy;
    }
    if (value instanceof List<?> items) {
      return Cursor.toList(inEach(items.iterator()));
    }
    if (value instanceof Iterator<?> items) {
      return inEach(items);
    }
    return value instanceof Double number && number % 1 == 0 && Math.abs(number) < TOO_LARGE
        ? BigDecimal.valueOf(number).toBigInteger()
        : value;
  }

  private static Iterator<?> inEach(Iterator<?> items) {
    return new Cursor<@Nullable Object>() {
      @Override
      protected boolean advance() {
        return items.hasNext() && found(in(items.next()));
      }
    };
  }
}
