package dev.platen.functions.internal.value;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.crypto.Certificate;
import dev.platen.functions.internal.json.GoValue;
import dev.platen.functions.internal.semver.Version;
import dev.platen.functions.internal.text.NumberSyntax;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sprig's lenient conversions. What is not a number, or the text of one, counts as zero. */
public final class Casts {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private Casts() {}

  public static long toLong(Values values, @Nullable Object given) {
    Object value = given instanceof Long ? given : values.plain(given);
    if (value instanceof Long integer) {
      return integer;
    } else if (value instanceof Double real) {
      // What Go gives on amd64 for NaN and for a float out of range.
      return Math.abs(real) < TWO_TO_THE_63 ? real.longValue() : Long.MIN_VALUE;
    } else if (value instanceof String text) {
      return NumberSyntax.integerLiteral(text);
    } else if (value instanceof Number big) {
      return narrow(big);
    }
    return Boolean.TRUE.equals(value) ? 1 : 0;
  }

  public static double toDouble(Values values, @Nullable Object given) {
    Object value = values.plain(given);
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof String text) {
      return NumberSyntax.real(text);
    }
    return Boolean.TRUE.equals(value) ? 1 : 0;
  }

  public static String toText(Values values, @Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    String text = value instanceof byte[] bytes ? ByteStrings.decode(bytes) : values.text(value);
    Cost.units(values, Cost.NEW_STRING + (long) text.length());
    return text;
  }

  /** Returns the text of each element but nil. A value that is no list is one element. */
  public static List<String> toTexts(Values values, @Nullable Object value) {
    var texts = new ArrayList<String>();
    long size = 0;
    for (Object item :
        Kind.of(value) == Kind.LIST ? values.asList(value) : Collections.singletonList(value)) {
      if (!isNil(item)) {
        String text = toText(values, item);
        size += text.length();
        values.checkTextSize(size);
        texts.add(text);
      }
    }
    Cost.units(values, (long) texts.size() * Cost.NEW_STRING);
    return texts;
  }

  static boolean isNil(@Nullable Object value) {
    return Kind.of(value) == Kind.NIL;
  }

  /** Tells whether a value is a map, or an object that is no more than its properties. */
  public static boolean isDict(Values values, @Nullable Object value) {
    return value instanceof Map
        || (!(value instanceof Version || value instanceof Certificate || value instanceof GoValue)
            && values.hasFields(value));
  }

  /** Returns the failure for an argument whose check the signature could not express. */
  public static IllegalArgumentException wrongArgument(
      Values values, int position, String wanted, @Nullable Object given) {
    String type =
        switch (Kind.of(given)) {
          case NIL -> "nil";
          case LIST -> "a list";
          case MAP -> "a map";
          case STRING -> "string " + values.format("%.40q", Arrays.asList(given));
          case BOOL, INT, FLOAT -> values.typeName(given) + " " + values.text(given);
          case TIME, OBJECT -> "a " + values.typeName(given);
        };
    return new IllegalArgumentException(
        "argument " + position + " must be " + wanted + ", but is " + type);
  }

  public static void requireNotNegative(long count, String what) {
    if (count < 0) {
      throw new IllegalArgumentException("the " + what + " must not be negative, but is " + count);
    }
  }

  /** Multiplies without overflow. A huge count is first cut to one that is over every limit. */
  public static long times(long count, long size) {
    return Math.min(count, Integer.MAX_VALUE + 1L) * size;
  }

  private static long narrow(Number big) {
    if (Math.abs(big.doubleValue()) <= TWO_TO_THE_63) {
      long narrow = big.longValue();
      if (narrow == 0 || (narrow < 0) == (big.doubleValue() < 0)) {
        return narrow;
      }
    }
    throw new IllegalArgumentException(big + " does not fit a 64-bit integer");
  }
}
