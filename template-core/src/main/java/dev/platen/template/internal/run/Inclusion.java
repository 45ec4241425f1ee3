package dev.platen.template.internal.run;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function's request to run a template, whose output then makes the function's value.
 *
 * @param source the text to compile, or null where the name is that of a template in reach
 */
public record Inclusion(
    String name,
    @Nullable String source,
    @Nullable Object data,
    Function<String, ? extends @Nullable Object> then) {}
