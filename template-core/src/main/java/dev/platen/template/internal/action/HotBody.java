package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Fused;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A loop's body, which is fused once it has run often enough for that to pay. */
public final class HotBody extends Statement {
  /** Fusing, and the JIT's work on the result, cost about as much as this many turns gain. */
  private static final int TURNS_BEFORE_FUSING = 2_000_000;

  private final Statement statements;

  // Threads may race on these. Both ways give the same result, so a wrong count costs only time.
  private @Nullable Fused fused;
  private int turns;

  HotBody(Statement statements) {
    super(statements.place());
    this.statements = statements;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    Fused code = fused;
    MethodHandle handle = code == null ? null : code.handle();
    if (handle != null && run.admitsFusedCode()) {
      return Fuser.run(handle, run, dot);
    } else if (code != null && handle == null) {
      fused = null;
      turns = 0;
    }
    if (turns < TURNS_BEFORE_FUSING && ++turns == TURNS_BEFORE_FUSING && pays(run)) {
      fused = Fused.of(statements);
    }
    return statements.run(run, dot);
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    return statements.plan(run, dot);
  }

  // Without an optimizing JIT, fused code stays slower than the plain nodes. And method handles are
  // reflection, which static mode does without.
  private static boolean pays(Execution run) {
    String mode = System.getProperty("java.vm.info", "");
    return mode.startsWith("mixed mode")
        && !mode.contains("emulated-client")
        && !run.values().members().isStatic();
  }
}
