package dev.platen.helm.internal.run;

import dev.platen.functions.ResourceLookup;
import dev.platen.helm.internal.context.Target;
import dev.platen.helm.internal.values.UserValues;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** All that decides what a chart's templates write. */
public record Request(
    Target target,
    UserValues values,
    Language language,
    boolean checksSchema,
    @Nullable Clock clock,
    @Nullable Long seed,
    @Nullable ResourceLookup lookup) {}
