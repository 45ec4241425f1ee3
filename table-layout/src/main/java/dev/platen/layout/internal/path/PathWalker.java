package dev.platen.layout.internal.path;

import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a path into values, and remembers how far it ever got. One thread uses it. */
public final class PathWalker {
  private static final Object NOWHERE = new Object();

  private final KeyPath path;
  private final PropertyReader reader;

  /** The furthest step that any value reached, and the values that could not take that step. */
  private int furthest;

  private final List<Object> deadEnds = new ArrayList<>();
  private boolean recording;

  public PathWalker(KeyPath path, PropertyReader reader) {
    this.path = path;
    this.reader = reader;
  }

  /** Returns what the path leads to: null if nothing, and a list if it holds {@code [*]}. */
  public @Nullable Object find(@Nullable Object value) {
    Object found = walk(value, 0);
    return NOWHERE.equals(found) ? null : found;
  }

  /**
   * A key that some values lack is an empty cell, but one that all lack is a misspelling.
   *
   * @throws IllegalArgumentException if a step fits none of the values that reach it
   */
  public void check(Iterable<? extends @Nullable Object> values, String name) {
    recording = true;
    for (Iterator<?> each = values.iterator(); each.hasNext() && furthest < path.size(); ) {
      walk(each.next(), 0);
    }
    if (deadEnds.isEmpty()) {
      return;
    }
    Set<String> known = new LinkedHashSet<>();
    boolean anyList = false;
    for (Object value : deadEnds) {
      anyList |= Values.isList(value);
      known.addAll(reader.properties(value).orElse(Map.of()).keySet());
    }
    String key = path.key(furthest);
    String hint =
        anyList && known.isEmpty()
            ? "; a list's items go by position, as in \"[0].%s\", or all as in \"[*].%s\""
                .formatted(key, key)
            : Spelling.hint(key, known, "keys");
    throw new IllegalArgumentException("no key \"" + key + "\" in \"" + name + "\"" + hint);
  }

  private @Nullable Object walk(@Nullable Object given, int step) {
    Object value = Values.unwrap(given);
    reach(step);
    if (step == path.size()) {
      return value;
    }
    if (value == null) {
      return NOWHERE;
    }
    Object found =
        Values.isList(value)
            ? inList(Values.list(value), step)
            : inObject(reader.properties(value).orElse(null), step);
    if (recording && furthest == step) {
      deadEnds.add(value);
    }
    return found;
  }

  private void reach(int step) {
    if (step > furthest) {
      furthest = step;
      deadEnds.clear();
    }
  }

  private @Nullable Object inList(List<?> items, int step) {
    if (path.isEvery(step)) {
      return inEach(items, step);
    }
    int index = path.index(step, items.size());
    if (index == KeyPath.NO_INDEX) {
      return NOWHERE;
    }
    return walk(index >= 0 && index < items.size() ? items.get(index) : null, step + 1);
  }

  /** A second {@code [*]} adds to the same list. */
  private List<?> inEach(Collection<?> items, int step) {
    boolean more = false;
    for (int later = step + 1; later < path.size(); later++) {
      more |= path.isEvery(later);
    }
    reach(step + 1);
    List<@Nullable Object> all = new ArrayList<>();
    for (Object item : items) {
      Object found = walk(item, step + 1);
      if (more && found instanceof List<?> several) {
        all.addAll(several);
      } else if (!NOWHERE.equals(found)) {
        all.add(found);
      }
    }
    return all;
  }

  /** A key may hold dots, so several steps together are tried where one leads nowhere. */
  private @Nullable Object inObject(@Nullable Map<String, @Nullable Object> object, int step) {
    if (object == null) {
      return NOWHERE;
    }
    if (path.isEvery(step)) {
      return inEach(object.values(), step);
    }
    String first = path.written(step, step);
    Object found = under(object, first, step + 1);
    if (NOWHERE.equals(found) && !first.equals(path.key(step))) {
      found = under(object, path.key(step), step + 1);
    }
    for (int last = step + 1; last < path.size() && NOWHERE.equals(found); last++) {
      found = under(object, path.written(step, last), last + 1);
    }
    return found;
  }

  private @Nullable Object under(Map<String, @Nullable Object> object, String key, int next) {
    if (object.containsKey(key)) {
      return walk(object.get(key), next);
    }
    for (Map.Entry<String, @Nullable Object> entry : object.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(key)) {
        return walk(entry.getValue(), next);
      }
    }
    return NOWHERE;
  }
}
