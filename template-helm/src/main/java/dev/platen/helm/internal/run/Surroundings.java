package dev.platen.helm.internal.run;

import dev.platen.functions.PackOptions;
import dev.platen.functions.ResourceLookup;
import dev.platen.helm.internal.values.JavaValues;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The clock, the randomness and the cluster of one render. Functions are bound when a chart is
 * parsed, which is once for many renders, so they get stand-ins that ask the current thread's.
 */
final class Surroundings {
  static final Clock CLOCK = new CurrentClock();
  static final RandomGenerator RANDOM = new CurrentRandom();
  static final PackOptions STAND_INS =
      PackOptions.builder().clock(CLOCK).random(RANDOM).lookup(Surroundings::find).build();

  private static final ThreadLocal<Surroundings> CURRENT = new ThreadLocal<>();

  private final @Nullable Clock clock;
  private final @Nullable ResourceLookup lookup;
  private @Nullable RandomGenerator random;

  Surroundings(@Nullable Clock clock, @Nullable Long seed, @Nullable ResourceLookup lookup) {
    this.clock = clock;
    this.lookup = lookup;
    this.random = seed == null ? null : new Random(seed);
  }

  /** Runs a render. Its {@code lookup} may itself render a chart, so the outer one is put back. */
  void during(Runnable render) {
    Surroundings outer = CURRENT.get();
    CURRENT.set(this);
    try {
      render.run();
    } finally {
      if (outer == null) {
        CURRENT.remove();
      } else {
        CURRENT.set(outer);
      }
    }
  }

  private static Surroundings current() {
    return Objects.requireNonNull(CURRENT.get(), "no render is running on this thread");
  }

  private static Map<String, @Nullable Object> find(
      String apiVersion, String kind, String namespace, String name) {
    ResourceLookup lookup = current().lookup;
    return lookup == null
        ? new LinkedHashMap<>()
        : JavaValues.asResource(lookup.find(apiVersion, kind, namespace, name));
  }

  private static final class CurrentClock extends Clock {
    private static Clock clock() {
      Clock given = current().clock;
      return given == null ? Clock.system(ZoneId.systemDefault()) : given;
    }

    @Override
    public ZoneId getZone() {
      return clock().getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return clock().withZone(zone);
    }

    @Override
    public Instant instant() {
      return clock().instant();
    }
  }

  private static final class CurrentRandom implements RandomGenerator {
    private static RandomGenerator generator() {
      Surroundings now = current();
      if (now.random == null) {
        now.random = new SecureRandom();
      }
      return now.random;
    }

    @Override
    public long nextLong() {
      return generator().nextLong();
    }

    @Override
    public void nextBytes(byte[] bytes) {
      generator().nextBytes(bytes);
    }
  }
}
