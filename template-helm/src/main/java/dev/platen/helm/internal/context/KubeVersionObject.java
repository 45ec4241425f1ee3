package dev.platen.helm.internal.context;

import dev.platen.functions.internal.json.GoValue;
import java.util.LinkedHashMap;

/** A chart's {@code .Capabilities.KubeVersion}. It prints as its numbers, without any suffix. */
public final class KubeVersionObject implements GoValue {
  private final KubeVersion kube;
  private final boolean helm3;

  KubeVersionObject(KubeVersion kube, boolean helm3) {
    this.kube = kube;
    this.helm3 = helm3;
  }

  public String getVersion() {
    return helm3 ? kube.numbers() : kube.whole();
  }

  public String getGitVersion() {
    return getVersion();
  }

  public String getMajor() {
    return kube.major();
  }

  public String getMinor() {
    return kube.minor();
  }

  @Override
  public String goType() {
    return helm3 ? "chartutil.KubeVersion" : "common.KubeVersion";
  }

  @Override
  public Object asJson() {
    var json = new LinkedHashMap<String, String>();
    json.put("Version", getVersion());
    json.put("Major", getMajor());
    json.put("Minor", getMinor());
    return json;
  }

  @Override
  public String toString() {
    return kube.numbers();
  }
}
