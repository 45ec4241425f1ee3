package dev.platen.template.internal.compile;

import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.time.NamedInt;
import dev.platen.template.internal.value.Scalars;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a template's value fit for Java code, which knows none of the engine's own integers. */
final class Results {
  private Results() {}

  static @Nullable Object plain(@Nullable Object value) {
    return value instanceof SizedInt || value instanceof NamedInt ? Scalars.plain(value) : value;
  }

  /**
   * Does the same inside the lists and maps that functions build. Only one that the run has put
   * such an integer in is changed.
   */
  @SuppressWarnings("unchecked") // What holds an engine's integer holds any object.
  static void makeContentsPlain(Object root) {
    Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    var waiting = new ArrayDeque<Object>();
    Consumer<@Nullable Object> visit =
        value -> {
          if ((value instanceof ArrayList || value instanceof HashMap) && met.add(value)) {
            waiting.add(value);
          }
        };
    visit.accept(root);
    while (!waiting.isEmpty()) {
      Object container = waiting.remove();
      if (container instanceof Map) {
        for (var entry : ((Map<?, @Nullable Object>) container).entrySet()) {
          if (entry.getValue() instanceof SizedInt number) {
            entry.setValue(number.longValue());
          }
          visit.accept(entry.getValue());
        }
      } else {
        var list = (List<@Nullable Object>) container;
        for (int i = 0; i < list.size(); i++) {
          if (list.get(i) instanceof SizedInt number) {
            list.set(i, number.longValue());
          }
          visit.accept(list.get(i));
        }
      }
    }
  }
}
