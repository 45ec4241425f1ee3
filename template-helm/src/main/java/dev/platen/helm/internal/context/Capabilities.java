package dev.platen.helm.internal.context;

import dev.platen.template.spi.Values;
import java.util.List;

/** Makes {@code .Capabilities}. */
final class Capabilities {
  private Capabilities() {}

  static Struct of(KubeVersion kube, List<String> addedApis, Values values, boolean helm3) {
    return new Struct(helm3 ? "*chartutil.Capabilities" : "*common.Capabilities", values)
        .always("KubeVersion", "KubeVersion", new KubeVersionObject(kube, helm3))
        .always("APIVersions", "APIVersions", new ApiVersions(addedApis, helm3))
        .always("HelmVersion", "HelmVersion", helm(values, helm3));
  }

  /** No build of Helm is running, so there is no commit to name. */
  private static Struct helm(Values values, boolean helm3) {
    Struct helm =
        new Struct("version.BuildInfo", values)
            .ifSet("Version", "version", helm3 ? "v3.19.0" : "v4.2.0")
            .ifSet("GitCommit", "git_commit", "")
            .ifSet("GitTreeState", "git_tree_state", "clean")
            .ifSet("GoVersion", "go_version", helm3 ? "go1.25.1" : "go1.26.3");
    return helm3 ? helm : helm.ifSet("KubeClientVersion", "kube_client_version", "v1.36");
  }
}
