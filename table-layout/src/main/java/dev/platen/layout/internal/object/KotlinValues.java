package dev.platen.layout.internal.object;

import java.time.Duration;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads Kotlin's value classes and sequences. */
final class KotlinValues {
  /** The method that the compiler gives every value class. */
  static final String UNBOX = "unbox-impl";

  /** The ending of a getter that returns a {@code kotlin.time.Duration}. */
  static final String DURATION = "-UwyO8pc";

  private KotlinValues() {}

  static Iterable<Object> sequence(Object sequence) {
    @SuppressWarnings("unchecked") // Any item can be read as an Object.
    Iterable<Object> items = () -> (Iterator<Object>) Calls.require(sequence, "iterator");
    return items;
  }

  static @Nullable Object unbox(Object box) {
    Object value = Calls.call(box, UNBOX);
    return switch (box.getClass().getName()) {
      case "kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong" -> unsigned(value);
      case "kotlin.time.Duration" -> duration(value);
      default -> value;
    };
  }

  /**
   * Reads what a getter returns in place of a value class. The ending of the getter's name is a
   * hash of that class's name, and is the only sign of it.
   */
  static @Nullable Object ofGetter(String mangling, @Nullable Object value) {
    return switch (mangling) {
      case "-w2LRezQ", "-Mh2AYeg", "-pVg5ArA", "-s-VKNKU" -> unsigned(value);
      case DURATION -> duration(value);
      default -> value;
    };
  }

  private static @Nullable Object unsigned(@Nullable Object value) {
    return value instanceof Number bits ? Unsigned.of(bits) : value;
  }

  /** The lowest bit tells milliseconds from nanoseconds. */
  private static @Nullable Object duration(@Nullable Object value) {
    if (!(value instanceof Long bits)) {
      return value;
    }
    return (bits & 1) == 0 ? Duration.ofNanos(bits >> 1) : Duration.ofMillis(bits >> 1);
  }
}
