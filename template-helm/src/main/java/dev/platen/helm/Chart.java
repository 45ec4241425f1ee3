package dev.platen.helm;

import static java.util.Objects.requireNonNull;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.load.Allowance;
import dev.platen.helm.internal.load.ArchiveReader;
import dev.platen.helm.internal.load.ChartFiles;
import dev.platen.helm.internal.load.ChartLoader;
import dev.platen.helm.internal.load.FolderReader;
import dev.platen.helm.internal.load.LoadedChart;
import dev.platen.helm.internal.load.Metadata;
import dev.platen.helm.internal.load.ResourceReader;
import dev.platen.helm.internal.output.Printout;
import dev.platen.helm.internal.output.Rendered;
import dev.platen.helm.internal.run.ChartRunner;
import dev.platen.helm.internal.run.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * A Helm chart with its subcharts, held in memory. It is immutable and serves many threads, and its
 * templates are parsed once, at the first render. Nothing here touches the network or a cluster.
 *
 * <pre>{@code
 * Chart chart = Chart.load(Path.of("charts/shop"));
 * String yaml = chart.render(Map.of("replicas", 3)).output();
 * }</pre>
 */
public final class Chart {
  private interface Source<E extends Exception> {
    ChartFiles read(Allowance allowance) throws E;
  }

  private final Metadata metadata;
  private final ChartRunner runner;

  private Chart(LoadedChart chart) {
    this.metadata = chart.metadata();
    this.runner = new ChartRunner(chart);
  }

  /**
   * Loads a chart's folder or its {@code .tgz} file. A link may lead only to a place in the folder.
   *
   * @throws IOException if reading fails
   * @throws ChartException if the chart is malformed or unsafe, or lacks a dependency
   */
  public static Chart load(Path chart) throws IOException {
    return load(chart, chart);
  }

  /**
   * Loads a chart whose links may also lead into another folder, such as its whole repository.
   *
   * @throws IOException if reading fails
   * @throws ChartException if the chart is malformed or unsafe, or lacks a dependency
   */
  public static Chart load(Path chart, Path linksWithin) throws IOException {
    requireNonNull(linksWithin, "linksWithin");
    if (Files.isDirectory(chart)) {
      return from(allowance -> FolderReader.read(chart, linksWithin, allowance));
    }
    try (InputStream in = Files.newInputStream(chart)) {
      return from(allowance -> ArchiveReader.read(chart.toString(), in, allowance));
    }
  }

  /**
   * Loads the bytes of a {@code .tgz} file, and leaves the stream open.
   *
   * @throws IOException if reading fails
   * @throws ChartException if the chart is malformed or unsafe, or lacks a dependency
   */
  public static Chart load(InputStream archive) throws IOException {
    requireNonNull(archive, "archive");
    return from(allowance -> ArchiveReader.read("archive", archive, allowance));
  }

  /**
   * Loads a folder or a {@code .tgz} file that {@link Class#getResource} finds. In a named module,
   * the resource's package must be open to this one.
   *
   * @throws IOException if there is no such resource, or reading fails
   * @throws ChartException if the chart is malformed or unsafe, or lacks a dependency
   */
  public static Chart resource(Class<?> anchor, String path) throws IOException {
    requireNonNull(path, "path");
    return from(allowance -> ResourceReader.read(anchor, path, allowance));
  }

  /**
   * Makes a chart from a copy of files in memory. Their keys are paths within the chart's folder,
   * such as {@code Chart.yaml} and {@code templates/service.yaml}.
   *
   * @throws ChartException if the chart is malformed or unsafe, or lacks a dependency
   */
  public static Chart of(Map<String, byte[]> files) {
    return from(allowance -> ChartFiles.of(files, allowance));
  }

  private static <E extends Exception> Chart from(Source<E> source) throws E {
    try {
      var allowance = new Allowance();
      return new Chart(ChartLoader.load(source.read(allowance), allowance));
    } catch (ChartFault fault) {
      throw new ChartException(fault);
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    }
  }

  // What the chart had taken is free again by now.
  private static ChartException tooLarge() {
    return new ChartException(
        ChartFault.of(ChartFault.Kind.UNSAFE, "the chart", "it is more than the memory can hold"));
  }

  /** Returns the name in Chart.yaml. */
  public String name() {
    return metadata.name();
  }

  /** Returns the version in Chart.yaml. */
  public String version() {
    return metadata.version();
  }

  /**
   * Renders with these {@linkplain ReleaseOptions.Builder#values(Map) values}, and defaults for all
   * other options.
   *
   * @throws ChartException where {@code helm template} fails, or the render is over a limit
   */
  public Release render(Map<String, ?> values) {
    return render(ReleaseOptions.builder().values(values).build());
  }

  /**
   * Renders as {@code helm template} does with the flags that the options stand for.
   *
   * @throws ChartException where {@code helm template} fails, or the render is over a limit
   */
  public Release render(ReleaseOptions options) {
    try {
      Request request = options.request();
      Rendered rendered = runner.render(request);
      return new Release(
          new Printout(rendered, options.selection(), request.language().helm3()),
          rendered.notes());
    } catch (ChartFault fault) {
      throw new ChartException(fault);
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    }
  }

  /** Returns the name and the version, as in {@code shop-1.2.0}. */
  @Override
  public String toString() {
    return name() + "-" + version();
  }
}
