package dev.platen.template.internal.value;

import java.math.BigDecimal;

/** Counts one run's steps and watches its clock. */
public final class Meter {
  /** Serves runs with no bound on steps or time, and code outside any run. */
  public static final Meter OFF = new Meter(Long.MAX_VALUE, Long.MAX_VALUE);

  private static final int SIZE_PER_STEP = 64;

  /** Reading the clock costs more than most of the work that polls. */
  private static final int POLLS_PER_CHECK = 32;

  private final long mostSteps;
  private final long mostNanos;
  private final long started = System.nanoTime();
  private boolean on;
  private long steps;
  private int polls;

  private Meter(long mostSteps, long mostNanos) {
    this.mostSteps = mostSteps;
    this.mostNanos = mostNanos;
    this.on = mostSteps != Long.MAX_VALUE || mostNanos != Long.MAX_VALUE;
  }

  /** Returns a meter whose clock starts now. */
  public static Meter start(Bounds bounds) {
    return bounds.steps() == Long.MAX_VALUE && bounds.nanos() == Long.MAX_VALUE
        ? OFF
        : new Meter(bounds.steps(), bounds.nanos());
  }

  public boolean isOn() {
    return on;
  }

  /** Ends the run. A lazy value that it returned can then be read at any time. */
  public void stop() {
    if (on) {
      on = false;
    }
  }

  /** Counts a step that handled so many units of value size. */
  public void step(long size) {
    if (on) {
      count(1 + Math.max(0, size) / SIZE_PER_STEP);
    }
  }

  /** Counts work that is no step by itself, in whole steps. */
  public void charge(long size) {
    if (on && size >= SIZE_PER_STEP) {
      count(size / SIZE_PER_STEP);
    }
  }

  /** Returns how much more work the run's steps allow. */
  public long sizeLeft() {
    long left = mostSteps - steps;
    return left > Long.MAX_VALUE / SIZE_PER_STEP ? Long.MAX_VALUE : left * SIZE_PER_STEP;
  }

  /** Heeds the deadline and interruption, without counting a step. */
  public void poll() {
    if (on && ++polls % POLLS_PER_CHECK == 0) {
      count(0);
    }
  }

  private void count(long more) {
    steps = steps + more < 0 ? Long.MAX_VALUE : steps + more;
    if (steps > mostSteps) {
      throw new IllegalStateException("the run is over the limit of " + mostSteps + " steps");
    } else if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("the run was interrupted");
    } else if (mostNanos != Long.MAX_VALUE && System.nanoTime() - started > mostNanos) {
      String seconds = BigDecimal.valueOf(mostNanos, 9).stripTrailingZeros().toPlainString();
      throw new IllegalStateException("the run is past its deadline, a limit of " + seconds + " s");
    }
  }
}
