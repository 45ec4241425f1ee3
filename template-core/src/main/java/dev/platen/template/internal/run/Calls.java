package dev.platen.template.internal.run;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Source;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The templates that one run has called and not yet left. The first few dozen nest on the thread's
 * stack, and deeper ones as {@link Plan}s.
 */
public final class Calls {
  /** So many levels of nesting take less than a tenth of a default stack. */
  private static final int LEVELS_ON_THE_STACK = 100;

  /** A template call takes about as much stack as two levels of nesting. */
  private static final int LEVELS_PER_CALL = 2;

  private static final Object[] NO_SLOTS = {};

  private final Execution run;
  private final Execution.Host host;
  private Reach reach;
  private @Nullable Object[] slots = NO_SLOTS;
  private int depth;
  private long levels;

  Calls(Execution run, Execution.Host host, Map<String, Program> templates) {
    this.run = run;
    this.host = host;
    this.reach = new Reach(templates, null, null);
  }

  /** Returns the variables of the template that is running. */
  @Nullable Object[] slots() {
    return slots;
  }

  /** Tells whether the template that is running is the one that the run started with. */
  public boolean isOutermost() {
    return depth == 1;
  }

  /** Tells whether whatever may nest further has to run as a plan. */
  public boolean isDeep() {
    return levels > LEVELS_ON_THE_STACK;
  }

  public Program find(String name) {
    return reach.find(name);
  }

  public Set<String> templateNames() {
    return reach.names();
  }

  /** Runs a template, with the value as its dot and its {@code $}. */
  public void invoke(Program program, Object dot) {
    @Nullable Object[] outerSlots = enter(program, dot);
    try {
      if (isDeep()) {
        program.body().plan(run, dot).run();
      } else {
        program.body().run(run, dot);
      }
    } finally {
      leave(program, outerSlots);
    }
  }

  /** Plans what {@link #invoke} does. */
  public Plan planInvoking(Program program, Object dot) {
    return Plan.later(
        ignored -> {
          @Nullable Object[] outerSlots = enter(program, dot);
          return program.body().plan(run, dot).always(() -> leave(program, outerSlots));
        });
  }

  /** Evaluates the one pipeline of a template, in place of running it. */
  public @Nullable Object evaluate(Program program, Expr pipeline, Object dot) {
    @Nullable Object[] outerSlots = enter(program, dot);
    try {
      return isDeep() ? pipeline.plan(run, dot, null).run() : pipeline.eval(run, dot);
    } finally {
      leave(program, outerSlots);
    }
  }

  /** Runs the template that a function has asked for, and returns its output. */
  public String capture(Inclusion asked) {
    Reach outerReach = reach;
    Program program = bringInReach(asked);
    StringBuilder outer = run.output().startCapture();
    try {
      invoke(program, Special.fromNil(Optionals.unwrap(asked.data())));
      return run.output().captured();
    } finally {
      run.output().endCapture(outer);
      reach = outerReach;
    }
  }

  /** Plans what {@link #capture} does. */
  public Plan planCapturing(Inclusion asked) {
    return Plan.later(
        ignored -> {
          Reach outerReach = reach;
          Plan invoking =
              planInvoking(bringInReach(asked), Special.fromNil(Optionals.unwrap(asked.data())));
          return run.output().capturing(invoking).always(() -> reach = outerReach);
        });
  }

  private Program bringInReach(Inclusion asked) {
    String source = asked.source();
    if (source == null) {
      return find(asked.name());
    }
    Map<String, Program> own = host.compileAtRunTime(new Source(asked.name(), source), run);
    Program body = requireNonNull(own.get(asked.name()));
    reach = new Reach(own, body, reach);
    return body;
  }

  /** Returns the caller's variables, which {@link #leave} needs back. */
  private @Nullable Object[] enter(Program program, Object dot) {
    int limit = run.values().bounds().depth();
    if (depth > limit) {
      throw new IllegalStateException("the depth of template calls is over the limit of " + limit);
    }
    run.step(program.slots());
    @Nullable Object[] outerSlots = slots;
    slots = new Object[program.slots()];
    slots[0] = dot;
    depth++;
    levels += LEVELS_PER_CALL + program.tree().nesting();
    return outerSlots;
  }

  private void leave(Program program, @Nullable Object[] outerSlots) {
    depth--;
    levels -= LEVELS_PER_CALL + program.tree().nesting();
    slots = outerSlots;
  }
}
