package dev.platen.helm.internal.run;

import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.values.ChartUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file under {@code templates/}, by its whole name, such as {@code shop/templates/a.yaml}. */
record TemplateFile(ChartUse chart, String name, String text, int depth) {
  /**
   * Returns the files in the order in which they are parsed and run: the deepest first, and then in
   * reverse. A later define wins, so a chart's replaces its subchart's.
   */
  static List<TemplateFile> of(ChartUse root) {
    var byName = new LinkedHashMap<String, TemplateFile>();
    for (ChartUse chart : root.withDescendants()) {
      for (Map.Entry<String, String> template : chart.chart().templates().entrySet()) {
        String name = chart.path() + "/" + template.getKey();
        var file = new TemplateFile(chart, name, template.getValue(), slashesIn(name));
        if (file.isPartial() || !chart.chart().metadata().isLibrary()) {
          byName.put(name, file);
        }
      }
    }
    var files = new ArrayList<>(byName.values());
    files.sort((a, b) -> a.depth != b.depth ? b.depth - a.depth : Text.compare(b.name, a.name));
    return files;
  }

  /** Tells whether the file is only there for others to use. */
  boolean isPartial() {
    return name.startsWith("_", name.lastIndexOf('/') + 1);
  }

  private static int slashesIn(String name) {
    int count = 0;
    for (int at = name.indexOf('/'); at >= 0; at = name.indexOf('/', at + 1)) {
      count++;
    }
    return count;
  }
}
