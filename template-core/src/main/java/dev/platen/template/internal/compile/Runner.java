package dev.platen.template.internal.compile;

import dev.platen.template.internal.echo.NextPass;
import dev.platen.template.internal.run.Deferred;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.MissingRules;
import dev.platen.template.internal.run.Output;
import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Unwind;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Starts and ends runs. Whatever goes wrong in one leaves as a {@link Fault}, but for a failed
 * write.
 */
public final class Runner {
  private final SourceCompiler compiler;
  private final List<UnaryOperator<String>> filters;
  private final boolean echoes;

  public Runner(SourceCompiler compiler, List<UnaryOperator<String>> filters) {
    this.compiler = compiler;
    this.filters = List.copyOf(filters);
    this.echoes = compiler.missing().mode() == MissingRules.Mode.IGNORE;
  }

  public String render(Program program, Map<String, Program> set, @Nullable Object data) {
    try {
      return whole(program, set, data);
    } catch (Exception | StackOverflowError | OutOfMemoryError e) {
      throw blame(program, e);
    }
  }

  public void render(
      Program program, Map<String, Program> set, @Nullable Object data, Appendable sink)
      throws IOException {
    if (echoes || !filters.isEmpty()) {
      sink.append(render(program, set, data));
      return;
    }
    var output = new Output(sink, compiler.data().bounds());
    try {
      try (var run = new Execution(compiler, set, output)) {
        runToEnd(run, program, root(data));
      } catch (Exception | StackOverflowError | OutOfMemoryError e) {
        throw blame(program, e);
      } finally {
        output.flush();
      }
    } catch (Output.WriteFailure failure) {
      throw failure.unwrap();
    }
  }

  public @Nullable Object resolve(
      Program program, Map<String, Program> set, @Nullable Object data) {
    Expr value = program.value();
    if (value == null) {
      throw new Fault(
          program.tree().place(),
          "only a template that is one action, with no text around it, has a value");
    }
    try (var run = new Execution(compiler, set, new Output(null, compiler.data().bounds()))) {
      Object result = Special.toNil(run.calls().evaluate(program, value, root(data)));
      if (result != null && run.mayHaveStoredSizedInt()) {
        Results.makeContentsPlain(result);
      }
      return Results.plain(result);
    } catch (Deferred deferred) {
      throw new Fault(
          deferred.waitsFor().place(),
          deferred.waitsFor().path() + " is missing, and a value cannot be left for a next pass");
    } catch (Exception | StackOverflowError | OutOfMemoryError e) {
      throw blame(program, e);
    }
  }

  // This has its own frame, so that a buffer that has filled the heap is free when that is
  // reported.
  private String whole(Program program, Map<String, Program> set, @Nullable Object data) {
    var output = new Output(null, compiler.data().bounds());
    String text;
    try (var run = new Execution(compiler, set, output)) {
      Object root = root(data);
      NextPass next =
          echoes ? run.state(NextPass.class, () -> compiler.nextPass(run, program, root)) : null;
      runToEnd(run, program, root);
      text = next == null ? output.take() : next.finish();
    }
    for (UnaryOperator<String> filter : filters) {
      text = filter.apply(text);
    }
    return text;
  }

  private static void runToEnd(Execution run, Program program, Object root) {
    run.calls().invoke(program, root);
    run.finish();
  }

  // A first pass with no data at all leaves everything for the next.
  private Object root(@Nullable Object data) {
    Object root = Optionals.unwrap(data);
    return root == null && echoes ? new HashMap<String, Object>() : Special.fromNil(root);
  }

  private static Unwind blame(Program program, Throwable thrown) {
    Place place = program.tree().place();
    if (thrown instanceof Exception exception) {
      return Fault.wrap(place, "", exception);
    }
    return new Fault(
        place,
        thrown instanceof StackOverflowError
            ? "the depth of calls or of data is more than the stack can hold; the data may hold a cycle"
            : "the size of the values or of the output is more than the memory can hold");
  }
}
