package dev.platen.functions.internal.value;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges dicts in place. As in sprig, a part taken from a source is shared, not copied. */
public final class Merger {
  private final Values values;
  private final Cost cost;
  private final boolean overwrite;
  private long nestedEntries;

  private Merger(Values values, boolean overwrite) {
    this.values = values;
    this.cost = new Cost(values);
    this.overwrite = overwrite;
  }

  public static Map<String, @Nullable Object> merge(
      Values values, Map<String, @Nullable Object> target, Map<?, ?>[] sources, boolean overwrite) {
    var merger = new Merger(values, overwrite);
    try {
      for (Map<?, ?> source : sources) {
        merger.into(target, values.asMap(source), 1);
      }
    } catch (UnsupportedOperationException e) {
      throw Dict.immutable(e);
    }
    values.checkListSize(target.size());
    return NamedMap.plain(target);
  }

  /** Returns the target. A nested target that is immutable is replaced by a changed copy. */
  private Map<String, @Nullable Object> into(
      Map<String, @Nullable Object> given, Map<String, @Nullable Object> source, int depth) {
    values.checkDepth(depth);
    Map<String, @Nullable Object> target = given;
    if (given instanceof Dict dict) {
      dict.adoptSpellings(source, cost);
    }
    // The source may be the target, or lie inside it.
    for (String key : new ArrayList<>(source.keySet())) {
      cost.add(Cost.NEW_ENTRY + key.length() / 8);
      Object old = target.get(key);
      Object value = merged(old, source.get(key), depth);
      if (value == old && (old != null || !overwrite || target.containsKey(key))) {
        continue;
      }
      try {
        target.put(key, value);
      } catch (UnsupportedOperationException e) {
        if (depth == 1) {
          throw e;
        }
        cost.add((long) target.size() * Cost.NEW_ENTRY);
        target = new LinkedHashMap<>(target);
        target.put(key, value);
      }
    }
    return target;
  }

  private @Nullable Object merged(@Nullable Object old, @Nullable Object offered, int depth) {
    if (offered == old) {
      return old;
    } else if (Casts.isNil(offered)) {
      return overwrite ? null : old;
    } else if (Casts.isDict(values, old) && Casts.isDict(values, offered)) {
      Map<String, @Nullable Object> source = values.asMap(offered);
      // Dicts that share their parts can stand for far more entries than they hold.
      nestedEntries += source.size();
      values.checkListSize(nestedEntries);
      Map<String, @Nullable Object> both = into(values.asMap(old), source, depth + 1);
      return both.isEmpty() ? offered : both;
    }
    return overwrite || !values.isTrue(old) ? offered : old;
  }
}
