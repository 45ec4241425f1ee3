package dev.platen.template.internal.action;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.parse.Pipeline;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.MissingRules;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Reference;
import dev.platen.template.spi.Kind;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.Flow;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An action that prints its pipeline's value, unless the pipeline sets a variable. */
public final class Print extends Statement {
  private final Expr expr;
  private final Pipeline written;
  private final boolean silent;
  private final boolean tracksNil;

  public Print(Expr expr, Pipeline written, MissingRules missing) {
    super(expr.place());
    this.expr = expr;
    this.written = written;
    this.silent = !written.variables().isEmpty();
    this.tracksNil = missing.noValue() != null;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    if (tracksNil) {
      run.lastNil(null);
    }
    print(run, expr.eval(run, dot));
    return Flow.NEXT;
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    return planWith(run, dot, null);
  }

  /** Plans the action, with one more argument for its pipeline if one is given. */
  Plan planWith(Execution run, @Nullable Object dot, @Nullable Object last) {
    run.lastNil(null);
    return expr.plan(run, dot, last)
        .then(
            value -> {
              print(run, value);
              return Plan.of(Flow.NEXT);
            });
  }

  @Override
  public MethodHandle fuse(Fuser fuser) {
    if (tracksNil) {
      return super.fuse(fuser);
    }
    MethodHandle text =
        Fuser.continuation(
            (value, run, dot) -> {
              run.output().buffer().append((String) value);
              return Flow.NEXT;
            });
    // With this so near the getter, the JIT need not box an int.
    MethodHandle whole =
        Fuser.continuation(
            (value, run, dot) -> {
              run.output().buffer().append(((Integer) requireNonNull(value)).intValue());
              return Flow.NEXT;
            });
    MethodHandle other =
        Fuser.continuation(
            (value, run, dot) -> {
              print(run, value);
              return Flow.NEXT;
            });
    return Fuser.then(
        expr.fuse(fuser),
        silent
            ? other
            : Fuser.when(
                value -> value instanceof String,
                text,
                Fuser.when(value -> value instanceof Integer, whole, other)));
  }

  Expr expr() {
    return expr;
  }

  void print(Execution run, @Nullable Object value) {
    if (silent) {
      return;
    }
    StringBuilder buffer = run.output().buffer();
    if (value instanceof String text) {
      buffer.append(text);
    } else if (value instanceof Integer number) {
      buffer.append(number.intValue());
    } else if (value instanceof Long number) {
      buffer.append(number.longValue());
    } else {
      buffer.append(text(run, value));
    }
  }

  private String text(Execution run, @Nullable Object given) {
    Object value = expr.seen(run, given);
    if (value == null || value == Special.NO_VALUE) {
      return nothing(run);
    } else if (value.getClass().isSynthetic()
        && Kind.of(value) == Kind.OBJECT
        && !run.values().hasFields(value)) {
      throw new Fault(place, "cannot print a function").withHint("call it with: call " + source());
    }
    try {
      return run.values().text(value);
    } catch (Exception e) {
      throw placed(e);
    }
  }

  private String nothing(Execution run) {
    Function<Reference, String> choice = run.missing().noValue();
    if (choice == null) {
      return Special.NO_VALUE_TEXT;
    }
    Reference link =
        run.lastNil() != null
            ? run.lastNil()
            : new Reference(place, source(), written.start(), written.end());
    try {
      return requireNonNull(choice.apply(link), "the text for no value is null");
    } catch (Exception e) {
      throw Fault.wrap(link.place(), "", e);
    }
  }

  private String source() {
    return place.source().slice(written.start(), written.end());
  }
}
