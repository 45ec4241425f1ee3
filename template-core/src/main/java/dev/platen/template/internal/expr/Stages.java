package dev.platen.template.internal.expr;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline: each command's value is the last argument of the next, and variables get the result.
 */
public final class Stages extends Expr {
  private final Expr[] commands;
  private final Leaves.Variable[] targets;
  private final boolean assigns;
  private final boolean passesArguments;

  private Stages(
      Expr[] commands, Leaves.Variable[] targets, boolean assigns, boolean passesArguments) {
    super(commands[0].place());
    this.commands = commands;
    this.targets = targets;
    this.assigns = assigns;
    this.passesArguments = passesArguments;
  }

  public static Stages of(Expr[] commands, Leaves.Variable[] targets, boolean assigns) {
    return new Stages(commands, targets, assigns, true);
  }

  /** Returns a pipeline in parentheses, which is a value and no longer takes arguments. */
  public static Expr grouped(Expr pipeline) {
    return pipeline instanceof Stages stages
        ? new Stages(stages.commands, stages.targets, stages.assigns, false)
        : new Stages(new Expr[] {pipeline}, new Leaves.Variable[0], false, false);
  }

  @Override
  public Object eval(Execution run, @Nullable Object dot) {
    return finish(run, dot, commands[0].eval(run, dot));
  }

  @Override
  public Object evalIfPresent(Execution run, @Nullable Object dot) {
    return commands.length == 1
        ? finish(run, dot, commands[0].evalIfPresent(run, dot))
        : eval(run, dot);
  }

  @Override
  public Object evalWith(Execution run, @Nullable Object dot, Object last) {
    if (!passesArguments) {
      throw new Fault(place, NOT_A_FUNCTION);
    }
    return finish(run, dot, commands[0].evalWith(run, dot, last));
  }

  private Object finish(Execution run, @Nullable Object dot, @Nullable Object first) {
    Object value = Special.fromNil(first);
    for (int i = 1; i < commands.length; i++) {
      value = Special.fromNil(commands[i].evalWith(run, dot, value));
    }
    return store(run, dot, value);
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot, @Nullable Object last) {
    if (last != null && !passesArguments) {
      throw new Fault(place, NOT_A_FUNCTION);
    }
    return planFrom(0, run, dot, last);
  }

  private Plan planFrom(int index, Execution run, @Nullable Object dot, @Nullable Object last) {
    return commands[index]
        .plan(run, dot, last)
        .then(
            value ->
                index + 1 < commands.length
                    ? planFrom(index + 1, run, dot, Special.fromNil(value))
                    : Plan.of(store(run, dot, Special.fromNil(value))));
  }

  @Override
  public MethodHandle fuse(Fuser fuser) {
    if (!fuser.admits(commands.length)) {
      return super.fuse(fuser);
    }
    MethodHandle value =
        MethodHandles.filterReturnValue(commands[0].fuse(fuser), Fuser.function(Special::fromNil));
    for (int i = 1; i < commands.length; i++) {
      value =
          MethodHandles.filterReturnValue(
              Fuser.then(value, commands[i].fuseWith(fuser)), Fuser.function(Special::fromNil));
    }
    return targets.length == 0
        ? value
        : Fuser.then(
            value,
            Fuser.continuation((result, run, dot) -> store(run, dot, requireNonNull(result))));
  }

  private Object store(Execution run, @Nullable Object dot, Object value) {
    for (Leaves.Variable target : targets) {
      if (assigns) {
        target.eval(run, dot); // An assignment waits for the next pass if its variable does.
      }
      run.slots()[target.slot()] = value;
    }
    return value;
  }
}
