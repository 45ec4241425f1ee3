package dev.platen.template.internal.expr;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.source.Place;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** {@code and} and {@code or}, which stop at the argument that decides. */
final class ShortCircuit extends Expr {
  private final boolean stopsAt;
  private final Expr[] arguments;

  ShortCircuit(Place place, boolean stopsAt, Expr[] arguments) {
    super(place);
    this.stopsAt = stopsAt;
    this.arguments = arguments;
  }

  @Override
  public @Nullable Object eval(Execution run, @Nullable Object dot) {
    Object value = null;
    for (Expr argument : arguments) {
      value = argument.eval(run, dot);
      if (isTrue(run, value) == stopsAt) {
        break;
      }
    }
    return value;
  }

  @Override
  public MethodHandle fuse(Fuser fuser) {
    if (!fuser.admits(arguments.length)) {
      return super.fuse(fuser);
    }
    MethodHandle rest = arguments[arguments.length - 1].fuse(fuser);
    for (int i = arguments.length - 2; i >= 0; i--) {
      MethodHandle onward = Fuser.regardless(rest);
      rest =
          Fuser.then(
              arguments[i].fuse(fuser),
              Fuser.whenTrue(
                  this, stopsAt ? Fuser.value() : onward, stopsAt ? onward : Fuser.value()));
    }
    return rest;
  }

  @Override
  public @Nullable Object evalWith(Execution run, @Nullable Object dot, Object last) {
    Object value = eval(run, dot);
    return isTrue(run, value) == stopsAt ? value : last;
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot, @Nullable Object last) {
    return planFrom(0, run, dot, last);
  }

  private Plan planFrom(int index, Execution run, @Nullable Object dot, @Nullable Object last) {
    return arguments[index]
        .plan(run, dot, null)
        .then(
            value -> {
              if (isTrue(run, value) == stopsAt) {
                return Plan.of(value);
              }
              return index + 1 < arguments.length
                  ? planFrom(index + 1, run, dot, last)
                  : Plan.of(last == null ? value : last);
            });
  }
}
