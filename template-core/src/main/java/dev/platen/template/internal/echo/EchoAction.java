package dev.platen.template.internal.echo;

import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.parse.Node;
import dev.platen.template.internal.parse.Variables;
import dev.platen.template.internal.run.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A compiled action, with what it takes to write it back as source. */
public final class EchoAction {
  final Statement statement;
  final Node node;
  final Needs needs;

  /** The variables from outside that it reads or assigns, with their slots. */
  final Map<String, Integer> uses = new LinkedHashMap<>();

  /** The variables that it leaves declared, with their slots. */
  final Map<String, Integer> declares = new LinkedHashMap<>();

  /** The slots from this one on belong to this action and later ones. */
  final int firstSlot;

  private EchoAction(
      Node node, Variables scope, FunctionTable functions, Supplier<Statement> compiler) {
    this.node = node;
    this.needs = new Needs(List.of(node), functions);
    for (String name : needs.variables()) {
      uses.put(name, scope.slotOf(name));
    }
    this.firstSlot = scope.mark();
    this.statement = compiler.get();
    for (int slot = firstSlot; slot < scope.mark(); slot++) {
      declares.put(scope.nameAt(slot), slot);
    }
  }

  /** Has the action compiled, noting which variables it sees and which it leaves declared. */
  public static EchoAction of(
      Node node, Variables scope, FunctionTable functions, Supplier<Statement> compiler) {
    return new EchoAction(node, scope, functions, compiler);
  }

  /** Tells whether it assigns to the {@code $} that its template started with. */
  boolean assignsRoot() {
    return needs.assignsDollar() && uses.getOrDefault("$", -1) == 0;
  }
}
