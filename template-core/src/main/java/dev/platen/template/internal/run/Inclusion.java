package dev.platen.template.internal.run;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function's request to run a template, whose output then makes the function's value.
 *
 * @param source the text to compile, or null where the name is that of a template in reach
 * @param then makes the value, unless that is the output itself
 */
public record Inclusion(
    String name,
    @Nullable String source,
    @Nullable Object data,
    @Nullable Function<String, ? extends @Nullable Object> then) {
  /** Returns the function's value, given the template's output. */
  public @Nullable Object value(String output) {
    return then == null ? output : then.apply(output);
  }
}
