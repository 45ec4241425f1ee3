package dev.platen.template.internal.run;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.builtin.DataModel;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.DeepStack;
import dev.platen.template.internal.source.Reference;
import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.source.Spelling;
import dev.platen.template.internal.value.Meter;
import dev.platen.template.spi.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Flow;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All the state of one run. */
public final class Execution implements Run {

  /** A template call takes about as much stack as two levels of nesting. */
  private static final int LEVELS_PER_CALL = 2;

  /** What a run needs of its engine. */
  public interface Host {
    DataModel data();

    MissingRules missing();

    /** Compiles source that a template has handed to a function. */
    Map<String, Program> compileAtRunTime(Source source);
  }

  /** The templates in reach: a source's own, before those of whatever runs it. */
  private record Reach(Map<String, Program> own, @Nullable Program body, @Nullable Reach outer) {
    /** Neither a blank template nor the source's own body hides an outer one of its name. */
    @SuppressWarnings("ReferenceEquality")
    boolean hidesOuter(Program program) {
      return outer == null || (program != body && !program.tree().isBlank());
    }
  }

  private final Host host;
  private final DataModel data;
  private final Output output;
  private final Meter meter;
  private Reach reach;
  private @Nullable Object[] slots = {};
  private int depth;
  private int levels;
  private boolean mayHaveStoredSizedInt;
  private @Nullable Reference lastNil;
  private @Nullable Map<Class<?>, Object> states;
  private @Nullable List<Runnable> finishers;

  public Execution(Host host, Map<String, Program> templates, Output output) {
    this.host = host;
    this.meter = Meter.start(host.data().bounds());
    this.data = host.data().metered(meter);
    this.output = output;
    this.reach = new Reach(templates, null, null);
  }

  @Override
  public DataModel values() {
    return data;
  }

  public MissingRules missing() {
    return host.missing();
  }

  public Output output() {
    return output;
  }

  /** Returns the variables of the template that is running. */
  public @Nullable Object[] slots() {
    return slots;
  }

  /** Notes a function's argument, which it may put in a list or a map. */
  public void noteArgument(@Nullable Object argument) {
    mayHaveStoredSizedInt |= argument instanceof SizedInt;
  }

  public boolean mayHaveStoredSizedInt() {
    return mayHaveStoredSizedInt;
  }

  /** Returns the link that last gave nil, for the error that printing it may be. */
  public @Nullable Reference lastNil() {
    return lastNil;
  }

  public void lastNil(@Nullable Reference link) {
    lastNil = link;
  }

  public boolean countsSteps() {
    return meter.isOn();
  }

  @Override
  public void step(long size) {
    meter.step(size);
  }

  public Program find(String name) {
    Program lastResort = null;
    for (Reach within = reach; within != null; within = within.outer()) {
      Program program = within.own().get(name);
      if (program != null && within.hidesOuter(program)) {
        return program;
      } else if (lastResort == null) {
        lastResort = program;
      }
    }
    if (lastResort != null) {
      return lastResort;
    }
    throw new IllegalArgumentException(Spelling.unknown("template", name, templateNames()));
  }

  public Set<String> templateNames() {
    var names = new TreeSet<String>();
    for (Reach within = reach; within != null; within = within.outer()) {
      names.addAll(within.own().keySet());
    }
    return names;
  }

  /** Runs a template, with the value as its dot and its {@code $}. */
  public void invoke(Program program, Object dot) {
    if (depth > data.bounds().depth()) {
      throw new IllegalStateException(
          "the depth of template calls is over the limit of " + data.bounds().depth());
    }
    step(0);
    @Nullable Object[] outerSlots = slots;
    int outerLevels = levels;
    slots = new Object[program.slots()];
    slots[0] = dot;
    depth++;
    levels += LEVELS_PER_CALL + program.tree().nesting();
    try {
      if (levels > DeepStack.SAFE_LEVELS && outerLevels <= DeepStack.SAFE_LEVELS) {
        DeepStack.run(() -> program.body().run(this, dot));
      } else {
        program.body().run(this, dot);
      }
    } finally {
      depth--;
      levels = outerLevels;
      slots = outerSlots;
    }
  }

  /** Evaluates the one pipeline of a template, in place of running it. */
  public @Nullable Object evaluate(Program program, Expr pipeline, Object dot) {
    @Nullable Object[] result = new Object[1];
    var keeping =
        new Statement(pipeline.place()) {
          @Override
          public Flow run(Execution run, @Nullable Object root) {
            result[0] = pipeline.eval(run, root);
            return Flow.NEXT;
          }
        };
    invoke(new Program(program.tree(), keeping, program.slots(), pipeline), dot);
    return result[0];
  }

  @Override
  public String include(String name, @Nullable Object dot) {
    return capture(find(name), dot);
  }

  @Override
  public String interpret(String name, String source, @Nullable Object dot) {
    Map<String, Program> own = host.compileAtRunTime(new Source(name, source));
    Reach outer = reach;
    Program body = requireNonNull(own.get(name));
    reach = new Reach(own, body, outer);
    try {
      return capture(body, dot);
    } finally {
      reach = outer;
    }
  }

  @Override
  public Object includeLater(
      String name, @Nullable Object dot, Function<String, ? extends @Nullable Object> then) {
    return new Inclusion(requireNonNull(name, "name"), null, dot, requireNonNull(then, "then"));
  }

  @Override
  public Object interpretLater(
      String name,
      String source,
      @Nullable Object dot,
      Function<String, ? extends @Nullable Object> then) {
    return new Inclusion(
        requireNonNull(name, "name"),
        requireNonNull(source, "source"),
        dot,
        requireNonNull(then, "then"));
  }

  /** Does what a function has asked for, and returns the function's value. */
  public @Nullable Object fulfil(Inclusion asked) {
    String source = asked.source();
    return asked
        .then()
        .apply(
            source == null
                ? include(asked.name(), asked.data())
                : interpret(asked.name(), source, asked.data()));
  }

  private String capture(Program program, @Nullable Object dot) {
    StringBuilder outer = output.startCapture();
    try {
      invoke(program, Special.fromNil(Optionals.unwrap(dot)));
      return output.captured();
    } finally {
      output.endCapture(outer);
    }
  }

  @Override
  public <T> T state(Class<T> type, Supplier<? extends T> create) {
    if (states == null) {
      states = new HashMap<>();
    }
    Object state = states.get(type);
    if (state == null) {
      state = requireNonNull(create.get(), "the state that was created");
      states.put(type, state);
    }
    return type.cast(state);
  }

  @Override
  public void write(String text) {
    output.buffer().append(text);
    output.settle();
  }

  @Override
  public void onFinish(Runnable action) {
    if (finishers == null) {
      finishers = new ArrayList<>();
    }
    finishers.add(requireNonNull(action, "action"));
  }

  public void finish() {
    for (int i = 0; finishers != null && i < finishers.size(); i++) {
      finishers.get(i).run();
    }
  }
}
