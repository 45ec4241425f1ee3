package dev.platen.functions.internal.json;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * The dicts that a writer is inside of. A chart can put a dict inside itself with {@code set}, and
 * count on {@code toJson} giving nothing for it, so this is told apart from passing a limit.
 */
public final class OpenDicts {
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(8));

  public void enter(Object dict) {
    if (!open.add(dict)) {
      throw new JsonException("the data holds a cycle: a dict is inside itself");
    }
  }

  public void leave(Object dict) {
    open.remove(dict);
  }
}
