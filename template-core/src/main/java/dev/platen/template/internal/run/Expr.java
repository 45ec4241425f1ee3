package dev.platen.template.internal.run;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.value.Members;
import dev.platen.template.internal.value.Scalars;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A compiled expression. Null is nil, and {@link Special#NO_VALUE} is no value. */
public abstract class Expr {
  public static final String NOT_A_FUNCTION = "this is not a function, so it takes no arguments";

  protected final Place place;

  protected Expr(Place place) {
    this.place = place;
  }

  public final Place place() {
    return place;
  }

  public abstract @Nullable Object eval(Execution run, @Nullable Object dot);

  /** Returns a handle that does what {@link #eval} does. */
  public MethodHandle fuse(Fuser fuser) {
    return Fuser.node(this::eval);
  }

  /** Returns a continuation that does what {@link #evalWith} does with its value. */
  public MethodHandle fuseWith(Fuser fuser) {
    return Fuser.continuation((last, run, dot) -> evalWith(run, dot, requireNonNull(last)));
  }

  /**
   * Returns a plan that does what {@link #eval} does, or with a last argument {@link #evalWith}.
   */
  public final Plan plan(Execution run, @Nullable Object dot, @Nullable Object last) {
    return Plan.later(ignored -> begin(run, dot, last));
  }

  /** Begins to evaluate, and returns the rest. An expression that holds others plans them too. */
  protected Plan begin(Execution run, @Nullable Object dot, @Nullable Object last) {
    return Plan.of(last == null ? eval(run, dot) : evalWith(run, dot, last));
  }

  /** Evaluates, allowing the last link of a chain to be an absent key. */
  public @Nullable Object evalIfPresent(Execution run, @Nullable Object dot) {
    return eval(run, dot);
  }

  /** Evaluates with one more argument at the end, as a later stage of a pipeline does. */
  public @Nullable Object evalWith(Execution run, @Nullable Object dot, Object last) {
    throw new Fault(place, NOT_A_FUNCTION);
  }

  /** Returns what a value of this expression stands for, if the engine's view replaces it. */
  public final @Nullable Object seen(Execution run, @Nullable Object value) {
    Members members = run.values().members();
    if (!members.isReplaced(value)) {
      return value;
    }
    try {
      return members.see(value);
    } catch (RuntimeException e) {
      throw Fault.wrap(place, "", e);
    }
  }

  /** Tells whether {@code if} takes a value of this expression as true. */
  public final boolean isTrue(Execution run, @Nullable Object value) {
    return value instanceof Boolean flag ? flag : Scalars.isTrue(seen(run, value));
  }

  /** Evaluates arguments, and adds the piped one if there is one. */
  public static @Nullable Object[] evalAll(
      Expr[] arguments, Execution run, @Nullable Object dot, @Nullable Object last) {
    @Nullable Object[] values = new Object[arguments.length + (last == null ? 0 : 1)];
    for (int i = 0; i < arguments.length; i++) {
      values[i] = arguments[i].eval(run, dot);
    }
    if (last != null) {
      values[arguments.length] = last;
    }
    return values;
  }
}
