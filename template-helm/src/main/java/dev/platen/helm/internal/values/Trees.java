package dev.platen.helm.internal.values;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies and reads trees of values. One of these serves one render and counts what it copies, since
 * aliases, globals and imports let a small chart ask for a great many copies.
 */
public final class Trees {
  private static final int MOST_COPIED = 2_000_000;
  private static final int DEEPEST = 1_000;

  private long copied;

  public Trees() {}

  /** Returns the value if it is a map, and otherwise null. */
  @SuppressWarnings("unchecked") // Every map of values has string keys.
  public static @Nullable Map<String, @Nullable Object> asTable(@Nullable Object value) {
    return value instanceof Map ? (Map<String, @Nullable Object>) value : null;
  }

  /** Returns what is at a path of keys with dots between them, or null. */
  public static @Nullable Object at(Map<?, ?> root, String path) {
    Object found = root;
    for (String key : path.split("\\.", -1)) {
      found = found instanceof Map<?, ?> map ? map.get(key) : null;
    }
    return found;
  }

  Map<String, @Nullable Object> copy(Map<?, ?> table) {
    return copyTable(table, 0);
  }

  Map<String, @Nullable Object> shallowCopy(Map<String, @Nullable Object> table) {
    count(table.size(), 0);
    return new LinkedHashMap<>(table);
  }

  /** Lays values files over one another: maps merge, and anything else replaces. */
  Map<String, @Nullable Object> layered(List<Map<?, ?>> documents) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (Map<?, ?> document : documents) {
      overlay(all, copy(document));
    }
    return all;
  }

  static void overlay(Map<String, @Nullable Object> under, Map<String, @Nullable Object> over) {
    for (Map.Entry<String, @Nullable Object> entry : over.entrySet()) {
      Map<String, @Nullable Object> old = asTable(under.get(entry.getKey()));
      Map<String, @Nullable Object> given = asTable(entry.getValue());
      if (old != null && given != null) {
        overlay(old, given);
      } else {
        under.put(entry.getKey(), entry.getValue());
      }
    }
  }

  void count(long values, int depth) {
    copied += values + 1;
    if (copied > MOST_COPIED) {
      throw ChartFault.of(
          Kind.UNSAFE,
          "values",
          "handing them to the subcharts takes more than " + MOST_COPIED + " steps");
    } else if (depth > DEEPEST) {
      throw ChartFault.of(Kind.UNSAFE, "values", "they are nested more than " + DEEPEST + " deep");
    }
  }

  private Map<String, @Nullable Object> copyTable(Map<?, ?> table, int depth) {
    count(table.size(), depth);
    Map<String, @Nullable Object> copy = new LinkedHashMap<>(table.size() * 4 / 3 + 1);
    for (Map.Entry<?, ?> entry : table.entrySet()) {
      copy.put((String) entry.getKey(), copyValue(entry.getValue(), depth + 1));
    }
    return copy;
  }

  private @Nullable Object copyValue(@Nullable Object value, int depth) {
    if (value instanceof String || value instanceof Boolean || value instanceof Number) {
      return value;
    } else if (value instanceof List<?> list) {
      count(list.size(), depth);
      var copy = new ArrayList<@Nullable Object>(list.size());
      for (Object item : list) {
        copy.add(copyValue(item, depth + 1));
      }
      return copy;
    }
    return value instanceof Map<?, ?> table ? copyTable(table, depth) : value;
  }
}
