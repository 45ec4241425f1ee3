package dev.platen.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks whose {@code workload/entrant/scale} matches a pattern, and prints Markdown.
 */
public final class Main {
  private static final int FORKS = Integer.getInteger("forks", 2);

  private Main() {}

  private record Score(double micros, double bytes) {}

  /** Takes the pattern. Without one it runs everything. */
  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    Predicate<String> wanted = Pattern.compile(args.length == 0 ? "" : args[0]).asPredicate();
    System.out.println(
        "| Workload | Who | µs | Bytes | Time ÷ Platen's | Bytes ÷ Platen's |\n|---|---|--:|--:|--:|--:|");
    for (Workload workload : Workload.all()) {
      var entries = new LinkedHashMap<String, String>();
      workload
          .entrants()
          .forEach(
              entrant ->
                  entries.put(
                      entrant.name() + "/1",
                      entrant.name() + (entrant.agrees() ? "" : " (other output)")));
      entries.put("platen/10", "platen, ten times the input");
      entries.keySet().removeIf(entry -> !wanted.test(workload.name() + "/" + entry));
      compare(workload, entries);
    }
    if (wanted.test("distinct")) {
      CommandWork.runOnDistinctValues();
    }
    if (wanted.test("cold-start")) {
      ColdStart.run();
    }
    if (wanted.test("chart")) {
      ChartWork.run();
    }
    if (wanted.test("whole-runs")) {
      WholeRuns.run();
    }
    if (wanted.test("command")) {
      CommandWork.run();
    }
  }

  private static void compare(Workload workload, Map<String, String> entries)
      throws RunnerException {
    var runs = new HashMap<String, List<Score>>();
    // The entrants take turns, so that a drift in the machine's speed meets them all.
    for (int fork = 0; fork < FORKS; fork++) {
      for (String entry : entries.keySet()) {
        runs.computeIfAbsent(entry, key -> new ArrayList<>())
            .addAll(measure(workload.name() + "/" + entry));
      }
    }
    Score first = null;
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      Score score = median(requireNonNull(runs.get(entry.getKey())));
      first = first == null ? score : first;
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %,." + (score.micros() < 10 ? 3 : 0) + "f | %,.0f | %.2f | %s |%n",
          workload.name(),
          entry.getValue(),
          score.micros(),
          score.bytes(),
          score.micros() / first.micros(),
          first.bytes() < 1
              ? ""
              : String.format(Locale.ROOT, "%.2f", score.bytes() / first.bytes()));
    }
  }

  // The median stands up to a noisy neighbour better than the mean does.
  private static Score median(List<Score> scores) {
    scores.sort(Comparator.comparingDouble(Score::micros));
    return scores.get(scores.size() / 2);
  }

  /** Returns a score for each iteration in one JVM. */
  private static List<Score> measure(String entry) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(Race.class.getName())
                    .param("entry", entry)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .forks(1)
                    // Touching fresh memory is slow in virtual machines, and would be timed as the
                    // heap grows.
                    .jvmArgsAppend("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                    // On two cores, the JIT takes four seconds over a table.
                    .warmupIterations(5)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.milliseconds(400))
                    .addProfiler(GCProfiler.class)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    double bytes =
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return result.getAggregatedResult().getIterationResults().stream()
        .map(iteration -> new Score(iteration.getPrimaryResult().getScore(), bytes))
        .toList();
  }
}
