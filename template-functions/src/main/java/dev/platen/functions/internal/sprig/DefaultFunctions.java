package dev.platen.functions.internal.sprig;

import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import org.jspecify.annotations.Nullable;

/** Functions that choose between values. A value is empty when {@code if} takes it as false. */
public final class DefaultFunctions {
  private DefaultFunctions() {}

  @TemplateFunction(
      name = "default",
      help = "Returns the value, or the fallback if it is empty.",
      example = "{{\"\" | default \"tea\"}}",
      result = "tea")
  static @Nullable Object orDefault(
      Values values, @Nullable Object fallback, @Nullable Object... value) {
    return value.length > 0 && values.isTrue(value[0]) ? value[0] : fallback;
  }

  @TemplateFunction(
      help = "Tells whether a value is nil, false, zero, or of no length.",
      example = "{{empty 0}}",
      result = "true")
  static boolean empty(Values values, @Nullable Object value) {
    return !values.isTrue(value);
  }

  @TemplateFunction(
      help = "Returns the first value that is not empty.",
      example = "{{coalesce \"\" 0 \"tea\"}}",
      result = "tea")
  static @Nullable Object coalesce(Values values, @Nullable Object... items) {
    for (Object item : items) {
      if (values.isTrue(item)) {
        return item;
      }
    }
    return null;
  }

  @TemplateFunction(
      help = "Tells whether none of the values is empty.",
      example = "{{all 1 \"tea\" \"\"}}",
      result = "false")
  static boolean all(Values values, @Nullable Object... items) {
    for (Object item : items) {
      if (!values.isTrue(item)) {
        return false;
      }
    }
    return true;
  }

  @TemplateFunction(
      help = "Tells whether some value is not empty.",
      example = "{{any 0 \"tea\"}}",
      result = "true")
  static boolean any(Values values, @Nullable Object... items) {
    return coalesce(values, items) != null;
  }

  @TemplateFunction(
      help = "Returns the first value if the condition holds, and else the second.",
      example = "{{true | ternary \"on\" \"off\"}}",
      result = "on")
  @SuppressWarnings("unused") // Without Values, an int64 would arrive as an int.
  static @Nullable Object ternary(
      Values values, @Nullable Object ifTrue, @Nullable Object ifFalse, boolean condition) {
    return condition ? ifTrue : ifFalse;
  }

  @TemplateFunction(
      help = "Ends the run with an error.",
      example = "{{if lt 2 1}}{{fail \"out of order\"}}{{end}}fine",
      result = "fine")
  static String fail(String message) {
    throw new IllegalArgumentException(message);
  }
}
