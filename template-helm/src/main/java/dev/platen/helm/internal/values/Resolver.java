package dev.platen.helm.internal.values;

import dev.platen.functions.internal.semver.Constraints;
import dev.platen.functions.internal.semver.Version;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.load.LoadedChart;
import dev.platen.helm.internal.load.Metadata.Dependency;
import dev.platen.helm.internal.load.Metadata.Import;
import dev.platen.helm.internal.values.Coalescer.Nulls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which subcharts a render uses, under which names, and with which values. */
public final class Resolver {
  private static final int MOST_CHARTS = 2_000;

  /** The charts of a render, and the root's values, in which lie those of the others. */
  public record Resolved(ChartUse root, Map<String, @Nullable Object> values) {}

  private final Trees trees = new Trees();
  private final Map<LoadedChart, Map<String, @Nullable Object>> defaults = new HashMap<>();
  private final Coalescer coalescer;
  private final boolean helm3;
  private int charts;

  private Resolver(boolean helm3) {
    this.helm3 = helm3;
    this.coalescer = new Coalescer(trees, helm3);
  }

  public static Resolved resolve(LoadedChart chart, UserValues user, boolean helm3) {
    var resolver = new Resolver(helm3);
    Map<String, @Nullable Object> given = user.merged(resolver.trees, helm3);
    ChartUse root = resolver.use(chart, chart.metadata().name(), "");
    resolver.choose(root, given, "");
    resolver.importValues(root);
    return new Resolved(root, resolver.coalescer.coalesce(root, given, Nulls.DELETE));
  }

  /** Tells whether a version is in a range. Nothing is in one that is malformed. */
  public static boolean fits(String range, String version) {
    try {
      return Constraints.parse(range).allowInHelm(Version.parse(version));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private ChartUse use(LoadedChart chart, String name, String within) {
    if (++charts > MOST_CHARTS) {
      throw ChartFault.of(
          Kind.UNSAFE, name, "with its aliases the chart has over " + MOST_CHARTS + " subcharts");
    }
    var use =
        new ChartUse(
            chart,
            name,
            within + name,
            defaults.computeIfAbsent(chart, own -> trees.layered(own.defaults().readBy(helm3))));
    for (LoadedChart subchart : chart.subcharts()) {
      use.subcharts.add(use(subchart, subchart.metadata().name(), use.path() + "/charts/"));
    }
    return use;
  }

  /**
   * Applies aliases, tags and conditions, from the top down.
   *
   * @param keys the chart's place in the root's values, ending with a dot
   */
  private void choose(ChartUse chart, Map<String, @Nullable Object> given, String keys) {
    List<Dependency> listed = chart.chart().metadata().dependencies();
    if (listed == null) {
      return;
    }
    applyAliases(chart, listed);
    Map<String, @Nullable Object> values = coalescer.coalesce(chart, given, Nulls.DELETE);
    var enabled = new ArrayList<Dependency>();
    for (Dependency dependency : listed) {
      if (isEnabled(dependency, values, keys)) {
        enabled.add(inUse(dependency));
      } else {
        chart.subcharts.removeIf(subchart -> subchart.name().equals(dependency.nameInUse()));
      }
    }
    chart.enabled = enabled;
    for (ChartUse subchart : chart.subcharts) {
      choose(subchart, values, keys + subchart.name() + ".");
    }
  }

  /** Puts the subcharts that no dependency matches first, and then one for each dependency. */
  private void applyAliases(ChartUse chart, List<Dependency> listed) {
    List<ChartUse> present = List.copyOf(chart.subcharts);
    for (Dependency dependency : listed) {
      trees.count(present.size() * (1 + Constraints.costOf(dependency.version()) / 1_000), 0);
      List<ChartUse> matching = new ArrayList<>(present);
      matching.removeIf(
          subchart ->
              !subchart.name().equals(dependency.name())
                  || !fits(dependency.version(), subchart.chart().metadata().version()));
      chart.subcharts.removeAll(matching);
      if (!matching.isEmpty()) {
        chart.subcharts.add(
            use(matching.get(0).chart(), dependency.nameInUse(), chart.path() + "/charts/"));
      }
    }
  }

  private static boolean isEnabled(Dependency dependency, Map<?, ?> values, String keys) {
    for (String condition : Text.trim(dependency.condition()).split(",", -1)) {
      if (!condition.isEmpty() && Trees.at(values, keys + condition) instanceof Boolean decided) {
        return decided;
      }
    }
    boolean on = false;
    boolean off = false;
    if (values.get("tags") instanceof Map<?, ?> tags) {
      for (String tag : dependency.tags()) {
        on |= Boolean.TRUE.equals(tags.get(tag));
        off |= Boolean.FALSE.equals(tags.get(tag));
      }
    }
    return on || !off;
  }

  private static Dependency inUse(Dependency listed) {
    return new Dependency(
        listed.nameInUse(),
        listed.version(),
        listed.repository(),
        listed.condition(),
        listed.tags(),
        true,
        listed.imports(),
        listed.alias());
  }

  /** Gives each chart, from the bottom up, defaults that include its subcharts' and its imports. */
  private void importValues(ChartUse chart) {
    chart.subcharts.forEach(this::importValues);
    if (chart.dependencies().isEmpty()) {
      return;
    }
    Map<String, @Nullable Object> merged = coalescer.coalesce(chart, Map.of(), Nulls.KEEP);
    Map<String, @Nullable Object> imported = new LinkedHashMap<>();
    for (Dependency dependency : chart.dependencies()) {
      for (Import paths : dependency.imports()) {
        Map<String, @Nullable Object> table =
            Trees.asTable(Trees.at(merged, dependency.name() + "." + paths.child()));
        if (table != null) {
          coalescer.fill(imported, placed(table, paths.parent()));
        }
      }
    }
    chart.defaults = trees.copy(merged);
    coalescer.fill(chart.defaults, imported);
  }

  private Map<String, @Nullable Object> placed(Map<String, @Nullable Object> table, String path) {
    Map<String, @Nullable Object> outer = table;
    String[] keys = path.equals(".") ? new String[0] : path.split("\\.", -1);
    trees.count(keys.length, keys.length);
    for (int i = keys.length - 1; i >= 0; i--) {
      Map<String, @Nullable Object> inner = outer;
      outer = new LinkedHashMap<>();
      outer.put(keys[i], inner);
    }
    return outer;
  }
}
