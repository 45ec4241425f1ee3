package dev.platen.template.internal.expr;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.builtin.Builtin;
import dev.platen.template.internal.format.Format;
import dev.platen.template.internal.format.Quoting;
import dev.platen.template.internal.function.Callee;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Inclusion;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Unwind;
import dev.platen.template.internal.value.Bounds;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a function that was bound when the template was compiled. */
public class FunctionCall extends Expr {
  private final String name;
  private final Callee callee;
  private final Expr[] arguments;
  private final boolean limitsItself;

  private FunctionCall(Place place, String name, Callee callee, Expr[] arguments) {
    super(place);
    this.name = name;
    this.callee = callee;
    this.arguments = arguments;
    this.limitsItself = callee.body() instanceof Builtin;
  }

  public static Expr of(Place place, String name, Callee callee, Expr[] arguments) {
    if (arguments.length > 0 && (callee.body() == Builtin.AND || callee.body() == Builtin.OR)) {
      return new ShortCircuit(place, callee.body() == Builtin.OR, arguments);
    } else if (callee.body() == Builtin.PRINTF
        && arguments.length > 0
        && arguments[0] instanceof Leaves.Constant constant
        && constant.value() instanceof String format) {
      return new FunctionCall(place, name, callee, arguments) {
        private final Format prepared = new Format(format);

        @Override
        String apply(Execution run, @Nullable Object[] values) {
          return prepared.apply(
              Arrays.asList(values).subList(1, values.length), run.values().printer());
        }
      };
    }
    return new FunctionCall(place, name, callee, arguments);
  }

  @Override
  public final @Nullable Object eval(Execution run, @Nullable Object dot) {
    return call(run, dot, null);
  }

  @Override
  public final @Nullable Object evalWith(Execution run, @Nullable Object dot, Object last) {
    return call(run, dot, last);
  }

  @Override
  public final MethodHandle fuse(Fuser fuser) {
    return fits(fuser, 0) ? fuseCall(fuser, false) : super.fuse(fuser);
  }

  @Override
  public final MethodHandle fuseWith(Fuser fuser) {
    return fits(fuser, 1) ? fuseCall(fuser, true) : super.fuseWith(fuser);
  }

  private boolean fits(Fuser fuser, int piped) {
    return callee.signature().accepts(arguments.length + piped)
        && fuser.admits(1 + arguments.length);
  }

  private MethodHandle fuseCall(Fuser fuser, boolean piped) {
    List<MethodHandle> nodes =
        Arrays.stream(arguments).map(argument -> argument.fuse(fuser)).toList();
    return Fuser.withArray(
        nodes,
        piped,
        Fuser.continuation(
            (values, run, dot) -> invoke(run, (@Nullable Object[]) requireNonNull(values))));
  }

  @Nullable Object apply(Execution run, @Nullable Object[] values) {
    return callee.body().call(run, values);
  }

  private @Nullable Object call(Execution run, @Nullable Object dot, @Nullable Object last) {
    checkCount(last);
    return invoke(run, evalAll(arguments, run, dot, last));
  }

  private @Nullable Object invoke(Execution run, @Nullable Object[] values) {
    convert(run, values);
    try {
      Object given = apply(run, values);
      return accept(
          run,
          values,
          given instanceof Inclusion asked ? asked.value(run.calls().capture(asked)) : given);
    } catch (Exception e) {
      throw failed(e);
    }
  }

  @Override
  protected final Plan begin(Execution run, @Nullable Object dot, @Nullable Object last) {
    checkCount(last);
    @Nullable Object[] values = new Object[arguments.length + (last == null ? 0 : 1)];
    if (last != null) {
      values[arguments.length] = last;
    }
    return planArguments(0, run, dot, values);
  }

  private Plan planArguments(
      int index, Execution run, @Nullable Object dot, @Nullable Object[] values) {
    if (index < arguments.length) {
      return arguments[index]
          .plan(run, dot, null)
          .then(
              value -> {
                values[index] = value;
                return planArguments(index + 1, run, dot, values);
              });
    }
    convert(run, values);
    return Plan.calling(callee.body(), run, values)
        .then(
            given -> given instanceof Inclusion asked ? planIncluding(asked, run) : Plan.of(given))
        .then(given -> Plan.of(accept(run, values, given)))
        .catching(
            failure -> {
              throw failed(failure);
            });
  }

  private static Plan planIncluding(Inclusion asked, Execution run) {
    return run.calls()
        .planCapturing(asked)
        .then(text -> Plan.of(asked.value((String) requireNonNull(text))));
  }

  private void checkCount(@Nullable Object last) {
    Signature signature = callee.signature();
    int count = arguments.length + (last == null ? 0 : 1);
    if (!signature.accepts(count)) {
      throw new Fault(place, signature.wrongCount(name, count))
          .withHint("usage: " + signature.usage(name));
    }
  }

  private void convert(Execution run, @Nullable Object[] values) {
    Signature signature = callee.signature();
    for (int i = 0; i < values.length; i++) {
      if (run.values().members().isReplaced(values[i]) && !signature.asksForTypeOf(i, values[i])) {
        values[i] = seen(run, values[i]);
      }
    }
    try {
      if (run.values().wantsExactTypes()) {
        checkExact(run, values);
      }
      signature.convert(name, values, run.values());
    } catch (Signature.Mismatch mismatch) {
      Place culprit =
          mismatch.index() < arguments.length ? arguments[mismatch.index()].place() : place;
      throw new Fault(culprit, String.valueOf(mismatch.getMessage()))
          .withHint("usage: " + signature.usage(name));
    }
  }

  private @Nullable Object accept(
      Execution run, @Nullable Object[] values, @Nullable Object given) {
    Object result = Optionals.unwrap(given);
    account(run, values, result);
    return result;
  }

  private Unwind failed(Exception e) {
    return e instanceof Fault inner ? inner.calledFrom(place) : Fault.wrap(place, name + ": ", e);
  }

  // In Go a literal has no type until it meets its parameter.
  private void checkExact(Execution run, @Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      boolean literal = i < arguments.length && arguments[i] instanceof Leaves.Constant;
      if (!(literal && values[i] instanceof Number)) {
        callee.signature().checkExact(name, i, values[i], run.values());
      }
    }
  }

  private void account(Execution run, @Nullable Object[] values, @Nullable Object result) {
    if (result instanceof String text && !text.isEmpty() && Quoting.isRawByte(text.charAt(0))) {
      run.output().expectSplitBytes();
    }
    if (!limitsItself) {
      for (Object value : values) {
        run.noteArgument(value);
      }
    }
    Bounds bounds = run.values().bounds();
    long size = limitsItself && !run.meter().isOn() ? 0 : Bounds.sizeOf(result);
    if (size > bounds.valueSize() || run.meter().isOn()) {
      long largest = 0;
      long total = size;
      for (Object value : values) {
        largest = Math.max(largest, Bounds.sizeOf(value));
        total += Bounds.sizeOf(value);
      }
      // Large data may pass through a function, but not grow in it.
      if (size > largest && !limitsItself) {
        bounds.check(result);
      }
      run.step(total);
    }
  }
}
