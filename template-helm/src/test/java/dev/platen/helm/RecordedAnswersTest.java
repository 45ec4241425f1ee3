package dev.platen.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Charts with the answers that Helm gave, which {@code src/test/record-answers} writes in.
 *
 * <p>{@code === TITLE} starts a chart, and {@code -- PATH} gives it a file or replaces one. A path
 * that starts with {@code ../} is a values file. {@code $ FLAGS} renders the chart as it is so far.
 * Lines that start with {@code |} are Helm 4's output, and those with {@code 3|} are Helm 3's where
 * that differs.
 */
class RecordedAnswersTest {
  private static final String FAILS = "(fails)\n";

  private record Run(String title, Map<String, String> files, String flags, List<String> answer) {
    String expected(HelmVersion helm) {
      String older = linesAfter("3|");
      return helm == HelmVersion.V3_19 && !older.isEmpty() ? older : linesAfter("|");
    }

    private String linesAfter(String mark) {
      var text = new StringBuilder();
      answer.stream()
          .filter(line -> line.startsWith(mark))
          .forEach(line -> text.append(line.substring(mark.length())).append('\n'));
      return text.toString();
    }
  }

  @TestFactory
  List<DynamicTest> rendersWhatHelmRenders() throws Exception {
    var tests = new ArrayList<DynamicTest>();
    try (Stream<Path> files = Files.list(Path.of(getClass().getResource("/cases").toURI()))) {
      for (Path file : files.sorted().toList()) {
        for (Run run : runsIn(file)) {
          for (HelmVersion helm : HelmVersion.values()) {
            String name = run.title() + " " + run.flags() + " " + helm;
            tests.add(
                DynamicTest.dynamicTest(
                    name, () -> assertEquals(run.expected(helm), render(run, helm))));
          }
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static List<Run> runsIn(Path file) throws IOException {
    var runs = new ArrayList<Run>();
    Map<String, String> files = new HashMap<>();
    String title = "";
    String open = null;
    int number = 0;
    for (String line : Files.readAllLines(file)) {
      number++;
      if (line.startsWith("=== ")) {
        title = line.substring(4);
        files.clear();
        open = null;
      } else if (line.startsWith("-- ")) {
        open = line.substring(3);
        files.put(open, "");
      } else if (line.startsWith("$")) {
        String place = file.getFileName() + ":" + number + " " + title;
        runs.add(new Run(place, Map.copyOf(files), line.substring(1).strip(), new ArrayList<>()));
        open = null;
      } else if (line.startsWith("|") || line.startsWith("3|")) {
        runs.get(runs.size() - 1).answer().add(line);
      } else if (open != null) {
        files.merge(open, line + "\n", String::concat);
      }
    }
    return runs;
  }

  private static String render(Run run, HelmVersion helm) {
    var chart = new HashMap<>(run.files());
    chart.keySet().removeIf(path -> path.startsWith("../"));
    try {
      return Charts.of(chart).render(options(run).helmVersion(helm).build()).output();
    } catch (ChartException | IllegalArgumentException e) {
      return FAILS;
    }
  }

  private static ReleaseOptions.Builder options(Run run) {
    ReleaseOptions.Builder options = ReleaseOptions.builder();
    for (Iterator<String> words = List.of(run.flags().split(" ", -1)).iterator();
        words.hasNext(); ) {
      String flag = words.next();
      switch (flag) {
        case "" -> {}
        case "-f" -> options.valuesYaml(run.files().get("../" + words.next()));
        case "--set" -> options.set(words.next());
        case "--set-string" -> options.setString(words.next());
        case "--set-json" -> options.setJson(words.next());
        case "--set-literal" -> options.setLiteral(words.next());
        case "-n" -> options.namespace(words.next());
        case "--kube-version" -> options.kubeVersion(words.next());
        case "-a" -> options.apiVersions(words.next());
        case "-s" -> options.showOnly(words.next());
        case "--include-crds" -> options.includeCrds(true);
        case "--no-hooks" -> options.skipHooks(true);
        case "--skip-tests" -> options.skipTests(true);
        case "--is-upgrade" -> options.upgrade(true);
        case "--skip-schema-validation" -> options.skipSchemaValidation(true);
        default -> throw new AssertionError("unknown flag " + flag);
      }
    }
    return options;
  }
}
