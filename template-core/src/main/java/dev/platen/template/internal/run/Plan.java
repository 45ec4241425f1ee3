package dev.platen.template.internal.run;

import dev.platen.template.internal.function.Callee;
import dev.platen.template.spi.Run;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Work whose nesting is kept on the heap. A thread's stack holds only a few hundred nested template
 * calls, so deeper ones are run as plans. That is slower, but stays on the caller's thread, with
 * its locks and thread-locals.
 */
public final class Plan {
  private static final Plan NOTHING = of(null);

  /** Says how to go on from a value. */
  public interface Next {
    Plan from(@Nullable Object value);
  }

  /** Says how to go on from a failure, as a {@code catch} does. It may throw in turn. */
  public interface Rescue {
    Plan from(Exception failure);
  }

  // A plan is a value, or else a first plan and one of the three things to do after it.
  private final @Nullable Object value;
  private final @Nullable Plan first;
  private final @Nullable Next next;
  private final @Nullable Rescue rescue;
  private final @Nullable Runnable cleanup;

  private Plan(
      @Nullable Object value,
      @Nullable Plan first,
      @Nullable Next next,
      @Nullable Rescue rescue,
      @Nullable Runnable cleanup) {
    this.value = value;
    this.first = first;
    this.next = next;
    this.rescue = rescue;
    this.cleanup = cleanup;
  }

  public static Plan of(@Nullable Object value) {
    return new Plan(value, null, null, null, null);
  }

  /** Returns a plan that is made only once it is reached. */
  public static Plan later(Next start) {
    return NOTHING.then(start);
  }

  /** Returns a plan that calls a function with the least stack under it. */
  public static Plan calling(Callee.Body body, Run run, @Nullable Object[] arguments) {
    return later(new Call(body, run, arguments));
  }

  public Plan then(Next onward) {
    return new Plan(null, this, onward, null, null);
  }

  public Plan catching(Rescue handler) {
    return new Plan(null, this, null, handler, null);
  }

  /** Adds what a {@code finally} would hold. It must not throw. */
  public Plan always(Runnable action) {
    return new Plan(null, this, null, null, action);
  }

  // This frame lies under each function that runs a template by itself, so it is kept small.
  public @Nullable Object run() {
    var progress = new Progress(this);
    try {
      for (Next onward = progress.advance(); onward != null; onward = progress.advance()) {
        try {
          if (onward instanceof Call call) {
            progress.current = of(call.body.call(call.run, call.arguments));
          } else {
            progress.current = onward.from(progress.current.value);
          }
        } catch (Exception failure) {
          progress.rescue(failure);
        }
      }
    } finally {
      progress.abandon();
    }
    return progress.current.value;
  }

  private static final class Call implements Next {
    final Callee.Body body;
    final Run run;
    final @Nullable Object[] arguments;

    Call(Callee.Body body, Run run, @Nullable Object[] arguments) {
      this.body = body;
      this.run = run;
      this.arguments = arguments;
    }

    @Override
    public Plan from(@Nullable Object ignored) {
      return of(body.call(run, arguments));
    }
  }

  /** The plan at hand, and those that wait for it. */
  private static final class Progress {
    private final ArrayDeque<Plan> waiting = new ArrayDeque<>();
    Plan current;

    Progress(Plan plan) {
      current = plan;
    }

    /** Goes on until the plan at hand is a value, and returns what takes it, or null at the end. */
    @Nullable Next advance() {
      for (; current.first != null; current = current.first) {
        waiting.push(current);
      }
      Next onward = null;
      while (onward == null && !waiting.isEmpty()) {
        onward = leave().next;
      }
      return onward;
    }

    void rescue(Exception first) {
      Exception failure = first;
      while (!waiting.isEmpty()) {
        Rescue handler = leave().rescue;
        try {
          if (handler != null) {
            current = handler.from(failure);
            return;
          }
        } catch (RuntimeException another) {
          failure = another;
        }
      }
      throw failure instanceof RuntimeException unchecked
          ? unchecked
          : new UndeclaredThrowableException(failure);
    }

    /** Cleans up after an {@code Error}. */
    void abandon() {
      while (!waiting.isEmpty()) {
        leave();
      }
    }

    private Plan leave() {
      Plan outer = waiting.pop();
      if (outer.cleanup != null) {
        outer.cleanup.run();
      }
      return outer;
    }
  }
}
