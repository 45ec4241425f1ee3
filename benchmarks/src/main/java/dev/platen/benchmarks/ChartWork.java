package dev.platen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.helm.Chart;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Times a whole chart beside the {@code helm} on the path, whose output must be Platen's. The
 * variable {@code CHART} names a chart to use in place of the one that is made here.
 */
final class ChartWork {
  private static final String LAUNCHER = Path.of("..", "bin", "platen").toString();
  private static final long WARM_UP_NANOS = 20_000_000_000L;
  private static final int RUNS = 21;

  private ChartWork() {}

  static void run() throws IOException {
    String given = System.getenv("CHART");
    Path folder = given == null ? SampleChart.write(Path.of("target", "chart")) : Path.of(given);
    Chart loaded = load(folder);
    Supplier<String> helm = () -> outputOf("helm", "template", folder.toString());
    if (!helm.get().equals(loaded.render(Map.of()).output())) {
      throw new IllegalStateException("Platen's output is not Helm's");
    }
    System.out.println("\n| A whole chart | ms | Helm's time ÷ this |\n|---|--:|--:|");
    double base = millis(helm, 0);
    report("helm template", base, base);
    report("a loaded chart", millis(() -> loaded.render(Map.of()).output(), WARM_UP_NANOS), base);
    report(
        "from disk, in a warm JVM",
        millis(() -> load(folder).render(Map.of()).output(), WARM_UP_NANOS),
        base);
    report("platen --helm", millis(() -> outputOf(LAUNCHER, "--helm", folder.toString()), 0), base);
  }

  private static void report(String who, double millis, double helm) {
    System.out.printf(Locale.ROOT, "| %s | %,.1f | %.2f |%n", who, millis, helm / millis);
  }

  /** Returns the median. At least one run comes before, to fill caches. */
  private static double millis(Supplier<String> work, long warmUp) {
    long warm = System.nanoTime() + warmUp;
    int length;
    do {
      length = work.get().length();
    } while (System.nanoTime() < warm);
    var times = new ArrayList<Long>();
    for (int i = 0; i < RUNS; i++) {
      long start = System.nanoTime();
      if (work.get().length() != length) {
        throw new IllegalStateException("the output has changed between runs");
      }
      times.add(System.nanoTime() - start);
    }
    Collections.sort(times);
    return times.get(RUNS / 2) / 1e6;
  }

  private static Chart load(Path folder) {
    try {
      return Chart.load(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String outputOf(String... command) {
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("KUBECONFIG", "/dev/null");
    try {
      Process process = builder.start();
      try (InputStream out = process.getInputStream()) {
        String text = new String(out.readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
          throw new IOException(String.join(" ", command) + " failed");
        }
        return text;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
