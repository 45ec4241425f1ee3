package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.value.Maps;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.internal.value.Sequences;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.LoopAction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** {@code range}, and the loops that extensions add, whose turns are collected and then joined. */
public final class Loop extends Statement {
  private final Expr source;
  private final int keySlot;
  private final int valueSlot;
  private final LoopBody body;
  private final @Nullable Sequence otherwise;
  private final @Nullable LoopAction joiner;

  /**
   * The slots are those of the loop's variables: none, the value's, or the key's and the value's.
   */
  public Loop(
      Expr source,
      int[] slots,
      Sequence body,
      @Nullable Sequence otherwise,
      @Nullable LoopAction joiner) {
    super(source.place());
    this.source = source;
    this.keySlot = slots.length == 2 ? slots[0] : -1;
    this.valueSlot = slots.length == 0 ? -1 : slots[slots.length - 1];
    this.body = new LoopBody(body);
    this.otherwise = otherwise;
    this.joiner = joiner;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    Object value = Special.toNil(source.eval(run, dot));
    if ((value != null
            && (joiner == null ? turns(run, value, null) : joinTurns(run, value, joiner)))
        || otherwise == null) {
      return Flow.NEXT;
    }
    // In Go, a break in the else ends this loop, and only a continue reaches the one outside.
    return otherwise.run(run, dot) == Flow.CONTINUE ? Flow.CONTINUE : Flow.NEXT;
  }

  private boolean joinTurns(Execution run, Object value, LoopAction action) {
    var ends = new ArrayList<Integer>();
    var texts = new ArrayList<String>();
    StringBuilder outer = run.output().startCapture();
    try {
      turns(run, value, ends);
      for (int i = 0; i < ends.size(); i++) {
        texts.add(run.output().buffer().substring(i == 0 ? 0 : ends.get(i - 1), ends.get(i)));
      }
    } finally {
      run.output().endCapture(outer);
    }
    if (!texts.isEmpty()) {
      run.write(action.join(run.values(), Collections.unmodifiableList(texts)));
    }
    return !texts.isEmpty();
  }

  /** Runs the turns, noting where each one's output ends if asked. Tells whether there was any. */
  private boolean turns(Execution run, Object value, @Nullable List<Integer> ends) {
    Kind kind = Kind.of(value);
    if (kind == Kind.LIST) {
      return overSequence(run, value, ends);
    } else if (kind == Kind.INT) {
      return overCount(run, (Number) value, ends);
    }
    Map<?, ?> map = run.values().keyed(value);
    if (map == null) {
      throw new Fault(place, "cannot range over " + run.values().describe(value));
    }
    for (Map.Entry<?, ?> entry : Maps.sortedEntries(map)) {
      if (!turn(run, entry.getKey(), entry.getValue(), ends)) {
        return true;
      }
    }
    return !map.isEmpty();
  }

  private boolean overSequence(Execution run, Object sequence, @Nullable List<Integer> ends) {
    boolean mayWait = Sequences.isLazy(sequence);
    long index = 0;
    for (Iterator<?> elements = Sequences.iterator(sequence); elements.hasNext(); index++) {
      if (!turn(run, keySlot < 0 ? null : index, elements.next(), ends)) {
        return true;
      } else if (mayWait) {
        run.output().flush();
      }
    }
    return index > 0;
  }

  private boolean overCount(Execution run, Number given, @Nullable List<Integer> ends) {
    if (keySlot >= 0) {
      throw new Fault(place, "a range over an integer sets one variable, not two");
    }
    long count = Scalars.plain(given) instanceof Long exact ? exact : (long) given.doubleValue();
    long index = 0;
    while (index < count
        && turn(
            run,
            null,
            given instanceof SizedInt sized ? sized.withValue(index) : (Object) index,
            ends)) {
      index++;
    }
    return count > 0;
  }

  private boolean turn(
      Execution run, @Nullable Object key, @Nullable Object given, @Nullable List<Integer> ends) {
    Object element = Optionals.unwrap(given);
    if (valueSlot >= 0) {
      if (keySlot >= 0) {
        run.slots()[keySlot] = key;
      }
      run.slots()[valueSlot] = element;
    }
    run.step(0);
    Flow flow = body.run(run, element);
    if (ends != null) {
      ends.add(run.output().buffer().length());
      run.values().checkListSize(ends.size());
    }
    return flow != Flow.BREAK;
  }
}
