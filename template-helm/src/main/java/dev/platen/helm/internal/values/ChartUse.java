package dev.platen.helm.internal.values;

import dev.platen.helm.internal.load.LoadedChart;
import dev.platen.helm.internal.load.Metadata.Dependency;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A chart as one render uses it: under its alias, and with only its enabled subcharts. */
public final class ChartUse {
  final List<ChartUse> subcharts = new ArrayList<>();
  Map<String, @Nullable Object> defaults;

  /** The enabled dependencies, or null if they have not been chosen. */
  @Nullable List<Dependency> enabled;

  private final LoadedChart chart;
  private final String name;
  private final String path;

  ChartUse(LoadedChart chart, String name, String path, Map<String, @Nullable Object> defaults) {
    this.chart = chart;
    this.name = name;
    this.path = path;
    this.defaults = defaults;
  }

  public LoadedChart chart() {
    return chart;
  }

  public String name() {
    return name;
  }

  /** Returns what the names of its templates start with, such as {@code shop/charts/db}. */
  public String path() {
    return path;
  }

  public List<ChartUse> subcharts() {
    return subcharts;
  }

  /** Returns the dependencies that {@code .Chart} lists: the enabled ones, under their aliases. */
  public List<Dependency> dependencies() {
    List<Dependency> listed = enabled != null ? enabled : chart.metadata().dependencies();
    return listed == null ? List.of() : listed;
  }

  /** Returns this chart and all below it, each before its subcharts. */
  public List<ChartUse> withDescendants() {
    var all = new ArrayList<ChartUse>(List.of(this));
    for (ChartUse subchart : subcharts) {
      all.addAll(subchart.withDescendants());
    }
    return all;
  }
}
