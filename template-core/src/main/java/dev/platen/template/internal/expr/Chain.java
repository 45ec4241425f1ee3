package dev.platen.template.internal.expr;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Place;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Links joined by plain dots. The last may be a method with arguments. */
public final class Chain extends Expr {
  private final @Nullable Expr head;
  private final Step first;
  private final Expr[] arguments;

  /** The value of a chain that has ended before its last link. */
  record Ended(@Nullable Object value) {}

  /** A null head stands for the dot. */
  public Chain(Place place, @Nullable Expr head, Step first, Expr[] arguments) {
    super(place);
    this.head = head;
    this.first = first;
    this.arguments = arguments;
  }

  // Most of what templates do is this loop, so it is kept small enough to be inlined.
  @Override
  public @Nullable Object eval(Execution run, @Nullable Object dot) {
    Object value = head == null ? dot : head.eval(run, dot);
    if (arguments.length > 0) {
      return result(follow(run, dot, first, value, false, null));
    }
    for (Step step = first; step != null; step = step.next()) {
      Object found = step.read(run, dot, value);
      if (found == null || found instanceof Special) {
        return resume(run, dot, step, value, found);
      }
      value = found;
    }
    return value;
  }

  @Override
  public MethodHandle fuse(Fuser fuser) {
    return arguments.length > 0
        ? super.fuse(fuser)
        : Fuser.then(head == null ? Fuser.dot() : head.fuse(fuser), fuse(first, fuser));
  }

  /**
   * Returns a continuation that reads a link directly if the receiver has the class that it had
   * last time, and otherwise as the plain nodes do.
   */
  private MethodHandle fuse(@Nullable Step step, Fuser fuser) {
    if (step == null) {
      return Fuser.value();
    }
    MethodHandle longWay =
        Fuser.continuation(
            (receiver, run, dot) -> result(follow(run, dot, step, receiver, false, null)));
    Step.Binding binding = step.binding();
    if (binding == null || !fuser.admits(1) || !fuser.admits(binding.type())) {
      return longWay;
    }
    MethodHandle direct = binding.member().handle();
    MethodHandle read =
        Fuser.failingWith(
            direct != null ? direct : Fuser.function(binding.member()::read), step::failed);
    // These two take what was found, then the receiver, the run and the dot.
    MethodHandle onward = MethodHandles.dropArguments(fuse(step.next(), fuser), 1, Object.class);
    MethodHandle unusual =
        Fuser.afterRead(
            (found, receiver, run, dot) ->
                resume(run, dot, step, receiver, Optionals.unwrap(found)));
    Class<?> type = binding.type();
    return Fuser.when(
        receiver -> receiver != null && receiver.getClass() == type,
        Fuser.then(read, Fuser.when(Chain::isOrdinary, onward, unusual)),
        longWay);
  }

  private static boolean isOrdinary(@Nullable Object found) {
    return found instanceof String
        || (found != null && !(found instanceof Special) && !Optionals.isOptional(found));
  }

  /** Goes on from a link that has been read. */
  private @Nullable Object resume(
      Execution run,
      @Nullable Object dot,
      Step step,
      @Nullable Object receiver,
      @Nullable Object found) {
    Object value = isOrdinary(found) ? found : lacking(run, step, receiver, found, false);
    return result(follow(run, dot, step.next(), value, false, null));
  }

  @Override
  public @Nullable Object evalIfPresent(Execution run, @Nullable Object dot) {
    return result(follow(run, dot, head == null ? dot : head.eval(run, dot), true, null));
  }

  @Override
  public @Nullable Object evalWith(Execution run, @Nullable Object dot, Object last) {
    return result(follow(run, dot, head == null ? dot : head.eval(run, dot), false, last));
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot, @Nullable Object last) {
    return (head == null ? Plan.of(dot) : head.plan(run, dot, null))
        .then(from -> Plan.of(result(follow(run, dot, from, false, last))));
  }

  /**
   * Follows the links from a value. The result may be {@link Ended}.
   *
   * @param lenient whether the last link may be an absent key
   * @param last the piped argument, if there is one
   */
  @Nullable Object follow(
      Execution run,
      @Nullable Object dot,
      @Nullable Object from,
      boolean lenient,
      @Nullable Object last) {
    return follow(run, dot, first, from, lenient, last);
  }

  private @Nullable Object follow(
      Execution run,
      @Nullable Object dot,
      @Nullable Step start,
      @Nullable Object from,
      boolean lenient,
      @Nullable Object last) {
    Object value = from;
    for (Step step = start; step != null && !(value instanceof Ended); step = step.next()) {
      boolean isLast = step.next() == null;
      Object found =
          isLast && (last != null || arguments.length > 0)
              ? step.call(run, dot, value, arguments, last)
              : step.read(run, dot, value);
      value =
          found == null || found instanceof Special
              ? lacking(run, step, value, found, lenient && isLast)
              : found;
    }
    return value;
  }

  /** Decides what a link gives that has found no ordinary value. */
  private static @Nullable Object lacking(
      Execution run,
      Step step,
      @Nullable Object receiver,
      @Nullable Object found,
      boolean allowed) {
    if (found == Special.NO_VALUE) {
      return found;
    } else if (found != Special.ABSENT) {
      step.noteNil(run);
      return found == null ? null : new Ended(Special.NO_VALUE);
    }
    Object supplied = allowed ? null : step.supplied(run);
    return supplied != null
        ? new Ended(Optionals.unwrap(supplied))
        : step.absent(run, receiver, allowed);
  }

  private static @Nullable Object result(@Nullable Object value) {
    return value instanceof Ended ended ? ended.value() : value;
  }

  Place firstLink() {
    return first.place();
  }
}
