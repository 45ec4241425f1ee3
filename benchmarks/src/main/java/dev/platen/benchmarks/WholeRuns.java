package dev.platen.benchmarks;

import dev.platen.template.Engine;
import dev.platen.template.Limits;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Times one run of a template in a new JVM, to show from how many rows fusing its loop pays. */
public final class WholeRuns {
  private static final int REPEATS = 5;

  private WholeRuns() {}

  static void run() throws IOException, InterruptedException {
    System.out.println("\n| Rows | ms | ms, never fused |\n|--:|--:|--:|");
    for (int rows : new int[] {100_000, 1_000_000, 3_000_000, 10_000_000}) {
      System.out.printf(
          Locale.ROOT,
          "| %,d | %,d | %,d |%n",
          rows,
          medianMillis(rows, true),
          medianMillis(rows, false));
    }
  }

  private static long medianMillis(int rows, boolean mayFuse)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var child =
        new ProcessBuilder(
            java,
            "-cp",
            System.getProperty("java.class.path"),
            WholeRuns.class.getName(),
            Integer.toString(rows),
            Boolean.toString(mayFuse));
    var millis = new long[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      long start = System.nanoTime();
      if (child.inheritIO().start().waitFor() != 0) {
        throw new IOException("the run of " + rows + " rows failed");
      }
      millis[i] = (System.nanoTime() - start) / 1_000_000;
    }
    Arrays.sort(millis);
    return millis[REPEATS / 2];
  }

  /** Makes one run. It takes the number of rows, and whether the loop may be fused. */
  public static void main(String[] args) {
    List<?> some = Report.of(1_000).rows();
    var rows =
        IntStream.range(0, Integer.parseInt(args[0]))
            .mapToObj(i -> some.get(i % some.size()))
            .toList();
    // A run whose output is bounded is never fused.
    Limits limits =
        Boolean.parseBoolean(args[1])
            ? Limits.defaults()
            : Limits.defaults().withOutput(Long.MAX_VALUE - 1);
    Engine.builder()
        .limits(limits)
        .build()
        .parse(TemplateWork.GO)
        .render(Map.of("Title", "Users", "Rows", rows), Writer.nullWriter());
  }
}
