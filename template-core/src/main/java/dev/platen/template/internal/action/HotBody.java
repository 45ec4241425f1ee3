package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A loop's body, which is fused once it has run often enough for that to pay. */
public final class HotBody extends Statement {
  private static final int TURNS_BEFORE_FUSING = 400_000;

  private final Statement statements;

  // Threads may race on these. Both ways give the same result, so a wrong count costs only time.
  private @Nullable MethodHandle fused;
  private int turns;

  HotBody(Statement statements) {
    super(statements.place());
    this.statements = statements;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    MethodHandle handle = fused;
    if (handle != null) {
      return Fuser.run(handle, run, dot);
    }
    // Method handles are reflection, which static mode can do without.
    if (turns < TURNS_BEFORE_FUSING
        && ++turns == TURNS_BEFORE_FUSING
        && !run.values().members().isStatic()) {
      fused = statements.fuse(new Fuser());
    }
    return statements.run(run, dot);
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    return statements.plan(run, dot);
  }
}
