package dev.platen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/**
 * Times whole processes, with their output discarded. It needs GNU time, and the peers: Miller, qsv
 * and DuckDB.
 */
final class CommandWork {
  private static final String LAUNCHER = Path.of("..", "bin", "platen").toString();
  private static final Path FOLDER = Path.of("target", "csv");

  private static final int RUNS = 9;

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
    String bareJvm = java + " -cp target/classes '" + OneLine.class.getName() + "'";
    System.out.println(HEADER);
    race("20", csv(20), 61, "$P $F", bareJvm, "$P <$F", "$P -w 40 $F");
    race("1,000,000", csv(1_000_000), 3, "$P $F", "PLATEN_OPTS=-Xmx64m $P --stream $F");
    race("10,000,000", csv(10_000_000), 3, "PLATEN_OPTS=-Xmx64m $P --stream $F");
  }

  /** Times the command beside the fastest peer for each job, on values that hardly repeat. */
  static void runOnDistinctValues() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(FOLDER);
    String csv = DistinctRows.csv(folder);
    String million = "1,000,000";
    String duckDb = "duckdb -c \"copy (from '$F') to '/dev/stdout' (format json)\"";
    System.out.println(HEADER);
    race(million, csv, RUNS, "$P $F", "qsv table $F");
    race(million, csv, RUNS, "cat $F | $P", "cat $F | qsv table");
    race(
        million + " with quotes and CJK",
        DistinctRows.quotedCsv(folder),
        RUNS,
        "$P $F",
        "qsv table $F");
    race(million + " untidy", DistinctRows.untidyCsv(folder), RUNS, "$P $F", "qsv table $F");
    race(
        million,
        csv,
        RUNS,
        "$P --columns id,host,amount $F",
        "qsv select id,host,amount $F | qsv table");
    race(million, csv, RUNS, "$P -f jsonl $F", duckDb);
    race(million, csv, 3, "$P --sort -amount $F", "mlr --icsv --opprint sort -nr amount $F");
    race(
        "500,000 JSON Lines",
        DistinctRows.jsonLines(folder),
        3,
        "$P $F",
        "mlr --ijsonl --opprint cat $F");
    race(million, csv, 3, "$P $F", "$P -w 80 $F", "$P -F .1f $F", "$P -f github $F");
  }

  /** Runs shell commands in which $P is the launcher and $F the file. Platen's comes first. */
  private static void race(String rows, String file, int runs, String... commands)
      throws IOException, InterruptedException {
    Cost[][] costs = new Cost[commands.length][runs];
    // The commands take turns, so that a drift in the machine's speed meets them all. The first
    // round only fills caches.
    for (int run = -1; run < runs; run++) {
      for (int i = 0; i < commands.length; i++) {
        costs[i][Math.max(run, 0)] =
            measure(commands[i].replace("$P", LAUNCHER).replace("$F", file));
      }
    }
    for (int i = 0; i < commands.length; i++) {
      Arrays.sort(costs[i], Comparator.comparingDouble(Cost::millis));
      Cost median = costs[i][runs / 2];
      Cost first = costs[0][runs / 2];
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %,.0f | %,.0f | %.2f | %.2f |%n",
          rows,
          commands[i].replace("$P", "platen").replace("$F", "F").replace("|", "\\|"),
          median.millis(),
          median.mebibytes(),
          median.millis() / first.millis(),
          median.mebibytes() / first.mebibytes());
    }
  }

  private static Cost measure(String command) throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder("time", "-f", "%M", "sh", "-c", command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C.UTF-8");
    long start = System.nanoTime();
    Process process = builder.start();
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + errors);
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
