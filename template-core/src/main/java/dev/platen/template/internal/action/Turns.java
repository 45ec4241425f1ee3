package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.value.Maps;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.internal.value.Sequences;
import dev.platen.template.spi.Kind;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes through what a loop ranges over, and sets the loop's variables for each turn. */
final class Turns {
  private final Execution run;
  private final int keySlot;
  private final int valueSlot;
  private final Iterator<?> items;
  private final boolean keyed;
  private final boolean mayWait;
  private long count;
  private @Nullable Object element;

  private static final class Counter implements Iterator<Object> {
    private final Number end;
    private final long count;
    private long next;

    Counter(Number end) {
      this.end = end;
      this.count = Scalars.plain(end) instanceof Long exact ? exact : (long) end.doubleValue();
    }

    @Override
    public boolean hasNext() {
      return next < count;
    }

    @Override
    public Object next() {
      return end instanceof SizedInt sized ? sized.withValue(next++) : (Object) next++;
    }
  }

  /** A slot is -1 where the loop has no such variable. */
  Turns(Execution run, @Nullable Object value, int keySlot, int valueSlot) {
    this.run = run;
    this.keySlot = keySlot;
    this.valueSlot = valueSlot;
    Kind kind = Kind.of(value);
    this.keyed = value != null && kind != Kind.LIST && kind != Kind.INT;
    this.mayWait = value != null && kind == Kind.LIST && Sequences.isLazy(value);
    this.items = value == null ? Collections.emptyIterator() : items(value, kind, run, keySlot);
  }

  private static Iterator<?> items(Object value, Kind kind, Execution run, int keySlot) {
    if (kind == Kind.LIST) {
      return Sequences.iterator(value);
    } else if (kind == Kind.INT) {
      if (keySlot >= 0) {
        throw new IllegalArgumentException("a range over an integer sets one variable, not two");
      }
      return new Counter((Number) value);
    }
    Map<?, ?> map = run.values().keyed(value);
    if (map == null) {
      throw new IllegalArgumentException("cannot range over " + run.values().describe(value));
    }
    return Maps.sortedEntries(map, run.meter()).iterator();
  }

  /** Starts the next turn, if there is one. */
  boolean next() {
    if (mayWait && count > 0) {
      run.output().flush();
    }
    if (!items.hasNext()) {
      return false;
    }
    Object item = items.next();
    Object key = null;
    if (keyed) {
      key = ((Map.Entry<?, ?>) item).getKey();
      item = ((Map.Entry<?, ?>) item).getValue();
    }
    element = Optionals.unwrap(item);
    if (valueSlot >= 0) {
      if (keySlot >= 0) {
        run.slots()[keySlot] = keyed ? key : (Object) count;
      }
      run.slots()[valueSlot] = element;
    }
    count++;
    run.step(0);
    return true;
  }

  /** Returns this turn's dot. */
  @Nullable Object element() {
    return element;
  }

  boolean hasHadAny() {
    return count > 0;
  }
}
