package dev.platen.template.internal.compile;

import dev.platen.template.internal.builtin.DataModel;
import dev.platen.template.internal.echo.NextPass;
import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.parse.Nesting;
import dev.platen.template.internal.parse.Parser;
import dev.platen.template.internal.parse.Syntax;
import dev.platen.template.internal.parse.Tree;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.MissingRules;
import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.source.DeepStack;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns an engine's sources into programs. */
public final class SourceCompiler implements Execution.Host {
  /** Compiling a token counts as two steps, which also bounds the memory of the nodes. */
  private static final int SIZE_PER_TOKEN = 128;

  private final Syntax syntax;
  private final FunctionTable functions;
  private final DataModel data;
  private final MissingRules missing;
  private final RunTimeSources remembered = new RunTimeSources();

  /** The sources that a run has been charged for. */
  private static final class Paid {
    final Set<List<String>> sources = new HashSet<>();
  }

  public SourceCompiler(
      Syntax syntax, FunctionTable functions, DataModel data, MissingRules missing) {
    this.syntax = syntax;
    this.functions = functions;
    this.data = data;
    this.missing = missing;
  }

  /** Adds a source's templates to a set. A blank one does not replace one that is there. */
  public void compileInto(Map<String, Program> set, Source source) {
    add(compile(source, false, null).programs, set);
  }

  public Program compileExpression(Source source) {
    return compile(source, true, null).programs.get(0);
  }

  // A run pays once for each source, kept or not, so that its steps do not depend on other runs.
  @Override
  public Map<String, Program> compileAtRunTime(Source source, Execution run) {
    RunTimeSources.Compiled compiled = remembered.get(source);
    if (compiled == null) {
      Outcome outcome = compile(source, false, run);
      var set = new HashMap<String, Program>();
      add(outcome.programs, set);
      compiled = new RunTimeSources.Compiled(set, outcome.tokens + percentSigns(source));
      remembered.put(source, compiled);
    }
    if (run.meter().isOn()
        && run.state(Paid.class, Paid::new).sources.add(List.of(source.name(), source.text()))) {
      run.meter().charge(source.text().length() + (long) SIZE_PER_TOKEN * compiled.tokens);
    }
    return compiled.programs;
  }

  // A constant format is compiled too, and each of its verbs weighs about as much as a token.
  private static int percentSigns(Source source) {
    int count = 0;
    for (int at = source.text().indexOf('%'); at >= 0; at = source.text().indexOf('%', at + 1)) {
      count++;
    }
    return count;
  }

  private static void add(List<Program> programs, Map<String, Program> set) {
    for (Program program : programs) {
      if (!set.containsKey(program.name()) || !program.tree().isBlank()) {
        set.put(program.name(), program);
      }
    }
  }

  @Override
  public DataModel data() {
    return data;
  }

  @Override
  public MissingRules missing() {
    return missing;
  }

  NextPass nextPass(Execution run, Program program, Object root) {
    return new NextPass(run, program, root, syntax, functions);
  }

  private static final class Outcome {
    final List<Program> programs = new ArrayList<>();
    int tokens;
  }

  /** The run is null unless a function has asked for the source. */
  private Outcome compile(Source source, boolean expression, @Nullable Execution run) {
    int limit = data.bounds().depth();
    long mostTokens = run == null ? Long.MAX_VALUE : run.meter().sizeLeft() / SIZE_PER_TOKEN;
    var outcome = new Outcome();
    try {
      try {
        compile(source, expression, Math.min(limit, DeepStack.SAFE_LEVELS), mostTokens, outcome);
      } catch (Nesting.TooDeep forThisThread) {
        if (limit <= DeepStack.SAFE_LEVELS) {
          throw forThisThread;
        }
        onDeepStack(source, run, () -> compile(source, expression, limit, mostTokens, outcome));
      }
      return outcome;
    } catch (Nesting.TooDeep e) {
      throw new Fault(e.place(), "the source's nesting depth is over the limit of " + limit);
    } catch (StackOverflowError e) {
      throw new Fault(source.at(0), "the source's nesting depth is more than the stack can hold");
    }
  }

  private void onDeepStack(Source source, @Nullable Execution run, Runnable compiling) {
    // Setting up a lazy function runs the application's code, which belongs on this thread.
    for (String name : functions.names()) {
      if (source.text().contains(name)) {
        functions.require(name);
      }
    }
    if (run != null) {
      run.deepStack().run(compiling);
      return;
    }
    try (var stack = new DeepStack()) {
      stack.run(compiling);
    }
  }

  private void compile(
      Source source, boolean expression, int maxDepth, long mostTokens, Outcome outcome) {
    var parser = new Parser(source, syntax, functions.names(), maxDepth, mostTokens);
    for (Tree tree : expression ? List.of(parser.expression()) : parser.templates()) {
      outcome.programs.add(new TreeCompiler(tree, syntax, functions, missing).compile());
    }
    outcome.tokens = parser.tokenCount();
  }
}
