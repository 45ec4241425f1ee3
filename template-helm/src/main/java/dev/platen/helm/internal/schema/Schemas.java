package dev.platen.helm.internal.schema;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.values.ChartUse;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks the values of a chart and its subcharts against their schemas. Each is compiled when it is
 * first needed, so a chart without one never loads the validator.
 */
public final class Schemas {
  private static final int MOST_SHOWN = 20;

  private final Map<String, ValuesSchema> compiled = new ConcurrentHashMap<>();

  private final boolean helm3;

  public Schemas(boolean helm3) {
    this.helm3 = helm3;
  }

  public void check(ChartUse root, Map<String, @Nullable Object> data, Values values) {
    var faults = new ArrayList<String>();
    check(root, data, "", values, faults);
    if (!faults.isEmpty()) {
      int hidden = faults.size() - MOST_SHOWN;
      throw ChartFault.of(
          Kind.VALUES,
          root.name(),
          "the values do not fit values.schema.json:\n  "
              + String.join("\n  ", hidden > 0 ? faults.subList(0, MOST_SHOWN) : faults)
              + (hidden > 0 ? "\n  and " + hidden + " more" : ""));
    }
  }

  private void check(
      ChartUse chart, Map<?, ?> data, String keys, Values values, List<String> faults) {
    String text = chart.chart().schema();
    if (text != null) {
      String name = chart.path() + "/values.schema.json";
      ValuesSchema schema =
          compiled.computeIfAbsent(
              text, unknown -> ValuesSchema.compile(text, name, values, helm3));
      faults.addAll(schema.faultsIn(data, keys, values));
    }
    for (ChartUse subchart : chart.subcharts()) {
      if (data.get(subchart.name()) instanceof Map<?, ?> own) {
        check(subchart, own, keys + "." + subchart.name(), values, faults);
      }
    }
  }
}
