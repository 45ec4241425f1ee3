package dev.platen.helm.internal.context;

import dev.platen.functions.internal.value.TypedList;
import dev.platen.helm.internal.load.Metadata;
import dev.platen.helm.internal.load.Metadata.Dependency;
import dev.platen.helm.internal.load.Metadata.Import;
import dev.platen.helm.internal.load.Metadata.Maintainer;
import dev.platen.helm.internal.values.ChartUse;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes {@code .Chart}, which is a struct in Helm 3 and a map of the same fields in Helm 4. */
final class ChartObject {
  private final Values values;
  private final boolean helm3;

  ChartObject(Values values, boolean helm3) {
    this.values = values;
    this.helm3 = helm3;
  }

  Object of(ChartUse chart, boolean isRoot) {
    Metadata about = chart.chart().metadata();
    var maintainers = new ArrayList<Object>();
    for (Maintainer maintainer : about.maintainers()) {
      maintainers.add(maintainer(maintainer));
    }
    var dependencies = new ArrayList<Object>();
    for (Dependency dependency : chart.dependencies()) {
      dependencies.add(dependency(dependency));
    }
    var annotations = new Annotations(about.annotations());
    values.step(256L * (maintainers.size() + dependencies.size() + annotations.size()));
    return finish(
        new Struct("struct { chart.Metadata; IsRoot bool }", values)
            .ifSet("Name", "name", chart.name())
            .ifSet("Home", "home", about.home())
            .ifSet("Sources", "sources", strings(about.sources()))
            .ifSet("Version", "version", about.version())
            .ifSet("Description", "description", about.description())
            .ifSet("Keywords", "keywords", strings(about.keywords()))
            .ifSet("Maintainers", "maintainers", maintainers)
            .ifSet("Icon", "icon", about.icon())
            .ifSet("APIVersion", "apiVersion", about.apiVersion())
            .ifSet("Condition", "condition", about.condition())
            .ifSet("Tags", "tags", about.tags())
            .ifSet("AppVersion", "appVersion", about.appVersion())
            .ifSet("Deprecated", "deprecated", about.deprecated())
            .ifSet("Annotations", "annotations", annotations)
            .ifSet("KubeVersion", "kubeVersion", about.kubeVersion())
            .ifSet("Dependencies", "dependencies", dependencies)
            .ifSet("Type", "type", about.type())
            .always("IsRoot", "IsRoot", isRoot));
  }

  private Object maintainer(Maintainer maintainer) {
    return finish(
        new Struct("*chart.Maintainer", values)
            .ifSet("Name", "name", maintainer.name())
            .ifSet("Email", "email", maintainer.email())
            .ifSet("URL", "url", maintainer.url()));
  }

  private Object dependency(Dependency dependency) {
    var imports = new ArrayList<Object>();
    for (Import paths : dependency.imports()) {
      values.step(256);
      imports.add(new TreeMap<>(Map.of("child", paths.child(), "parent", paths.parent())));
    }
    return finish(
        new Struct("*chart.Dependency", values)
            .always("Name", "name", dependency.name())
            .ifSet("Version", "version", dependency.version())
            .always("Repository", "repository", dependency.repository())
            .ifSet("Condition", "condition", dependency.condition())
            .ifSet("Tags", "tags", strings(dependency.tags()))
            .ifSet("Enabled", "enabled", dependency.enabled())
            .ifSet("ImportValues", "import-values", imports)
            .ifSet("Alias", "alias", dependency.alias()));
  }

  private List<String> strings(List<String> texts) {
    values.step(16L * texts.size());
    return helm3 ? TypedList.ofStrings(texts) : new ArrayList<>(texts);
  }

  private Object finish(Struct struct) {
    return helm3 ? struct : struct.asMap();
  }
}
