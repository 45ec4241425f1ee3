package dev.platen.template.internal.echo;

import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.parse.Node;
import dev.platen.template.internal.parse.Syntax;
import dev.platen.template.internal.parse.Tree;
import dev.platen.template.internal.run.Deferred;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.source.Source;
import dev.platen.template.spi.ByteStrings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The template that a run under {@code missingkey=ignore} leaves for the next pass. */
public final class NextPass {
  private final Execution run;
  private final FunctionTable functions;
  private final Object root;
  private final Syntax syntax;
  private final Map<String, Deferred.Pending> declared = new HashMap<>();
  private final List<Echo> echoes = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Set<String> wanted = new LinkedHashSet<>();
  private final Set<String> known;
  private final String running;

  /** Source that goes between the output's text before and after an offset. */
  private record Echo(int offset, String source, Needs needs) {}

  /** A variable that the next pass will declare, and the one of its name that it hides. */
  private record Declaration(String name, Deferred.@Nullable Pending hidden) {}

  /** How much had been written at some point. */
  record Mark(int text, int echoes, int declarations) {}

  public NextPass(
      Execution run, Program program, Object root, Syntax syntax, FunctionTable functions) {
    this.run = run;
    this.functions = functions;
    this.root = root;
    this.syntax = syntax;
    this.known = run.calls().templateNames();
    this.running = program.name();
  }

  static NextPass of(Execution run) {
    return run.state(
        NextPass.class,
        () -> {
          throw new IllegalStateException("only a rendering can leave an action for a next pass");
        });
  }

  boolean isRoot(@Nullable Object value) {
    return value == root;
  }

  /** Tells whether a variable's name will mean in the next pass what its slot holds now. */
  boolean keeps(String name, @Nullable Object value) {
    return declared.containsKey(name)
        ? declared.get(name) == value
        : name.equals("$") && isRoot(value);
  }

  Deferred.Pending declare(String name) {
    var pending = new Deferred.Pending();
    declarations.add(new Declaration(name, declared.put(name, pending)));
    return pending;
  }

  void echo(Node node, Source from, Needs needs) {
    var writer = new SourceWriter(syntax);
    writer.node(node, from);
    String source = writer.finish();
    run.step(source.length());
    echoes.add(new Echo(run.output().buffer().length(), source, needs));
    run.output().count(source.length());
  }

  Mark mark() {
    return new Mark(run.output().buffer().length(), echoes.size(), declarations.size());
  }

  /** Takes back all that has been written and declared since the mark. */
  void rollBack(Mark mark) {
    run.output().buffer().setLength(mark.text());
    while (echoes.size() > mark.echoes()) {
      run.output().count(-echoes.remove(echoes.size() - 1).source().length());
    }
    while (declarations.size() > mark.declarations()) {
      Declaration undone = declarations.remove(declarations.size() - 1);
      declared.compute(undone.name(), (name, current) -> undone.hidden());
    }
  }

  /** Returns the whole output, ending with the definitions that it needs. */
  public String finish() {
    var writer = new SourceWriter(syntax);
    StringBuilder text = run.output().buffer();
    int from = 0;
    for (Echo echo : echoes) {
      writer.text(ByteStrings.normalize(text.substring(from, echo.offset())));
      writer.actions(echo.source());
      want(echo.needs());
      from = echo.offset();
    }
    writer.text(ByteStrings.normalize(text.substring(from)));
    var written = new HashSet<String>();
    while (written.size() < wanted.size()) {
      for (String name : List.copyOf(wanted)) {
        if (written.add(name)) {
          Tree tree = run.calls().find(name).tree();
          writer.define(tree);
          want(new Needs(tree.body(), functions));
        }
      }
    }
    return writer.finish();
  }

  private void want(Needs needs) {
    boolean any = needs.anyTemplate();
    for (String name : needs.templates()) {
      if (known.contains(name)) {
        wanted.add(name);
      }
      any |= name.contains(syntax.left()); // It is not a name but source, which may call anything.
    }
    for (String name : any ? known : Set.<String>of()) {
      if (!name.equals(running)) {
        wanted.add(name);
      }
    }
  }
}
