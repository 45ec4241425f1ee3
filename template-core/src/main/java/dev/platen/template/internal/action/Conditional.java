package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** {@code if}, and {@code with}, which also moves the dot. */
public final class Conditional extends Statement {
  private final Expr condition;
  private final boolean movesDot;
  private final Statement body;
  private final @Nullable Statement otherwise;

  public Conditional(
      Expr condition, boolean movesDot, Statement body, @Nullable Statement otherwise) {
    super(condition.place());
    this.condition = condition;
    this.movesDot = movesDot;
    this.body = body;
    this.otherwise = otherwise;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    Object value = condition.eval(run, dot);
    if (condition.isTrue(run, value)) {
      return body.run(run, movesDot ? value : dot);
    }
    return otherwise == null ? Flow.NEXT : otherwise.run(run, dot);
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    return condition
        .plan(run, dot, null)
        .then(
            value -> {
              if (condition.isTrue(run, value)) {
                return body.plan(run, movesDot ? value : dot);
              }
              return otherwise == null ? Plan.of(Flow.NEXT) : otherwise.plan(run, dot);
            });
  }

  @Override
  public MethodHandle fuse(Fuser fuser) {
    MethodHandle test = condition.fuse(fuser);
    MethodHandle yes =
        movesDot ? Fuser.asDot(body.fuse(fuser)) : Fuser.regardless(body.fuse(fuser));
    MethodHandle no =
        Fuser.regardless(
            otherwise == null ? Fuser.node((run, dot) -> Flow.NEXT) : otherwise.fuse(fuser));
    return Fuser.then(test, Fuser.whenTrue(condition, yes, no));
  }
}
