package dev.platen.cli.helm;

import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Streams;
import dev.platen.helm.Chart;
import dev.platen.helm.ChartException;
import dev.platen.helm.HelmVersion;
import dev.platen.helm.Release;
import dev.platen.helm.ReleaseOptions;
import dev.platen.render.Terminal;
import dev.platen.template.TemplateException;
import dev.platen.template.spi.ByteStrings;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Consumer;

/** One run of {@code platen --helm}. */
public final class HelmCommand {
  private final HelmArguments arguments;
  private final Streams streams;

  private HelmCommand(HelmArguments arguments, Streams streams) {
    this.arguments = arguments;
    this.streams = streams;
  }

  /** Takes the words after {@code --helm}. */
  public static void run(List<String> words, Streams streams) throws IOException {
    String output;
    try {
      output = new HelmCommand(new HelmArguments(words), streams).output();
    } catch (ChartException e) {
      boolean parsing =
          e.getCause() instanceof TemplateException fault
              && fault.phase() == TemplateException.Phase.PARSE;
      throw new Failure(parsing ? Failure.SYNTAX : Failure.RUN, e.getMessage());
    }
    Terminal terminal = streams.terminal();
    // A chart's CRDs and file names are not checked as YAML, so they can hold escape sequences.
    terminal.append(
        terminal.isInteractive() ? output.replaceAll("[\\p{Cc}&&[^\\n\\r\\t]]", "\uFFFD") : output);
    terminal.flush();
  }

  private String output() {
    List<String> operands = arguments.operands();
    if (arguments.isOn(HelmFlag.HELP)) {
      return HelmFlag.usage();
    } else if (operands.isEmpty() || operands.size() > 2) {
      throw HelmArguments.usage("--helm takes a chart, with or without a release's name before it");
    }
    ReleaseOptions options = options();
    Release release = load(operands.get(operands.size() - 1)).render(options);
    String folder = arguments.last(HelmFlag.OUTPUT_DIR);
    return folder == null ? release.output() : write(release, folder);
  }

  private Chart load(String name) {
    Path path = Path.of(name);
    String links = arguments.last(HelmFlag.ALLOW_LINKS);
    if (!Files.exists(path)) {
      throw new Failure(
          Failure.RUN,
          name + ": no such file or folder; get a repository's chart with 'helm pull'");
    }
    try {
      return Chart.load(path, links == null ? path : Path.of(links));
    } catch (IOException e) {
      throw failed(name, e);
    }
  }

  private ReleaseOptions options() {
    ReleaseOptions.Builder options =
        ReleaseOptions.builder()
            .apiVersions(arguments.items(HelmFlag.API_VERSIONS).toArray(String[]::new))
            .includeCrds(arguments.isOn(HelmFlag.INCLUDE_CRDS))
            .skipHooks(arguments.isOn(HelmFlag.NO_HOOKS))
            .skipTests(arguments.isOn(HelmFlag.SKIP_TESTS))
            .upgrade(arguments.isOn(HelmFlag.IS_UPGRADE))
            .skipSchemaValidation(arguments.isOn(HelmFlag.SKIP_SCHEMA_VALIDATION))
            .safeNavigation(arguments.isOn(HelmFlag.SAFE_NAVIGATION));
    try {
      if (arguments.operands().size() == 2) {
        options.name(arguments.operands().get(0));
      }
      options.showOnly(arguments.all(HelmFlag.SHOW_ONLY).toArray(String[]::new));
    } catch (IllegalArgumentException e) {
      throw HelmArguments.usage(String.valueOf(e.getMessage()));
    }
    apply(HelmFlag.NAMESPACE, options::namespace);
    apply(HelmFlag.KUBE_VERSION, options::kubeVersion);
    apply(HelmFlag.HELM_VERSION, version -> options.helmVersion(helmVersion(version)));
    apply(HelmFlag.SEED, seed -> options.seed(Long.parseLong(seed)));
    apply(HelmFlag.NOW, time -> options.clock(fixedAt(OffsetDateTime.parse(time))));
    addValues(options);
    return options.build();
  }

  private void addValues(ReleaseOptions.Builder options) {
    arguments.all(HelmFlag.SET).forEach(options::set);
    arguments.all(HelmFlag.SET_STRING).forEach(options::setString);
    arguments.all(HelmFlag.SET_JSON).forEach(options::setJson);
    arguments.all(HelmFlag.SET_LITERAL).forEach(options::setLiteral);
    for (String file : arguments.items(HelmFlag.VALUES)) {
      try {
        if (file.equals("-")) {
          options.valuesYaml(ByteStrings.decode(streams.in().readAllBytes()));
        } else {
          options.values(Path.of(file));
        }
      } catch (IOException e) {
        throw failed(file, e);
      }
    }
    for (String assignments : arguments.all(HelmFlag.SET_FILE)) {
      try {
        options.setFile(assignments);
      } catch (IOException e) {
        throw failed(assignments, e);
      }
    }
  }

  private void apply(HelmFlag flag, Consumer<String> setter) {
    String value = arguments.last(flag);
    try {
      if (value != null) {
        setter.accept(value);
      }
    } catch (IllegalArgumentException | DateTimeException e) {
      throw HelmArguments.usage(flag + " cannot take \"" + value + "\"");
    }
  }

  private static HelmVersion helmVersion(String version) {
    return switch (version) {
      case "3", "3.19" -> HelmVersion.V3_19;
      case "4", "4.2" -> HelmVersion.V4_2;
      default -> throw new IllegalArgumentException(version);
    };
  }

  private static Clock fixedAt(OffsetDateTime time) {
    return Clock.fixed(time.toInstant(), time.getOffset());
  }

  private static String write(Release release, String folder) {
    var report = new StringBuilder();
    try {
      for (Path file : release.writeTo(Path.of(folder))) {
        report.append("wrote ").append(file).append('\n');
      }
    } catch (IOException e) {
      throw failed(folder, e);
    }
    return report.append('\n').toString();
  }

  private static Failure failed(String name, IOException cause) {
    String file = cause instanceof FileSystemException known ? known.getFile() : null;
    return Failure.of(file == null ? name : file, cause);
  }
}
