package dev.platen.helm.internal.context;

import java.util.List;

/** The release that is rendered, and the cluster that it is meant for. */
public record Target(
    String name, String namespace, boolean upgrade, KubeVersion kube, List<String> apiVersions) {}
