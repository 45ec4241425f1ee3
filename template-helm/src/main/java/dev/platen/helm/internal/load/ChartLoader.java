package dev.platen.helm.internal.load;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.load.Metadata.Dependency;
import dev.platen.template.spi.ByteStrings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts a chart's files into templates, subcharts and the rest. */
public final class ChartLoader {
  private static final String VALUES = "values.yaml";
  private static final String SCHEMA = "values.schema.json";
  private static final String CHARTS = "charts/";

  private final Allowance allowance;

  private ChartLoader(Allowance allowance) {
    this.allowance = allowance;
  }

  /** Loads a chart that is to be rendered, and so must be complete and no library. */
  public static LoadedChart load(ChartFiles files, Allowance allowance) {
    LoadedChart chart = new ChartLoader(allowance).chart(files.byPath(), "", 0);
    Metadata metadata = chart.metadata();
    if (metadata.isLibrary()) {
      throw ChartFault.of(
          Kind.CHART, metadata.name(), "a library chart renders nothing; use it as a dependency");
    }
    var missing = new ArrayList<String>();
    if (metadata.dependencies() != null) {
      for (Dependency dependency : metadata.dependencies()) {
        missing.add(dependency.name());
      }
    }
    chart.subcharts().forEach(subchart -> missing.removeAll(List.of(subchart.metadata().name())));
    if (!missing.isEmpty()) {
      throw ChartFault.of(
          Kind.CHART,
          metadata.name(),
          "charts/ lacks " + String.join(", ", missing) + "; run `helm dependency build`");
    }
    return chart;
  }

  /** Empties the map as it goes, so that a large chart is not in memory twice. */
  private LoadedChart chart(Map<String, byte[]> all, String where, int depth) {
    allowance.checkDepth(where, depth);
    Metadata metadata = MetadataReader.read(all, where, allowance);
    byte[] values = all.remove(VALUES);
    byte[] schema = all.remove(SCHEMA);
    all.remove(Metadata.FILE);
    all.remove("Chart.lock");
    if (!metadata.apiVersion().equals("v1")) {
      all.remove(MetadataReader.REQUIREMENTS);
      all.remove("requirements.lock");
    }
    var templates = new LinkedHashMap<String, String>();
    var inCharts = new TreeMap<String, Map<String, byte[]>>(Text::compare);
    for (Iterator<Map.Entry<String, byte[]>> each = all.entrySet().iterator(); each.hasNext(); ) {
      Map.Entry<String, byte[]> file = each.next();
      String path = file.getKey();
      if (path.startsWith("templates/")) {
        templates.put(path, ByteStrings.decode(file.getValue()));
        each.remove();
      } else if (path.startsWith(CHARTS) && !path.endsWith(".prov")) {
        String[] parts = path.substring(CHARTS.length()).split("/", 2);
        inCharts
            .computeIfAbsent(parts[0], name -> new LinkedHashMap<>())
            .put(parts.length > 1 ? parts[1] : "", file.getValue());
        each.remove();
      }
    }
    String valuesName = where + VALUES;
    return new LoadedChart(
        metadata,
        ValuesFile.parse(
            values == null ? "" : ValuesFile.decode(values),
            valuesName,
            Kind.CHART,
            allowance.valuesOf(valuesName)),
        schema == null ? null : ByteStrings.decode(schema),
        templates,
        all,
        subcharts(inCharts, where + CHARTS, depth + 1));
  }

  private List<LoadedChart> subcharts(
      Map<String, Map<String, byte[]>> inCharts, String where, int depth) {
    var subcharts = new ArrayList<LoadedChart>();
    for (Map.Entry<String, Map<String, byte[]>> entry : inCharts.entrySet()) {
      String name = entry.getKey();
      if (!name.startsWith("_") && !name.startsWith(".")) {
        byte[] lone = entry.getValue().remove("");
        Map<String, byte[]> files = lone == null ? entry.getValue() : unpack(where + name, lone);
        subcharts.add(chart(files, where + name + "/", depth));
      }
    }
    return subcharts;
  }

  private Map<String, byte[]> unpack(String name, byte[] archive) {
    if (!name.endsWith(".tgz")) {
      throw ChartFault.of(Kind.CHART, name, "charts/ may hold only folders and .tgz files");
    }
    try {
      return ArchiveReader.read(name, new ByteArrayInputStream(archive), allowance).byPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
