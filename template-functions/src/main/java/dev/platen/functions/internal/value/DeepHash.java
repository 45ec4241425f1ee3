package dev.platen.functions.internal.value;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** A hash that is the same for any two values that {@link Equality} takes as equal. */
final class DeepHash {
  /** Whatever lies deeper is left out, which also makes a cycle end. */
  private static final int LEVELS = 16;

  private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final Values values;
  private final Cost cost;

  /** The lists and dicts already hashed on each level, so that a shared part is read once. */
  private final List<IdentityHashMap<Object, Long>> known = new ArrayList<>();

  DeepHash(Values values) {
    this.values = values;
    this.cost = new Cost(values);
  }

  long of(@Nullable Object value) {
    return at(value, 0);
  }

  private long at(@Nullable Object given, int level) {
    cost.add(Cost.ELEMENT);
    Object value = values.plain(given);
    Kind kind = Kind.of(value);
    // Reading an iterator or a stream would use it up.
    if (value == null
        || level == LEVELS
        || value instanceof Iterator
        || value instanceof BaseStream) {
      return 0;
    } else if (kind == Kind.FLOAT) {
      // Adding zero turns -0 into the 0 that it equals.
      return Double.doubleToLongBits(((Number) value).doubleValue() + 0.0);
    } else if (kind != Kind.LIST && !Casts.isDict(values, value)) {
      return value instanceof Long whole ? whole : value.hashCode();
    }
    if (known.size() == level) {
      known.add(new IdentityHashMap<>());
    }
    Long hash = known.get(level).get(value);
    if (hash == null) {
      hash = kind == Kind.LIST ? ofList(value, level + 1) : ofDict(value, level + 1);
      known.get(level).put(value, hash);
    }
    return hash;
  }

  private long ofList(Object list, int level) {
    long hash = 1;
    for (Object item : values.asList(list)) {
      hash = mixed(hash) + at(item, level);
    }
    return mixed(hash);
  }

  /** The order of the keys does not count. Nor does their case, since Name may find name. */
  private long ofDict(Object dict, int level) {
    long hash = 2;
    for (Map.Entry<String, @Nullable Object> entry : values.asMap(dict).entrySet()) {
      cost.add(entry.getKey().length());
      long key = entry.getKey().toLowerCase(Locale.ROOT).hashCode();
      hash += mixed(mixed(key) + at(entry.getValue(), level));
    }
    return hash;
  }

  private static long mixed(long hash) {
    long product = hash * ODD_MULTIPLIER;
    return product ^ (product >>> Integer.SIZE);
  }
}
