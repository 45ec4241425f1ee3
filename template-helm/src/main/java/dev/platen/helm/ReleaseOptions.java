package dev.platen.helm;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.ResourceLookup;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.Glob;
import dev.platen.helm.internal.context.KubeVersion;
import dev.platen.helm.internal.context.Target;
import dev.platen.helm.internal.load.ValuesFile;
import dev.platen.helm.internal.output.Selection;
import dev.platen.helm.internal.run.Language;
import dev.platen.helm.internal.run.Request;
import dev.platen.helm.internal.values.JavaValues;
import dev.platen.helm.internal.values.SetFlag;
import dev.platen.helm.internal.values.SetFlag.Form;
import dev.platen.helm.internal.values.UserValues;
import dev.platen.template.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values and the flags of one {@code helm template} command. It is immutable.
 *
 * <pre>{@code
 * ReleaseOptions.builder().name("shop").values(Path.of("prod.yaml")).set("image.tag=v2").build()
 * }</pre>
 */
public final class ReleaseOptions {
  private static final Pattern RELEASE_NAME =
      Pattern.compile("[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*");
  private static final int LONGEST_NAME = 53;
  private static final Limits LIMITS =
      Limits.defaults()
          .withDepth(100_000)
          .withSteps(5_000_000)
          .withOutput(64 << 20)
          .withTimeout(Duration.ofMinutes(1));

  /** A copy that nothing changes. */
  private final Builder settings;

  private ReleaseOptions(Builder settings) {
    this.settings = settings;
  }

  /** Starts from Helm's defaults, with no values. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. Its values are laid over theirs. */
  public Builder toBuilder() {
    return new Builder(settings);
  }

  Request request() {
    boolean helm3 = settings.helmVersion == HelmVersion.V3_19;
    KubeVersion kube = settings.kube == null ? KubeVersion.byDefault(helm3) : settings.kube;
    return new Request(
        new Target(settings.name, settings.namespace, settings.upgrade, kube, settings.apiVersions),
        new UserValues(settings.files, settings.flags),
        new Language(helm3, settings.safeNavigation, settings.limits),
        !settings.skipSchemaValidation,
        settings.clock,
        settings.seed,
        settings.lookup);
  }

  Selection selection() {
    return new Selection(
        settings.includeCrds, !settings.skipHooks, !settings.skipTests, settings.showOnly);
  }

  /**
   * Collects the options. Values add up in Helm's order, whatever the order of the calls: first all
   * {@code values}, then {@code setJson}, {@code set}, {@code setString}, {@code setFile} and
   * {@code setLiteral}. A malformed assignment fails the render with a {@link ChartException}.
   */
  public static final class Builder {
    private final List<ValuesFile> files = new ArrayList<>();
    private final List<SetFlag> flags = new ArrayList<>();
    private final List<String> apiVersions = new ArrayList<>();
    private final List<String> showOnly = new ArrayList<>();
    private String name = "release-name";
    private String namespace = "default";
    private @Nullable KubeVersion kube;
    private boolean upgrade;
    private boolean includeCrds;
    private boolean skipHooks;
    private boolean skipTests;
    private boolean skipSchemaValidation;
    private boolean safeNavigation;
    private HelmVersion helmVersion = HelmVersion.V4_2;
    private Limits limits = LIMITS;
    private @Nullable Clock clock;
    private @Nullable Long seed;
    private @Nullable ResourceLookup lookup;

    private Builder() {}

    private Builder(Builder other) {
      files.addAll(other.files);
      flags.addAll(other.flags);
      apiVersions.addAll(other.apiVersions);
      showOnly.addAll(other.showOnly);
      name = other.name;
      namespace = other.namespace;
      kube = other.kube;
      upgrade = other.upgrade;
      includeCrds = other.includeCrds;
      skipHooks = other.skipHooks;
      skipTests = other.skipTests;
      skipSchemaValidation = other.skipSchemaValidation;
      safeNavigation = other.safeNavigation;
      helmVersion = other.helmVersion;
      limits = other.limits;
      clock = other.clock;
      seed = other.seed;
      lookup = other.lookup;
    }

    /**
     * Sets the release's name, by default {@code release-name}.
     *
     * @throws IllegalArgumentException if Helm would refuse it
     */
    public Builder name(String name) {
      if (name.length() > LONGEST_NAME || !RELEASE_NAME.matcher(name).matches()) {
        throw new IllegalArgumentException(
            "\""
                + name
                + "\" is not a release name, which has up to 53 lower-case letters, digits,"
                + " hyphens and dots, and starts and ends with a letter or a digit");
      }
      this.name = name;
      return this;
    }

    /** Sets the namespace, by default {@code default}. */
    public Builder namespace(String namespace) {
      this.namespace = namespace.isEmpty() ? "default" : namespace;
      return this;
    }

    /**
     * Adds a copy of Java data as if it were a values file, so every number becomes a float. It may
     * hold maps, lists, scalars, records and beans. A null deletes a default.
     *
     * @throws IllegalArgumentException if the data holds a cycle
     */
    public Builder values(Map<String, ?> values) {
      files.add(new ValuesFile(List.of(JavaValues.asValuesFile(requireNonNull(values, "values")))));
      return this;
    }

