package dev.platen.functions.internal.sprig;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The options that sprig's functions read. A null clock or random means the system's; a null
 * environment or resolver is not enabled.
 */
public record SprigSettings(
    @Nullable Clock clock,
    @Nullable RandomGenerator random,
    @Nullable Map<String, String> environment,
    @Nullable Function<String, List<String>> hostResolver) {

  Clock clockOrSystem() {
    return clock == null ? Clock.system(ZoneId.systemDefault()) : clock;
  }
}
