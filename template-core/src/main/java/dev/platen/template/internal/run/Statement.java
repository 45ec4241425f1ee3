package dev.platen.template.internal.run;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Unwind;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A compiled action. */
public abstract class Statement {
  /** Where a run goes after a statement. */
  public enum Flow {
    NEXT,
    BREAK,
    CONTINUE
  }

  protected final Place place;

  protected Statement(Place place) {
    this.place = place;
  }

  public final Place place() {
    return place;
  }

  public abstract Flow run(Execution run, @Nullable Object dot);

  /** Returns a plan that does what {@link #run} does, and gives the flow. */
  public final Plan plan(Execution run, @Nullable Object dot) {
    return Plan.later(ignored -> begin(run, dot));
  }

  public final Flow runPlanned(Execution run, @Nullable Object dot) {
    return (Flow) requireNonNull(plan(run, dot).run());
  }

  /** Begins to run, and returns the rest. A statement that holds others plans them too. */
  protected Plan begin(Execution run, @Nullable Object dot) {
    return Plan.of(run(run, dot));
  }

  /** Returns a handle that does what {@link #run} does. */
  public MethodHandle fuse(Fuser fuser) {
    return Fuser.node(this::run);
  }

  /** Gives a place to the failures of limits, iterators and toString methods, which know none. */
  public final Unwind placed(Exception failure) {
    return Fault.wrap(place, "", failure);
  }
}
