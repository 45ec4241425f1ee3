package dev.platen.template;

import dev.platen.template.internal.value.Bounds;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on what a template may use. Going over one is a {@link TemplateException} that says which.
 * Each {@code with} method throws {@link IllegalArgumentException} for a bound that is not
 * positive.
 */
public final class Limits {
  private static final long ANY = Long.MAX_VALUE;
  private static final Limits DEFAULT = new Limits(new Bounds(1_000, 16 << 20, ANY, ANY, ANY));
  private static final Limits UNTRUSTED =
      new Limits(new Bounds(100, 1 << 20, 1_000_000, 10 << 20, 10_000_000_000L));

  private final Bounds bounds;

  private Limits(Bounds bounds) {
    this.bounds = bounds;
  }

  /** Returns a depth of 1,000 and a value size of 16 Mi, with no bound on steps, output or time. */
  public static Limits defaults() {
    return DEFAULT;
  }

  /**
   * Returns a depth of 100, a value size of 1 Mi, a million steps, 10 Mi of output and a deadline
   * of 10 seconds.
   */
  public static Limits untrusted() {
    return UNTRUSTED;
  }

  /**
   * Returns a copy with this bound on the nesting of source, of template calls and of data. Deep
   * calls stay on the caller's thread.
   */
  public Limits withDepth(int levels) {
    positive(levels, "depth");
    return new Limits(
        new Bounds(levels, bounds.valueSize(), bounds.steps(), bounds.output(), bounds.nanos()));
  }

  /**
   * Returns a copy with this bound on one value that a function builds. A character counts as 1,
   * and an element of a list or a map as 16.
   */
  public Limits withValueSize(int size) {
    positive(size, "value size");
    return new Limits(
        new Bounds(bounds.depth(), size, bounds.steps(), bounds.output(), bounds.nanos()));
  }

  /**
   * Returns a copy with this bound on steps. A step is a turn of a loop, a call of a template or a
   * function, or 64 units of size that a function takes or gives, that a loop sorts, or that the
   * actions of a long body have. A run whose steps are bounded also stops when its thread is
   * interrupted.
   */
  public Limits withSteps(long steps) {
    positive(steps, "steps");
    return new Limits(
        new Bounds(bounds.depth(), bounds.valueSize(), steps, bounds.output(), bounds.nanos()));
  }

  /** Returns a copy with this bound on the characters that one run writes. */
  public Limits withOutput(long characters) {
    positive(characters, "output");
    return new Limits(
        new Bounds(bounds.depth(), bounds.valueSize(), bounds.steps(), characters, bounds.nanos()));
  }

  /**
   * Returns a copy that gives each run a deadline, this long after it starts. Such a run also stops
   * when its thread is interrupted. The clock is read between steps, so a getter, a function or a
   * write that blocks is not cut short.
   *
   * @throws IllegalArgumentException if the time is zero or negative
   */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isZero() || timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout must be positive, not " + timeout);
    }
    long nanos = TimeUnit.NANOSECONDS.convert(timeout);
    return new Limits(
        new Bounds(bounds.depth(), bounds.valueSize(), bounds.steps(), bounds.output(), nanos));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits limits && limits.bounds.equals(bounds);
  }

  @Override
  public int hashCode() {
    return bounds.hashCode();
  }

  @Override
  public String toString() {
    return "Limits[depth=%s, valueSize=%s, steps=%s, output=%s, deadline=%s]"
        .formatted(
            bounds.depth(),
            bounds.valueSize(),
            text(bounds.steps()),
            text(bounds.output()),
            bounds.nanos() == ANY ? "none" : Duration.ofNanos(bounds.nanos()));
  }

  Bounds bounds() {
    return bounds;
  }

  private static void positive(long limit, String name) {
    if (limit < 1) {
      throw new IllegalArgumentException(
          "the limit on " + name + " must be positive, not " + limit);
    }
  }

  private static String text(long limit) {
    return limit == ANY ? "any" : Long.toString(limit);
  }
}
