package dev.platen.template.internal.run;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.builtin.DataModel;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.source.DeepStack;
import dev.platen.template.internal.source.Reference;
import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.value.Meter;
import dev.platen.template.spi.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All the state of one run. */
public final class Execution implements Run, AutoCloseable {

  /** What a run needs of its engine. */
  public interface Host {
    DataModel data();

    MissingRules missing();

    /** Compiles source that a template has handed to a function. */
    Map<String, Program> compileAtRunTime(Source source, Execution run);
  }

  private final Host host;
  private final DataModel data;
  private final Output output;
  private final Meter meter;
  private final Calls calls;
  private @Nullable DeepStack deepStack;
  private boolean mayHaveStoredSizedInt;
  private @Nullable Reference lastNil;
  private @Nullable Map<Class<?>, Object> states;
  private @Nullable List<Runnable> finishers;

  public Execution(Host host, Map<String, Program> templates, Output output) {
    this.host = host;
    this.meter = Meter.start(host.data().bounds());
    this.data = host.data().metered(meter);
    this.output = output;
    this.calls = new Calls(this, host, templates);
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
    return calls.slots();
  }

  public Calls calls() {
    return calls;
  }

  /**
   * Tells whether fused code may run now. It checks no limit between two actions, so it would blame
   * the wrong one.
   */
  public boolean admitsFusedCode() {
    return !output.isBounded() && data.bounds().steps() == Long.MAX_VALUE;
  }

  public Meter meter() {
    return meter;
  }

  /** Returns where this run compiles source that is nested very deeply. */
  public DeepStack deepStack() {
    if (deepStack == null) {
      deepStack = new DeepStack();
    }
    return deepStack;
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

  @Override
  public void step(long size) {
    meter.step(size);
  }

  // The function that calls this stays on the stack, so as few frames as can be are added to it.
  @Override
  public String include(String name, @Nullable Object dot) {
    var asked = new Inclusion(name, null, dot, null);
    return calls.isDeep()
        ? (String) requireNonNull(calls.planCapturing(asked).run())
        : calls.capture(asked);
  }

  @Override
  public String interpret(String name, String source, @Nullable Object dot) {
    var asked = new Inclusion(name, requireNonNull(source, "source"), dot, null);
    return calls.isDeep()
        ? (String) requireNonNull(calls.planCapturing(asked).run())
        : calls.capture(asked);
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

  @Override
  public void close() {
    meter.stop();
    if (deepStack != null) {
      deepStack.close();
    }
  }
}
