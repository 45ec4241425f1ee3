package dev.platen.template.internal.echo;

import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.parse.Node;
import dev.platen.template.internal.parse.Pipeline;
import dev.platen.template.internal.parse.Term;
import dev.platen.template.internal.parse.Variables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What an action takes from its surroundings, all of which must still be there in the next pass.
 */
final class Needs {
  private final FunctionTable functions;
  private final Variables own = new Variables();
  private final Set<String> variables = new LinkedHashSet<>();
  private final Set<String> templates = new LinkedHashSet<>();
  private boolean dot;
  private boolean loop;
  private boolean anyTemplate;
  private boolean assignsDollar;

  Needs(List<Node> nodes, FunctionTable functions) {
    this.functions = functions;
    scan(nodes, true, false);
  }

  Set<String> variables() {
    return variables;
  }

  Set<String> templates() {
    return templates;
  }

  boolean dot() {
    return dot;
  }

  /** Tells whether it holds a {@code break} or a {@code continue} of a loop outside it. */
  boolean loop() {
    return loop;
  }

  /** Tells whether it assigns to a {@code $} from outside it. */
  boolean assignsDollar() {
    return assignsDollar;
  }

  /** Tells whether it runs templates whose names are not written in it. */
  boolean anyTemplate() {
    return anyTemplate;
  }

  private void scan(List<Node> nodes, boolean outerDot, boolean inLoop) {
    for (Node node : nodes) {
      if (node instanceof Node.Action action) {
        scan(action.pipeline(), outerDot);
      } else if (node instanceof Node.Jump) {
        loop |= !inLoop;
      } else if (node instanceof Node.Branch branch) {
        scan(branch, outerDot, inLoop);
      } else if (node instanceof Node.Call call) {
        templates.add(call.name());
        if (call.pipeline() != null) {
          scan(call.pipeline(), outerDot);
        }
      }
    }
  }

  private void scan(Node.Branch branch, boolean outerDot, boolean inLoop) {
    int outside = own.mark();
    scan(branch.pipeline(), outerDot);
    int inside = own.mark();
    boolean movesDot = branch.form() == Node.Form.WITH || branch.form() == Node.Form.LOOP;
    scan(branch.body(), outerDot && !movesDot, inLoop || branch.form() == Node.Form.LOOP);
    own.forgetSince(inside);
    scan(branch.otherwise(), outerDot, inLoop);
    own.forgetSince(outside);
  }

  private void scan(Pipeline pipeline, boolean outerDot) {
    noteTemplates(pipeline);
    pipeline.forEachTerm(
        term -> {
          if (term instanceof Term.Dot) {
            dot |= outerDot;
          } else if (term instanceof Term.Variable variable) {
            use(variable);
          } else if (term instanceof Term.Group group) {
            noteTemplates(group.pipeline());
            noteTargets(group.pipeline());
          }
        });
    noteTargets(pipeline);
  }

  private void noteTargets(Pipeline pipeline) {
    for (Term.Variable target : pipeline.variables()) {
      if (pipeline.assigns()) {
        use(target);
        assignsDollar |= target.name().equals("$") && own.slotOf("$") == 0;
      } else {
        own.declare(target.name());
      }
    }
  }

  // Slot 0 is the $ that every scope starts with, which is not the action's own.
  private void use(Term.Variable variable) {
    if (own.slotOf(variable.name()) <= 0) {
      variables.add(variable.name());
    }
  }

  private void noteTemplates(Pipeline pipeline) {
    for (List<Term> command : pipeline.commands()) {
      if (command.get(0) instanceof Term.Identifier function) {
        Signature signature = functions.require(function.name()).signature();
        if (signature.takesRun() && signature.startsWithString()) {
          if (command.size() > 1
              && command.get(1) instanceof Term.Literal literal
              && literal.value() instanceof String name) {
            templates.add(name);
          } else {
            anyTemplate = true;
          }
        }
      }
    }
  }
}
