package dev.platen.helm.internal.context;

import dev.platen.functions.internal.json.GoValue;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The API groups and versions that Helm assumes without a cluster, and those that were added. */
final class ApiVersions extends AbstractList<String> implements ApiVersionMethods, GoValue {
  /** Each group with its versions, in Helm's order. A 3 or a 4 marks what only that Helm has. */
  private static final String KNOWN =
      """
      admissionregistration.k8s.io v1 v1alpha1 v1beta1
      internal.apiserver.k8s.io v1alpha1
      apps v1 v1beta1 v1beta2
      authentication.k8s.io v1 v1alpha1 v1beta1
      authorization.k8s.io v1 v1beta1
      autoscaling v1 v2 3v2beta1 3v2beta2
      batch v1 v1beta1
      certificates.k8s.io v1 v1beta1 v1alpha1
      coordination.k8s.io v1alpha2 v1beta1 v1
      discovery.k8s.io v1 v1beta1
      events.k8s.io v1 v1beta1
      extensions v1beta1
      flowcontrol.apiserver.k8s.io v1 v1beta1 v1beta2 v1beta3
      networking.k8s.io v1 v1beta1
      node.k8s.io v1 v1alpha1 v1beta1
      policy v1 v1beta1
      rbac.authorization.k8s.io v1 v1beta1 v1alpha1
      resource.k8s.io v1 v1beta2 v1beta1 v1alpha3
      scheduling.k8s.io 3v1alpha1 4v1alpha2 v1beta1 v1
      storage.k8s.io v1beta1 v1 v1alpha1
      storagemigration.k8s.io 3v1alpha1 4v1beta1
      apiextensions.k8s.io v1beta1 v1
      """;

  private static final List<String> OF_HELM_3 = known('3');
  private static final List<String> OF_HELM_4 = known('4');

  private final List<String> versions;
  private final boolean helm3;

  ApiVersions(List<String> added, boolean helm3) {
    this.versions = new ArrayList<>(helm3 ? OF_HELM_3 : OF_HELM_4);
    this.versions.addAll(added);
    this.helm3 = helm3;
  }

  private static List<String> known(char helm) {
    var versions = new ArrayList<>(List.of("v1"));
    for (String line : KNOWN.split("\n", -1)) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        if (words[i].charAt(0) == 'v' || words[i].charAt(0) == helm) {
          versions.add(words[0] + "/" + words[i].substring(words[i].indexOf('v')));
        }
      }
    }
    return List.copyOf(versions);
  }

  @Override
  public boolean has(String version) {
    return versions.contains(version);
  }

  @Override
  public String get(int index) {
    return versions.get(index);
  }

  @Override
  public int size() {
    return versions.size();
  }

  @Override
  public String goType() {
    return helm3 ? "chartutil.VersionSet" : "common.VersionSet";
  }

  @Override
  public Object asJson() {
    return versions;
  }
}
