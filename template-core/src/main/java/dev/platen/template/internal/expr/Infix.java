package dev.platen.template.internal.expr;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.spi.InfixOperator;
import dev.platen.template.spi.Operand;
import org.jspecify.annotations.Nullable;

/** An operator that an extension has put between two operands. */
public final class Infix extends Expr {
  private final InfixOperator operator;
  private final Expr left;
  private final Expr right;

  /**
   * An operand not yet evaluated.
   *
   * @param lenient whether an operator further out allows for an absent key
   */
  private record Lazy(Expr expr, Execution run, @Nullable Object dot, boolean lenient)
      implements Operand {
    @Override
    public @Nullable Object value() {
      return lenient ? valueIfPresent() : expr.seen(run, Special.toNil(expr.eval(run, dot)));
    }

    @Override
    public @Nullable Object valueIfPresent() {
      return expr.seen(run, Special.toNil(expr.evalIfPresent(run, dot)));
    }
  }

  public Infix(Place place, InfixOperator operator, Expr left, Expr right) {
    super(place);
    this.operator = operator;
    this.left = left;
    this.right = right;
  }

  @Override
  public Object eval(Execution run, @Nullable Object dot) {
    return apply(run, dot, false);
  }

  @Override
  public Object evalIfPresent(Execution run, @Nullable Object dot) {
    return apply(run, dot, true);
  }

  private Object apply(Execution run, @Nullable Object dot, boolean lenient) {
    try {
      return Special.fromNil(
          Optionals.unwrap(
              operator.apply(new Lazy(left, run, dot, false), new Lazy(right, run, dot, lenient))));
    } catch (Exception e) {
      throw Fault.wrap(place, "", e);
    }
  }
}
