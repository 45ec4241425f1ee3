package dev.platen.helm.internal.values;

import static dev.platen.helm.internal.values.Trees.asTable;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills given values from the defaults of a chart and of its subcharts, and hands globals down. */
final class Coalescer {
  private static final String GLOBAL = "global";

  /** What a null means. */
  enum Nulls {
    /** A given null deletes its default. */
    DELETE,
    /** A null is a value like any other, which a later pass will look at. */
    KEEP
  }

  private final Trees trees;
  private final boolean helm3;

  Coalescer(Trees trees, boolean helm3) {
    this.trees = trees;
    this.helm3 = helm3;
  }

  /** Returns a filled copy of the given values. */
  Map<String, @Nullable Object> coalesce(ChartUse chart, Map<?, ?> given, Nulls nulls) {
    Map<String, @Nullable Object> values = trees.copy(given);
    fillChart(chart, values, nulls);
    return values;
  }

  /** Gives a map what it lacks and its defaults have, at every depth. It shares their parts. */
  void fill(Map<String, @Nullable Object> values, Map<String, @Nullable Object> defaults) {
    fill(values, defaults, Nulls.KEEP, 0);
  }

  private void fillChart(ChartUse chart, Map<String, @Nullable Object> values, Nulls nulls) {
    for (Map.Entry<String, @Nullable Object> entry : trees.copy(chart.defaults).entrySet()) {
      String key = entry.getKey();
      // Given nulls under a subchart's name wait for that subchart's own defaults.
      Nulls within = values.get(key) instanceof Map && isSubchart(chart, key) ? Nulls.KEEP : nulls;
      if (values.get(key) == null && values.containsKey(key) && nulls == Nulls.DELETE) {
        values.remove(key);
      } else {
        fillKey(values, key, entry.getValue(), within, 0);
      }
    }
    for (ChartUse subchart : chart.subcharts) {
      if (!values.containsKey(subchart.name())) {
        values.put(subchart.name(), new LinkedHashMap<>());
      }
      Map<String, @Nullable Object> own = asTable(values.get(subchart.name()));
      if (own == null) {
        throw ChartFault.of(
            Kind.VALUES, subchart.path(), "the value of \"" + subchart.name() + "\" must be a map");
      }
      handGlobalsDown(values, own);
      fillChart(subchart, own, nulls);
    }
  }

  private void fill(
      Map<String, @Nullable Object> values,
      Map<String, @Nullable Object> defaults,
      Nulls nulls,
      int depth) {
    trees.count(0, depth);
    for (Map.Entry<String, @Nullable Object> entry : trees.shallowCopy(defaults).entrySet()) {
      String key = entry.getKey();
      boolean deletes = nulls == Nulls.DELETE && (helm3 || entry.getValue() != null);
      if (deletes && values.get(key) == null && values.containsKey(key)) {
        values.remove(key);
      } else {
        fillKey(values, key, entry.getValue(), nulls, depth);
      }
    }
    // Helm 4 also writes the map's nulls into the defaults, which shows where imports overlap.
    if (!helm3) {
      for (Map.Entry<String, @Nullable Object> entry : trees.shallowCopy(values).entrySet()) {
        if (entry.getValue() == null) {
          defaults.put(entry.getKey(), null);
        }
      }
    }
  }

  private void fillKey(
      Map<String, @Nullable Object> values,
      String key,
      @Nullable Object fallback,
      Nulls nulls,
      int depth) {
    Map<String, @Nullable Object> given = asTable(values.get(key));
    Map<String, @Nullable Object> defaults = asTable(fallback);
    if (given != null && defaults != null) {
      fill(given, defaults, nulls, depth + 1);
    } else if (!values.containsKey(key)) {
      boolean dropsNulls = nulls == Nulls.DELETE && !helm3;
      if (dropsNulls && defaults != null) {
        dropNulls(defaults);
      }
      if (!dropsNulls || fallback != null) {
        values.put(key, fallback);
      }
    }
  }

  /** The parent's globals win. Only their first two levels are copied, and the rest is shared. */
  private void handGlobalsDown(
      Map<String, @Nullable Object> parent, Map<String, @Nullable Object> child) {
    Map<String, @Nullable Object> from = globalsOf(parent);
    Map<String, @Nullable Object> to = globalsOf(child);
    if (from == null || to == null) {
      return;
    }
    for (Map.Entry<String, @Nullable Object> global : trees.shallowCopy(from).entrySet()) {
      Map<String, @Nullable Object> handed = asTable(global.getValue());
      Map<String, @Nullable Object> own = asTable(to.get(global.getKey()));
      if (handed == null && own == null) {
        to.put(global.getKey(), global.getValue());
      } else if (handed != null && (own != null || !to.containsKey(global.getKey()))) {
        Map<String, @Nullable Object> both = trees.shallowCopy(handed);
        if (own != null) {
          fill(both, own);
        }
        to.put(global.getKey(), both);
      }
    }
    child.put(GLOBAL, to);
  }

  private static @Nullable Map<String, @Nullable Object> globalsOf(
      Map<String, @Nullable Object> values) {
    return values.containsKey(GLOBAL) ? asTable(values.get(GLOBAL)) : new LinkedHashMap<>();
  }

  private static boolean isSubchart(ChartUse chart, String name) {
    for (ChartUse subchart : chart.subcharts) {
      if (subchart.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static void dropNulls(Map<?, ?> table) {
    table.values().removeIf(value -> value == null);
    for (Object value : table.values()) {
      if (value instanceof Map<?, ?> nested) {
        dropNulls(nested);
      }
    }
  }
}
