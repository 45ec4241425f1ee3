package dev.platen.helm;

import dev.platen.functions.internal.yaml.HelmYaml;
import dev.platen.helm.internal.output.Document;
import dev.platen.helm.internal.values.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One YAML document of a {@link Release}, which is usually one Kubernetes resource. */
public final class Manifest {
  private final Document document;

  Manifest(Document document) {
    this.document = document;
  }

  /** Returns the file that it came from, such as {@code shop/charts/db/templates/service.yaml}. */
  public String source() {
    return document.source();
  }

  /** Returns its {@code kind}, or an empty string if it has none. */
  public String kind() {
    return document.kind();
  }

  /** Returns its {@code metadata.name}, or an empty string if it has none. */
  public String name() {
    return document.name();
  }

  /**
   * Returns the events at which Helm runs it as a hook, such as {@code pre-install} or {@code
   * test}. An ordinary manifest has none.
   */
  public List<String> hooks() {
    return document.hooks();
  }

  /** Returns its YAML, without the {@code ---} and the comment that Helm prints before it. */
  public String text() {
    return document.text();
  }

  /**
   * Reads its YAML into a new map of maps, lists and scalars. An integer is a {@code Long}.
   *
   * @throws IllegalArgumentException for a file under {@code crds/} that is not YAML
   */
  public Map<String, @Nullable Object> data() {
    Map<String, @Nullable Object> data =
        Trees.asTable(HelmYaml.firstWithIntegers(text(), size -> {}));
    return data == null ? new LinkedHashMap<>() : data;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Manifest manifest && manifest.document.equals(document);
  }

  @Override
  public int hashCode() {
    return document.hashCode();
  }

  /** Returns its kind, name and source. */
  @Override
  public String toString() {
    return kind() + "/" + name() + " from " + source();
  }
}
