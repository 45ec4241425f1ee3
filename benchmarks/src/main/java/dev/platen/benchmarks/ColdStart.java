package dev.platen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.functions.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times a tool's first output in a new JVM, from {@code main} to the returned string. */
public final class ColdStart {
  private static final int REPEATS = 11;
  private static final String[] LABELS = {"rounded, ASCII", "rounded, CJK", "table {{…}}"};

  /** One of the two records that are printed. */
  public record Item(String name, int size) {}

  private ColdStart() {}

  static void run() throws IOException, InterruptedException {
    double[][] millis = new double[LABELS.length][REPEATS];
    // The workloads take turns, so that a drift in the machine's speed meets them all.
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      for (int work = 0; work < LABELS.length; work++) {
        millis[work][repeat] = inNewJvm(work);
      }
    }
    System.out.println("\n| First output | ms | Time ÷ the first row's |\n|---|--:|--:|");
    for (int work = 0; work < LABELS.length; work++) {
      Arrays.sort(millis[work]);
      double median = millis[work][REPEATS / 2];
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.2f |%n",
          LABELS[work],
          median,
          median / millis[0][REPEATS / 2]);
    }
  }

  private static double inNewJvm(int work) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ColdStart.class.getName(),
                Integer.toString(work))
            .redirectErrorStream(true)
            .start();
    String answer = new String(child.getInputStream().readAllBytes(), UTF_8).strip();
    if (child.waitFor() != 0) {
      throw new IOException(LABELS[work] + " failed: " + answer);
    }
    return Long.parseLong(answer) / 1e6;
  }

  /** Makes one output, and prints the nanoseconds that it took. It takes the workload's index. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    String name = args[0].equals("1") ? "東京 ✓" : "Tokyo";
    String spec = args[0].equals("2") ? "table {{.Name}}\\t{{.Size}}" : "rounded";
    String text = OutputFormat.parse(spec).render(List.of(new Item(name, 12), new Item("Oslo", 7)));
    long nanos = System.nanoTime() - start;
    if (!text.contains(name)) {
      throw new IllegalStateException("the output lacks its data: " + text);
    }
    System.out.println(nanos);
  }
}
