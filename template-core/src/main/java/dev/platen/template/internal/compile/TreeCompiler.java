package dev.platen.template.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.action.AddedBlock;
import dev.platen.template.internal.action.Conditional;
import dev.platen.template.internal.action.Forced;
import dev.platen.template.internal.action.Jump;
import dev.platen.template.internal.action.Loop;
import dev.platen.template.internal.action.Print;
import dev.platen.template.internal.action.Sequence;
import dev.platen.template.internal.action.TemplateCall;
import dev.platen.template.internal.echo.EchoAction;
import dev.platen.template.internal.echo.EchoingSequence;
import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.parse.Node;
import dev.platen.template.internal.parse.Syntax;
import dev.platen.template.internal.parse.Tag;
import dev.platen.template.internal.parse.Tree;
import dev.platen.template.internal.parse.Variables;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.MissingRules;
import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.value.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles one template's tree into statements. */
final class TreeCompiler {
  private final Tree tree;
  private final Source source;
  private final Syntax syntax;
  private final FunctionTable functions;
  private final MissingRules missing;
  private final Variables scope = new Variables();
  private final ExprCompiler exprs;
  private final @Nullable String forcedWay = System.getProperty(Forced.PROPERTY);
  private @Nullable Expr onlyValue;

  TreeCompiler(Tree tree, Syntax syntax, FunctionTable functions, MissingRules missing) {
    this.tree = tree;
    this.source = tree.place().source();
    this.syntax = syntax;
    this.functions = functions;
    this.missing = missing;
    this.exprs = new ExprCompiler(source, syntax, functions, scope);
  }

  Program compile() {
    Statement body = forced(sequence(tree.body(), tree.place(), true));
    return new Program(tree, body, scope.slotCount(), onlyValue);
  }

  private Statement forced(Statement body) {
    return forcedWay == null ? body : new Forced(body, forcedWay);
  }

  private Statement sequence(List<Node> nodes, Place place, boolean wholeTemplate) {
    int count = 0;
    for (int i = 0; i < nodes.size(); i++) {
      count += nodes.get(i) instanceof Node.Text ? 0 : 1;
    }
    var texts = new String[count + 1];
    var statements = new Statement[count];
    List<EchoAction> echoes = missing.mode() == MissingRules.Mode.IGNORE ? new ArrayList<>() : null;
    int mark = scope.mark();
    long size = 0;
    for (int i = 0, from = 0; i <= count; i++) {
      int until = from;
      while (until < nodes.size() && nodes.get(until) instanceof Node.Text) {
        until++;
      }
      texts[i] = text(nodes, from, until);
      if (i < count) {
        Node node = nodes.get(until);
        size += Bounds.ELEMENT + tagLength(node);
        if (echoes == null) {
          statements[i] = statement(node);
        } else {
          echoes.add(EchoAction.of(node, scope, functions, () -> statement(node)));
        }
      }
      from = until + 1;
    }
    scope.forgetSince(mark);
    return echoes == null || count == 0
        ? new Sequence(place, texts, statements, size)
        : new EchoingSequence(place, texts, echoes, size, wholeTemplate);
  }

  private static int tagLength(Node node) {
    Tag tag;
    if (node instanceof Node.Action action) {
      tag = action.tag();
    } else if (node instanceof Node.Branch branch) {
      tag = branch.tag();
    } else {
      tag = node instanceof Node.Call call ? call.tag() : ((Node.Jump) node).tag();
    }
    return tag.end() - tag.start();
  }

  // Comments and definitions leave texts side by side.
  private static String text(List<Node> nodes, int from, int until) {
    if (until - from <= 1) {
      return from == until ? "" : ((Node.Text) nodes.get(from)).text();
    }
    var text = new StringBuilder();
    for (int i = from; i < until; i++) {
      text.append(((Node.Text) nodes.get(i)).text());
    }
    return text.toString();
  }

  private Statement statement(Node node) {
    if (node instanceof Node.Action action) {
      Expr expr = exprs.pipeline(action.pipeline());
      if (tree.body().size() == 1 && tree.body().get(0) instanceof Node.Action) {
        onlyValue = expr;
      }
      return new Print(expr, action.pipeline(), missing);
    } else if (node instanceof Node.Branch branch) {
      int mark = scope.mark();
      Statement statement = branch(branch);
      scope.forgetSince(mark);
      return statement;
    } else if (node instanceof Node.Call call) {
      return new TemplateCall(
          source.at(call.start()),
          call.name(),
          call.pipeline() == null ? null : exprs.pipeline(call.pipeline()));
    }
    var jump = (Node.Jump) node;
    return new Jump(
        source.at(jump.tag().start()),
        jump.breaks() ? Statement.Flow.BREAK : Statement.Flow.CONTINUE);
  }

  private Statement branch(Node.Branch branch) {
    Expr expr = exprs.pipeline(branch.pipeline());
    var slots = new int[branch.pipeline().variables().size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = scope.slotOf(branch.pipeline().variables().get(i).name());
    }
    Statement body = sequence(branch.body(), expr.place(), false);
    Statement otherwise =
        branch.otherwise().isEmpty() ? null : sequence(branch.otherwise(), expr.place(), false);
    return switch (branch.form()) {
      case IF, WITH -> new Conditional(expr, branch.form() == Node.Form.WITH, body, otherwise);
      case LOOP -> new Loop(expr, slots, forced(body), otherwise, branch.loopAction());
      case BLOCK ->
          new AddedBlock(
              requireNonNull(syntax.blocks().get(branch.keyword())),
              new Print(expr, branch.pipeline(), missing),
              body);
    };
  }
}
