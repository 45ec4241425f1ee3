package dev.platen.helm.internal.load;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a Chart.yaml says. An absent text is empty.
 *
 * @param annotations null where there is no such key, which JSON shows
 * @param dependencies null where there is no such key, which is not the same to Helm as none
 */
public record Metadata(
    String apiVersion,
    String name,
    String version,
    String appVersion,
    String kubeVersion,
    String type,
    String description,
    String home,
    String icon,
    String condition,
    String tags,
    boolean deprecated,
    List<String> sources,
    List<String> keywords,
    List<Maintainer> maintainers,
    @Nullable Map<String, String> annotations,
    @Nullable List<Dependency> dependencies) {

  static final String FILE = "Chart.yaml";

  /** One of a chart's maintainers. */
  public record Maintainer(String name, String email, String url) {}

  /** A subchart that a chart lists. */
  public record Dependency(
      String name,
      String version,
      String repository,
      String condition,
      List<String> tags,
      boolean enabled,
      List<Import> imports,
      String alias) {

    /** Returns the name that the subchart has in values and in paths. */
    public String nameInUse() {
      return alias.isEmpty() ? name : alias;
    }
  }

  /** The paths from and to which {@code import-values} copies a map. A dot is the top. */
  public record Import(String child, String parent) {}

  public boolean isLibrary() {
    return type.equals("library");
  }
}