    /**
     * Reads a values file now and adds it, as {@code -f} does.
     *
     * @throws IOException if reading fails
     * @throws ChartException if it is not a YAML map
     */
    public Builder values(Path file) throws IOException {
      return yaml(ValuesFile.decode(Files.readAllBytes(file)), file.toString());
    }

    /**
     * Adds the text of a values file.
     *
     * @throws ChartException if it is not a YAML map
     */
    public Builder valuesYaml(String text) {
      return yaml(requireNonNull(text, "text"), "values");
    }

    /** Adds what {@code --set} takes, such as {@code image.tag=v2,ports={80,443}}. */
    public Builder set(String assignments) {
      return flag(Form.TYPED, assignments);
    }

    /** Adds what {@code --set-string} takes, in which every value is text. */
    public Builder setString(String assignments) {
      return flag(Form.STRING, assignments);
    }

    /** Adds what {@code --set-json} takes, such as {@code limits={"cpu":2}}. */
    public Builder setJson(String assignments) {
      return flag(Form.JSON, assignments);
    }

    /** Adds what {@code --set-literal} takes: one name, and text that is kept as it is. */
    public Builder setLiteral(String assignment) {
      return flag(Form.LITERAL, assignment);
    }

    /**
     * Adds what {@code --set-file} takes, such as {@code script=init.sh}, and reads the files now.
     *
     * @throws IOException if reading fails
     * @throws ChartException if the assignments are malformed
     */
    public Builder setFile(String assignments) throws IOException {
      try {
        flags.add(SetFlag.ofFiles(requireNonNull(assignments, "assignments")));
      } catch (ChartFault fault) {
        throw new ChartException(fault);
      }
      return this;
    }

    /**
     * Sets the version of Kubernetes, such as {@code v1.30.2-eks-1}. The default is Helm's.
     *
     * @throws IllegalArgumentException if it is malformed
     */
    public Builder kubeVersion(String version) {
      kube = KubeVersion.parse(version);
      return this;
    }

    /** Adds to {@code .Capabilities.APIVersions}, for instance {@code monitoring.coreos.com/v1}. */
    public Builder apiVersions(String... versions) {
      apiVersions.addAll(List.of(versions));
      return this;
    }

    /** Sets whether {@code .Release.IsUpgrade} is true, in place of {@code IsInstall}. */
    public Builder upgrade(boolean upgrade) {
      this.upgrade = upgrade;
      return this;
    }

    /** Sets whether the files under {@code crds/} come first in the output. */
    public Builder includeCrds(boolean include) {
      includeCrds = include;
      return this;
    }

    /** Sets whether all hooks are left out, as with {@code --no-hooks}. */
    public Builder skipHooks(boolean skip) {
      skipHooks = skip;
      return this;
    }

    /** Sets whether the hooks that are tests are left out. */
    public Builder skipTests(boolean skip) {
      skipTests = skip;
      return this;
    }

    /** Sets whether values.schema.json is passed over. */
    public Builder skipSchemaValidation(boolean skip) {
      skipSchemaValidation = skip;
      return this;
    }

    /**
     * Keeps only the output of the files that match these patterns, such as {@code
     * templates/*.yaml}. A pattern that finds no output fails the render.
     *
     * @throws IllegalArgumentException if a pattern is malformed
     */
    public Builder showOnly(String... patterns) {
      List.of(patterns).forEach(Glob::basic);
      showOnly.addAll(List.of(patterns));
      return this;
    }

    /** Sets which Helm to follow where the two differ. */
    public Builder helmVersion(HelmVersion version) {
      helmVersion = requireNonNull(version, "version");
      return this;
    }

    /** Sets whether templates may use {@code ?.} and {@code ??}, which Helm itself refuses. */
    public Builder safeNavigation(boolean enabled) {
      safeNavigation = enabled;
      return this;
    }

    /**
     * Sets the bounds on one whole render. By default it may take a minute and 5 million steps,
     * nest 100,000 deep, make values of 16 Mi and write 64 Mi characters.
     */
    public Builder limits(Limits limits) {
      this.limits = requireNonNull(limits, "limits");
      return this;
    }

    /** Sets the time and the zone for {@code now} and for certificates. */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /**
     * Makes every render give the same passwords, keys and UUIDs. Anyone can then predict them, so
     * this is only for tests.
     */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /**
     * Sets what answers {@code lookup}, on the thread that renders. Without it nothing is found.
     */
    public Builder lookup(ResourceLookup lookup) {
      this.lookup = requireNonNull(lookup, "lookup");
      return this;
    }

    /** Returns the options. */
    public ReleaseOptions build() {
      return new ReleaseOptions(new Builder(this));
    }

    private Builder yaml(String text, String source) {
      try {
        files.add(ValuesFile.parse(text, source, ChartFault.Kind.VALUES, size -> {}));
      } catch (ChartFault fault) {
        throw new ChartException(fault);
      }
      return this;
    }

    private Builder flag(Form form, String text) {
      flags.add(SetFlag.of(form, requireNonNull(text, "assignments")));
      return this;
    }
  }
}
