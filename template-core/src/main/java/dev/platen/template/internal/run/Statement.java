package dev.platen.template.internal.run;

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

  /** Returns a handle that does what {@link #run} does, and whose failures have a place. */
  public MethodHandle fuse(Fuser fuser) {
    return Fuser.node(
        (run, dot) -> {
          try {
            return run(run, dot);
          } catch (RuntimeException e) {
            throw placed(e);
          }
        });
  }

  /** Gives a place to the failures of limits, iterators and toString methods, which know none. */
  public final Unwind placed(RuntimeException failure) {
    return Fault.wrap(place, "", failure);
  }
}
