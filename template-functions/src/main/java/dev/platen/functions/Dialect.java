package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.helm.NoValue;
import dev.platen.functions.internal.semver.Version;
import dev.platen.functions.internal.tabular.AlignedLoop;
import dev.platen.functions.internal.tabular.TabularHint;
import dev.platen.functions.internal.view.ObjectView;
import dev.platen.layout.internal.names.Spelling;
import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;
import dev.platen.template.MissingKey;
import dev.platen.template.Piping;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A set of functions and settings that makes an engine speak as one tool does. {@code ?.} is no
 * part of any; it is installed beside them.
 *
 * <pre>{@code
 * Engine engine = Engine.builder().with(Dialect.HELM).with(SafeNavigation.create()).build();
 * }</pre>
 *
 * <p>Later releases may add dialects.
 */
public enum Dialect implements Extension {
  /** Go's built-in functions alone. */
  GO,
  /** The built-in functions and {@link Sprig}. */
  SPRIG,
  /**
   * {@link Sprig} without {@code env} and {@code expandenv}, and {@link Helm}. An absent key is
   * nil, and the text {@code <no value>} is removed from the output.
   */
  HELM,
  /** The built-in functions and {@link Gh}. */
  GH,
  /** The built-in functions and {@link Tfortools}. */
  TFORTOOLS,
  /**
   * The built-in functions, {@link Docker}, {@code pipe}, and {@code table} as the block action.
   */
  DOCKER,
  /**
   * Every pack, {@link Tabular}, {@code pipe}, {@code eval}, {@code gzip}, and formatters such as
   * {@code humanBytes}. On a clash Go's built-in wins, then sprig, Helm, tfortools, gh and Docker;
   * {@code pluck} takes dicts or one list. Numbers compare by value across types.
   */
  PLATEN;

  /**
   * Returns the dialect of this name, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message suggests the nearest
   */
  public static Dialect named(String name) {
    for (Dialect dialect : values()) {
      if (dialect.name().equalsIgnoreCase(name)) {
        return dialect;
      }
    }
    List<String> names = Arrays.stream(values()).map(Dialect::toString).toList();
    throw new IllegalArgumentException(
        "no dialect \""
            + requireNonNull(name, "name")
            + "\""
            + Spelling.hint(name, names, "dialects"));
  }

  /** Returns this dialect with options other than the defaults, to give to an engine's builder. */
  public Extension withOptions(PackOptions options) {
    return new Configured(this, requireNonNull(options, "options"));
  }

  /** Returns the functions that it adds to Go's, with the default options. */
  public FunctionSet functions() {
    return functions(PackOptions.defaults());
  }

  /**
   * Tells whether the original tool loads every number in its data as a float. Templates written
   * for it expect that: a million prints as {@code 1e+06}.
   */
  public boolean loadsNumbersAsFloats() {
    return this == HELM || this == GH;
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.with(withOptions(PackOptions.defaults()));
  }

  /** Returns the name in lower case, as a flag takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private FunctionSet functions(PackOptions options) {
    return switch (this) {
      case GO -> FunctionSet.empty();
      case SPRIG -> Sprig.create(options).functions();
      case HELM ->
          FunctionSets.firstWins(
              Helm.create(options).functions(),
              revisedByHelm(options),
              Sprig.create(options).functions().without("env", "expandenv"));
      case GH -> Gh.create(options).functions();
      case TFORTOOLS -> Tfortools.create(options).functions();
      case DOCKER -> Docker.create().functions();
      case PLATEN ->
          FunctionSets.firstWins(
              Holder.EXTRAS.functions(options),
              Sprig.create(options).functions().without("slice"),
              Helm.create(options).functions(),
              Tfortools.create(options).functions(),
              Gh.create(options).functions(),
              Docker.create().functions(),
              Tabular.create(options).functions(),
              Piping.functions(),
              Holder.HUMAN.functions(options).overridable(),
              Holder.KUBECTL.functions(options).overridable());
    };
  }

  private static FunctionSet revisedByHelm(PackOptions options) {
    FunctionSet revised = Holder.HELM_REVISED.functions(options);
    return options.hostResolver == null ? revised : revised.without("getHostByName");
  }

  /** Not a record, whose generated {@code hashCode} is slow to start. */
  private static final class Configured implements Extension {
    private final Dialect dialect;
    private final PackOptions options;

    Configured(Dialect dialect, PackOptions options) {
      this.dialect = dialect;
      this.options = options;
    }

    @Override
    public void extend(Engine.Builder engine) {
      engine.with(dialect.functions(options)).view(ObjectView.OF_TEMPLATES);
      if (dialect == SPRIG || dialect == HELM || dialect == PLATEN) {
        engine.allowMethods(Version.class);
      }
      if (dialect == HELM) {
        engine.missingKey(MissingKey.ZERO).filterOutput(NoValue.REMOVER);
      } else if (dialect == DOCKER) {
        engine.with(Piping.block()).loop("table", AlignedLoop.ACTION);
      } else if (dialect == PLATEN) {
        engine
            .with(Piping.block())
            .loop("tabular", AlignedLoop.ACTION)
            .hint(TabularHint.HINT)
            .compareNumbersByValue(true);
      }
    }
  }
}
