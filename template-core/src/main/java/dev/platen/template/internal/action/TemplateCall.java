package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The {@code template} action. Its name is looked up late, since a later source may redefine it.
 */
public final class TemplateCall extends Statement {
  private final String name;
  private final @Nullable Expr argument;

  public TemplateCall(Place place, String name, @Nullable Expr argument) {
    super(place);
    this.name = name;
    this.argument = argument;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    Program program = run.calls().find(name);
    Object value = Special.fromNil(argument == null ? null : argument.eval(run, dot));
    try {
      run.calls().invoke(program, value);
    } catch (Fault fault) {
      throw fault.calledFrom(place);
    }
    return Flow.NEXT;
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    Program program = run.calls().find(name);
    return (argument == null ? Plan.of(null) : argument.plan(run, dot, null))
        .then(
            value ->
                run.calls().planInvoking(program, Special.fromNil(value)).catching(this::passOn))
        .then(ignored -> Plan.of(Flow.NEXT));
  }

  private Plan passOn(Exception failure) {
    throw failure instanceof Fault fault ? fault.calledFrom(place) : placed(failure);
  }
}
