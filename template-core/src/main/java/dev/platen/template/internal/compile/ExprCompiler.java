package dev.platen.template.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.expr.Chain;
import dev.platen.template.internal.expr.FunctionCall;
import dev.platen.template.internal.expr.Infix;
import dev.platen.template.internal.expr.Leaves;
import dev.platen.template.internal.expr.OperatorChain;
import dev.platen.template.internal.expr.Stages;
import dev.platen.template.internal.expr.Step;
import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.parse.Pipeline;
import dev.platen.template.internal.parse.Syntax;
import dev.platen.template.internal.parse.Term;
import dev.platen.template.internal.parse.Variables;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Source;
import dev.platen.template.spi.InfixOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Compiles pipelines: functions are bound, and variables become slots. */
final class ExprCompiler {
  private static final Expr[] NO_ARGUMENTS = {};
  private static final Leaves.Variable[] NO_TARGETS = {};

  private final Source source;
  private final Syntax syntax;
  private final FunctionTable functions;
  private final Variables scope;
  private final boolean dotIsPlain;

  ExprCompiler(Source source, Syntax syntax, FunctionTable functions, Variables scope) {
    this.source = source;
    this.syntax = syntax;
    this.functions = functions;
    this.scope = scope;
    this.dotIsPlain = !syntax.links().containsKey(".");
  }

  Expr pipeline(Pipeline pipeline) {
    if (pipeline.commands().size() == 1 && pipeline.variables().isEmpty()) {
      return command(pipeline.commands().get(0));
    }
    var commands = new Expr[pipeline.commands().size()];
    for (int i = 0; i < commands.length; i++) {
      commands[i] = command(pipeline.commands().get(i));
    }
    var targets =
        pipeline.variables().isEmpty()
            ? NO_TARGETS
            : new Leaves.Variable[pipeline.variables().size()];
    for (int i = 0; i < targets.length; i++) {
      Term.Variable target = pipeline.variables().get(i);
      if (!pipeline.assigns()) {
        scope.declare(target.name());
      }
      Expr variable = variable(target);
      if (!(variable instanceof Leaves.Variable bound)) {
        return variable;
      }
      targets[i] = bound;
    }
    return Stages.of(commands, targets, pipeline.assigns());
  }

  private Expr command(List<Term> terms) {
    Term first = terms.get(0);
    if (first instanceof Term.Identifier function) {
      return call(function, arguments(terms));
    } else if (first instanceof Term.Chain chain) {
      return chain(chain, terms);
    } else if (first instanceof Term.Nil) {
      return new Leaves.Failure(place(first), "nil is not a command");
    }
    return terms.size() == 1
        ? operand(first)
        : new Leaves.Failure(place(first), Expr.NOT_A_FUNCTION);
  }

  private Expr[] arguments(List<Term> command) {
    if (command.size() <= 1) {
      return NO_ARGUMENTS;
    }
    var arguments = new Expr[command.size() - 1];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = operand(command.get(i + 1));
    }
    return arguments;
  }

  private Expr operand(Term term) {
    if (term instanceof Term.Chain chain) {
      return chain(chain, List.of());
    } else if (term instanceof Term.Literal literal) {
      return literal.value() instanceof BigInteger
          ? new Leaves.Failure(place(term), literal.value() + " overflows int")
          : new Leaves.Constant(place(term), literal.value());
    } else if (term instanceof Term.Variable variable) {
      return variable(variable);
    } else if (term instanceof Term.Group group) {
      return Stages.grouped(pipeline(group.pipeline()));
    } else if (term instanceof Term.Identifier function) {
      return call(function, NO_ARGUMENTS);
    } else if (term instanceof Term.Infix infix) {
      InfixOperator operator = requireNonNull(syntax.infixes().get(infix.symbol()));
      return new Infix(
          source.at(infix.symbolStart()), operator, operand(infix.left()), operand(infix.right()));
    }
    return term instanceof Term.Dot
        ? new Leaves.Dot(place(term))
        : new Leaves.Constant(place(term), Special.NO_VALUE);
  }

  private Expr call(Term.Identifier function, Expr[] arguments) {
    return FunctionCall.of(
        place(function), function.name(), functions.require(function.name()), arguments);
  }

  private Expr variable(Term.Variable variable) {
    int slot = scope.slotOf(variable.name());
    return slot < 0
        ? new Leaves.Failure(place(variable), "undefined variable " + variable.name())
        : new Leaves.Variable(place(variable), variable.name(), slot);
  }

  /** Compiles a chain. If it starts a command, the command's other terms are its arguments. */
  private Expr chain(Term.Chain chain, List<Term> command) {
    int size = chain.links().size();
    int first = nextOperator(chain, 0);
    if (first == size) {
      Expr head = chain.head() instanceof Term.Dot ? null : operand(chain.head());
      return new Chain(place(chain), head, steps(chain, 0, size), arguments(command));
    }
    Expr head = operand(chain.head());
    Chain lead =
        first == 0 ? null : new Chain(place(chain), null, steps(chain, 0, first), NO_ARGUMENTS);
    var stretches = new ArrayList<OperatorChain.Stretch>();
    for (int from = first, until; from < size; from = until) {
      until = nextOperator(chain, from + 1);
      var links =
          new Chain(
              place(chain),
              null,
              steps(chain, from, until),
              until == size ? arguments(command) : NO_ARGUMENTS);
      stretches.add(
          new OperatorChain.Stretch(
              requireNonNull(syntax.links().get(chain.links().get(from).symbol())), links));
    }
    return new OperatorChain(head, lead, stretches);
  }

  private int nextOperator(Term.Chain chain, int from) {
    int at = from;
    while (dotIsPlain && at < chain.links().size() && chain.links().get(at).symbol().equals(".")) {
      at++;
    }
    return at;
  }

  private Step steps(Term.Chain chain, int from, int until) {
    Step first = null;
    for (int i = until - 1; i >= from; i--) {
      Term.Group key = chain.links().get(i).key();
      first = new Step(source, chain, i, key == null ? null : operand(key), first);
    }
    return requireNonNull(first);
  }

  private Place place(Term term) {
    return source.at(term.start());
  }
}
