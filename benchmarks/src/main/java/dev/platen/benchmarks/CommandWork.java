package dev.platen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times whole processes, with their output discarded. It needs GNU time, and the peers: Miller, qsv
 * and DuckDB.
 */
final class CommandWork {
  private static final String LAUNCHER = Path.of("..", "bin", "platen").toString();
  private static final Path FOLDER = Path.of("target", "csv");

  private static final String HEADER =
      "\n| Rows | Command | ms | Peak MiB | Time ÷ Platen's | Memory ÷ Platen's |\n|--:|---|--:|--:|--:|--:|";

  private CommandWork() {}

  /** The least that a JVM can do. */
  public static final class OneLine {
    private OneLine() {}

    /** Prints one line. */
    public static void main(String[] args) {
      System.out.println("one line");
    }
  }

  private record Cost(double millis, double mebibytes) {}

  static void run() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String million = csv(1_000_000);
    System.out.println(HEADER);
    Cost few = report("20", "platen", 31, null, LAUNCHER, csv(20));
    report(
        "20",
        "a JVM that prints one line",
        31,
        few,
        java,
        "-cp",
        "target/classes",
        OneLine.class.getName());
    Cost many = report("1,000,000", "platen", 5, null, LAUNCHER, million);
    report(
        "1,000,000",
        "mlr --icsv --opprint cat",
        5,
        many,
        "mlr",
        "--icsv",
        "--opprint",
        "cat",
        million);
    report("100,000", "platen", 5, many, LAUNCHER, csv(100_000));
    Cost streamed =
        report(
            "1,000,000",
            "platen --stream, -Xmx64m",
            3,
            null,
            "env",
            "PLATEN_OPTS=-Xmx64m",
            LAUNCHER,
            "--stream",
            million);
    report(
        "10,000,000",
        "platen --stream, -Xmx64m",
        3,
        streamed,
        "env",
        "PLATEN_OPTS=-Xmx64m",
        LAUNCHER,
        "--stream",
        csv(10_000_000));
  }

  /** Times the command beside the fastest peer for each job, on values that hardly repeat. */
  static void runOnDistinctValues() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(FOLDER);
    String csv = DistinctRows.csv(folder);
    String quoted = DistinctRows.quotedCsv(folder);
    String jsonLines = DistinctRows.jsonLines(folder);
    String million = "1,000,000";
    System.out.println(HEADER);
    race(million, csv, "$P $F", "qsv table $F");
    race(million, csv, "cat $F | $P", "cat $F | qsv table");
    race(million + " with quotes and CJK", quoted, "$P $F", "qsv table $F");
    race(
        million,
        csv,
        "$P -f jsonl $F",
        "duckdb -c \"copy (from '$F') to '/dev/stdout' (format json)\"");
    race(million, csv, "$P --sort -amount $F", "mlr --icsv --opprint sort -nr amount $F");
    race("500,000 JSON Lines", jsonLines, "$P $F", "mlr --ijsonl --opprint cat $F");
  }

  /** Runs shell commands in which $P is the launcher and $F the file. Platen's comes first. */
  private static void race(String rows, String file, String... commands)
      throws IOException, InterruptedException {
    Cost platen = null;
    for (String command : commands) {
      String shown = command.replace("$P", "platen").replace("$F", "F").replace("|", "\\|");
      String line = command.replace("$P", LAUNCHER).replace("$F", file);
      Cost cost = report(rows, shown, 5, platen, "sh", "-c", line);
      platen = platen == null ? cost : platen;
    }
  }

  private static Cost report(
      String rows, String who, int runs, @Nullable Cost platen, String... command)
      throws IOException, InterruptedException {
    measure(command); // The first run fills caches.
    var costs = new ArrayList<Cost>();
    for (int i = 0; i < runs; i++) {
      costs.add(measure(command));
    }
    costs.sort(Comparator.comparingDouble(Cost::millis));
    Cost median = costs.get(runs / 2);
    Cost base = platen == null ? median : platen;
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,.0f | %,.0f | %.2f | %.2f |%n",
        rows,
        who,
        median.millis(),
        median.mebibytes(),
        median.millis() / base.millis(),
        median.mebibytes() / base.mebibytes());
    return median;
  }

  private static Cost measure(String... command) throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("time", "-f", "%M"), Stream.of(command)).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C.UTF-8");
    long start = System.nanoTime();
    Process process = builder.start();
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + errors);
    }
    return new Cost((System.nanoTime() - start) / 1e6, Long.parseLong(errors.strip()) / 1024.0);
  }

  private static String csv(int rows) throws IOException {
    Path file = Files.createDirectories(FOLDER).resolve(rows + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int row = -1; row < rows; row++) {
        for (int column = 0; column < 8; column++) {
          out.append(row < 0 ? "col" + column : Cells.plain(row, column))
              .append(column < 7 ? ',' : '\n');
        }
      }
    }
    return file.toString();
  }
}
