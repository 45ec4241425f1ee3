package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Statement;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * A loop's body, which is fused once it has run often enough for that to pay.
 *
 * <p>Fused code is several times slower than the plain nodes until the optimizing JIT has compiled
 * it, which takes a second or so, and in some JVMs never happens. So it starts on trial: it gets a
 * few of the turns, and the rest only once it is the faster.
 */
final class LoopBody {
  /** Fusing takes about as long as this many turns. */
  private static final int TURNS_BEFORE_TRIAL = 400_000;

  private static final int TURNS_BEFORE_GIVING_UP = 50_000_000;

  /** A prime, so that data which repeats itself does not favour one side. */
  private static final int TURNS_PER_SAMPLE = 17;

  private static final int SAMPLES_PER_ROUND = 512;

  private final Sequence statements;

  // Threads may race on these. Both ways give the same result, so a wrong count costs only time.
  private @Nullable MethodHandle adopted;
  private @Nullable MethodHandle onTrial;
  private int turns;
  private int samples;
  private long fusedNanos;
  private long plainNanos;

  LoopBody(Sequence statements) {
    this.statements = statements;
  }

  Statement.Flow run(Execution run, @Nullable Object dot) {
    MethodHandle handle = adopted;
    if (handle != null) {
      return runFused(handle, run, dot);
    }
    boolean sampled =
        turns < TURNS_BEFORE_GIVING_UP
            && ++turns > TURNS_BEFORE_TRIAL
            && turns % TURNS_PER_SAMPLE == 0;
    // Method handles are reflection, and a bounded run checks its output after every action.
    return sampled && !run.values().members().isStatic() && !run.countsSteps()
        ? sample(run, dot)
        : statements.run(run, dot);
  }

  private Statement.Flow sample(Execution run, @Nullable Object dot) {
    MethodHandle handle = onTrial;
    if (handle == null) {
      handle = statements.fuse(new Fuser());
      onTrial = handle;
    }
    if (++samples % SAMPLES_PER_ROUND == 0) {
      if (fusedNanos < plainNanos - plainNanos / 10) {
        adopted = handle;
      }
      fusedNanos = 0;
      plainNanos = 0;
    }
    boolean fused = samples % 2 == 0;
    long start = System.nanoTime();
    Statement.Flow flow = fused ? runFused(handle, run, dot) : statements.run(run, dot);
    long nanos = System.nanoTime() - start;
    fusedNanos += fused ? nanos : 0;
    plainNanos += fused ? 0 : nanos;
    return flow;
  }

  private static Statement.Flow runFused(MethodHandle handle, Execution run, @Nullable Object dot) {
    Statement.Flow flow = Fuser.run(handle, run, dot);
    run.output().settle();
    return flow;
  }
}
