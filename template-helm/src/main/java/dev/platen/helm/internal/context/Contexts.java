package dev.platen.helm.internal.context;

import dev.platen.helm.internal.values.ChartUse;
import dev.platen.helm.internal.values.Resolver.Resolved;
import dev.platen.helm.internal.values.Trees;
import dev.platen.template.Engine;
import dev.platen.template.spi.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The top dot of each chart of a render. All of a chart's files share it, and may change it. */
public final class Contexts {
  private final Map<ChartUse, Map<String, @Nullable Object>> byChart = new HashMap<>();
  private final Map<String, Object> release = new LinkedHashMap<>();
  private final Object capabilities;
  private final Values values;
  private final boolean helm3;

  public Contexts(Resolved resolved, Target target, Values values, boolean helm3) {
    this.values = values;
    this.helm3 = helm3;
    capabilities = Capabilities.of(target.kube(), target.apiVersions(), values, helm3);
    release.put("Name", target.name());
    release.put("Namespace", target.namespace());
    release.put("IsInstall", !target.upgrade());
    release.put("IsUpgrade", target.upgrade());
    release.put("Revision", 1L);
    release.put("Service", "Helm");
    add(resolved.root(), resolved.values(), true);
  }

  /** Lets an engine in static mode call the methods of these objects. */
  public static void allowMethods(Engine.Builder engine) {
    engine
        .allowMethods(ValuesMethods.class)
        .allowMethods(FileMethods.class)
        .allowMethods(ApiVersionMethods.class)
        .allowMethods(KubeVersionObject.class);
  }

  /** Returns the dot for a file that is about to run. */
  public Object enter(ChartUse chart, String file) {
    Map<String, @Nullable Object> template = new LinkedHashMap<>();
    template.put("Name", file);
    template.put("BasePath", chart.path() + "/templates");
    Map<String, @Nullable Object> context = Objects.requireNonNull(byChart.get(chart));
    context.put("Template", new ValuesMap(template, values, helm3));
    return new ValuesMap(context, values, helm3);
  }

  private Object add(ChartUse chart, Map<String, @Nullable Object> own, boolean isRoot) {
    var subcharts = new LinkedHashMap<String, Object>();
    for (ChartUse subchart : chart.subcharts()) {
      Map<String, @Nullable Object> theirs = Trees.asTable(Trees.at(own, subchart.name()));
      subcharts.put(
          subchart.name(), add(subchart, theirs == null ? new LinkedHashMap<>() : theirs, false));
    }
    Map<String, @Nullable Object> context = new LinkedHashMap<>();
    context.put("Chart", new ChartObject(values, helm3).of(chart, isRoot));
    context.put("Files", new FileMap(chart.chart().files(), values));
    context.put("Release", release);
    context.put("Capabilities", capabilities);
    context.put("Values", new ValuesMap(own, values, helm3));
    context.put("Subcharts", subcharts);
    byChart.put(chart, context);
    return context;
  }
}
