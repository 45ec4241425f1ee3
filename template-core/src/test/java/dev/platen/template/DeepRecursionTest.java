package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.spi.Run;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However deeply templates nest, the application's code runs on the caller's thread. */
class DeepRecursionTest {
  private final Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());

  public final class Level {
    private final int below;

    Level(int below) {
      this.below = below;
    }

    public synchronized Level getNext() {
      threads.add(Thread.currentThread());
      return below == 0 ? null : new Level(below - 1);
    }

    public List<Level> getChildren() {
      return below == 0 ? List.of() : List.of(getNext());
    }
  }

  final class Functions {
    @TemplateFunction(help = "Runs a template by itself.")
    String now(Run run, String name, Object data) {
      threads.add(Thread.currentThread());
      return run.include(name, data);
    }

    @TemplateFunction(help = "Has the engine run a template.")
    Object later(Run run, String name, Object data) {
      return run.includeLater(
          name,
          data,
          text -> {
            threads.add(Thread.currentThread());
            return text;
          });
    }

    @TemplateFunction(help = "Has the engine run source.")
    Object tpl(Run run, String source, Object data) {
      return run.interpretLater("tpl", source, data, text -> text);
    }
  }

  private Engine engine(int depth) {
    return Engine.builder()
        .with(Piping.functions())
        .with(Piping.block())
        .loop("joined", (values, turns) -> String.join(",", turns))
        .with(FunctionSet.from(new Functions()))
        .limits(Limits.defaults().withDepth(depth))
        .build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x{{with .Next}}{{template \"main\" .}}{{end}}",
        "x{{range .Children}}{{if true}}{{template \"main\" .}}{{end}}{{end}}",
        "x{{joined .Children}}{{template \"main\" .}}{{end}}",
        "x{{with .Next}}{{$text := include `main` . | print}}{{and true $text}}{{end}}",
        "x{{if not .Next}}{{else}}{{or false (print (later `main` .Next))}}{{end}}",
        "x{{with .Next}}{{pipe print}}{{template \"main\" .}}{{end}}{{end}}",
        "x{{with .Next}}{{tpl `{{include \"main\" .}}` .}}{{end}}"
      })
  void thousandsOfCallsNestOnASmallStack(String source) throws Exception {
    Template template = engine(10_000).parse(source);
    template.render(new Level(40)); // Loading a class takes stack too.
    threads.clear();

    assertEquals("x".repeat(3_001), onStack(256 << 10, () -> template.render(new Level(3_000))));
    assertEquals(1, threads.size());
  }

  @Test
  void aFunctionThatRunsTemplatesByItselfNestsAThousandDeep() throws Exception {
    Template template = engine(1_000).parse("x{{with .Next}}{{now `main` .}}{{end}}");

    assertEquals("x".repeat(1_001), onStack(1 << 20, () -> template.render(new Level(1_000))));
    assertEquals(1, threads.size());
  }

  @Test
  void theCallersLockIsHeldWhereTheRunWrites() {
    var out =
        new StringWriter() {
          @Override
          public StringWriter append(CharSequence text) {
            assertTrue(Thread.holdsLock(getBuffer()));
            return super.append(text);
          }
        };
    Template template =
        engine(1_000).parse("x".repeat(100) + "{{with .Next}}{{template `main` .}}{{end}}");

    synchronized (out.getBuffer()) {
      template.render(new Level(999), out);
    }
    assertEquals(100_000, out.toString().length());
  }

  @Test
  void aRunStartsOneThreadAtMost() {
    String deep = "{{" + "(".repeat(400) + "%d" + ")".repeat(400) + "}}";
    Template template = engine(1_000).parse("{{range 20}}{{tpl (printf $ .) 0}}{{end}}");
    long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();

    assertEquals("012345678910111213141516171819", template.render(deep));
    // The JVM may start a thread of its own meanwhile.
    assertTrue(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before < 5);
  }

  @Test
  void anErrorFromTheDepthsNamesEveryCaller() {
    TemplateException failure =
        failure(
            engine(1_000),
            "{{with .Next}}{{later `main` .}}{{else}}{{len 1}}{{end}}",
            new Level(500));

    assertMentions(failure, "has no length", "(500 times)");
  }

  private <T> T onStack(int bytes, Callable<T> work) throws Exception {
    var task = new FutureTask<>(work);
    var caller = new Thread(null, task, "caller", bytes);
    threads.add(caller);
    caller.start();
    return task.get();
  }
}
