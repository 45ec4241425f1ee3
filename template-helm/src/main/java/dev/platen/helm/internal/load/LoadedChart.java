package dev.platen.helm.internal.load;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A chart as it was read, before any values choose among its subcharts. Nothing changes it. */
public final class LoadedChart {
  private final Metadata metadata;
  private final ValuesFile defaults;
  private final @Nullable String schema;
  private final Map<String, String> templates;
  private final Map<String, byte[]> files;
  private final List<LoadedChart> subcharts;

  LoadedChart(
      Metadata metadata,
      ValuesFile defaults,
      @Nullable String schema,
      Map<String, String> templates,
      Map<String, byte[]> files,
      List<LoadedChart> subcharts) {
    this.metadata = metadata;
    this.defaults = defaults;
    this.schema = schema;
    this.templates = templates;
    this.files = files;
    this.subcharts = subcharts;
  }

  public Metadata metadata() {
    return metadata;
  }

  public ValuesFile defaults() {
    return defaults;
  }

  /** Returns the text of values.schema.json, if there is one. */
  public @Nullable String schema() {
    return schema;
  }

  /** Returns each template's text by its path, which starts with {@code templates/}. */
  public Map<String, String> templates() {
    return templates;
  }

  /** Returns what {@code .Files} holds. */
  public Map<String, byte[]> files() {
    return files;
  }

  public List<LoadedChart> subcharts() {
    return subcharts;
  }
}
