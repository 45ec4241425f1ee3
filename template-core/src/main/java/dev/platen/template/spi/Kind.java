package dev.platen.template.spi;

import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.time.NamedInt;
import dev.platen.template.internal.time.TimeValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** What a Java value is to a template. Later releases may add kinds. */
public enum Kind {
  /** {@code null} or an empty {@code Optional}. */
  NIL,
  /** A {@code Boolean}. */
  BOOL,
  /** An integral {@code Number}, {@code BigInteger} included. */
  INT,
  /** A {@code Float}, {@code Double}, {@code BigDecimal} or any other {@code Number}. */
  FLOAT,
  /**
   * A {@code CharSequence}, even one that is a {@code Number}; a {@code Character}; or an enum,
   * which is its name.
   */
  STRING,
  /** An {@code Iterable}, array, {@code Iterator} or {@code Stream}. */
  LIST,
  /** A {@code Map}. */
  MAP,
  /** A date or a time of {@code java.time}, or a {@code Date}. */
  TIME,
  /** Anything else, such as a record, a bean, a lambda or a {@code Duration}. */
  OBJECT;

  /** Returns the kind of a value, or of an {@code Optional}'s content. */
  public static Kind of(@Nullable Object value) {
    Object content = Optionals.unwrap(value);
    if (content == null) {
      return NIL;
    } else if (content instanceof String) {
      return STRING;
    } else if (content instanceof Number number) {
      return ofNumber(number);
    } else if (content instanceof Boolean) {
      return BOOL;
    } else if (content instanceof Map) {
      return MAP;
    } else if (isSequence(content)) {
      return LIST;
    } else if (content instanceof CharSequence
        || content instanceof Character
        || content instanceof Enum) {
      return STRING;
    }
    return (content instanceof Temporal || content instanceof Date || content instanceof Calendar)
            && TimeValues.isTime(content)
        ? TIME
        : OBJECT;
  }

  private static Kind ofNumber(Number number) {
    if (number instanceof Long || number instanceof Integer) {
      return INT;
    }
    if (number instanceof Double || number instanceof BigDecimal) {
      return FLOAT;
    }
    return number instanceof CharSequence ? STRING : isRareInteger(number) ? INT : FLOAT;
  }

  private static boolean isRareInteger(Number number) {
    return number instanceof Short
        || number instanceof Byte
        || number instanceof BigInteger
        || number instanceof AtomicInteger
        || number instanceof AtomicLong
        || number instanceof java.util.concurrent.atomic.LongAdder
        || number instanceof SizedInt
        || number instanceof NamedInt;
  }

  // A Path iterates over paths, each of which iterates over itself without end.
  private static boolean isSequence(Object value) {
    return (value instanceof Iterable && !(value instanceof Path))
        || value.getClass().isArray()
        || value instanceof Iterator
        || value instanceof BaseStream;
  }
}
