package dev.platen.template.internal.expr;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.spi.LinkOperator;
import dev.platen.template.spi.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain in which an extension's operators join stretches of plain links. */
public final class OperatorChain extends Expr {
  /** An operator, and the links from it up to the next one. */
  public record Stretch(LinkOperator operator, Chain links) {}

  private final Expr head;
  private final @Nullable Chain lead;
  private final List<Stretch> stretches;

  /** The lead is the plain links between the head and the first operator. */
  public OperatorChain(Expr head, @Nullable Chain lead, List<Stretch> stretches) {
    super(head.place());
    this.head = head;
    this.lead = lead;
    this.stretches = stretches;
  }

  @Override
  public @Nullable Object eval(Execution run, @Nullable Object dot) {
    return new Walk(run, dot, false, null).start();
  }

  @Override
  public @Nullable Object evalIfPresent(Execution run, @Nullable Object dot) {
    return new Walk(run, dot, true, null).start();
  }

  @Override
  public @Nullable Object evalWith(Execution run, @Nullable Object dot, Object last) {
    return new Walk(run, dot, false, last).start();
  }

  /** One evaluation. */
  private final class Walk {
    private final Execution run;
    private final @Nullable Object dot;
    private final boolean lenient;
    private final @Nullable Object last;
    private Chain.@Nullable Ended ended;

    Walk(Execution run, @Nullable Object dot, boolean lenient, @Nullable Object last) {
      this.run = run;
      this.dot = dot;
      this.lenient = lenient;
      this.last = last;
    }

    @Nullable Object start() {
      Object value = new Joint(0, null).cross();
      return ended != null ? ended.value() : Special.fromNil(Optionals.unwrap(value));
    }

    private @Nullable Object note(@Nullable Object value) {
      if (value instanceof Chain.Ended early) {
        ended = early;
        return null;
      }
      // The object itself goes on, so that the next link can still be one of its methods.
      return seen(run, value) == null ? null : Special.toNil(value);
    }

    /** What one operator sees: the stretch before it as its receiver, and all after it. */
    private final class Joint implements Operand, LinkOperator.Rest {
      private final int index;
      private final @Nullable Object origin;

      Joint(int index, @Nullable Object origin) {
        this.index = index;
        this.origin = origin;
      }

      @Nullable Object cross() {
        Stretch stretch = stretches.get(index);
        try {
          return stretch.operator().follow(this, this);
        } catch (Exception e) {
          throw Fault.wrap(stretch.links().firstLink(), "", e);
        }
      }

      @Override
      public @Nullable Object value() {
        return receiver(false);
      }

      @Override
      public @Nullable Object valueIfPresent() {
        return receiver(true);
      }

      private @Nullable Object receiver(boolean mayBeAbsent) {
        if (index > 0) {
          return note(stretches.get(index - 1).links().follow(run, dot, origin, mayBeAbsent, null));
        } else if (lead != null) {
          return note(lead.follow(run, dot, head.eval(run, dot), mayBeAbsent, null));
        }
        return note(mayBeAbsent ? head.evalIfPresent(run, dot) : head.eval(run, dot));
      }

      @Override
      public @Nullable Object from(@Nullable Object given) {
        Object receiver = Optionals.unwrap(given);
        if (ended != null) {
          return null;
        } else if (index + 1 < stretches.size()) {
          return new Joint(index + 1, receiver).cross();
        }
        return note(stretches.get(index).links().follow(run, dot, receiver, lenient, last));
      }
    }
  }
}
