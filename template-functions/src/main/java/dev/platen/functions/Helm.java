package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;
import dev.platen.template.Piping;

/**
 * What Helm adds to sprig: {@code include}, {@code tpl}, {@code required}, {@code lookup}, and the
 * YAML, JSON and TOML functions. To render a chart take {@link Dialect#HELM}, which has sprig and
 * Helm's settings too.
 */
public final class Helm implements Extension {
  private static final Helm DEFAULT = new Helm(PackOptions.defaults());

  private final PackOptions options;

  private Helm(PackOptions options) {
    this.options = options;
  }

  /** Returns the pack, in which {@code lookup} finds nothing. */
  public static Helm create() {
    return DEFAULT;
  }

  /** Returns the pack with these options, of which it reads the lookup. */
  public static Helm create(PackOptions options) {
    return new Helm(requireNonNull(options, "options"));
  }

  /** Returns all the functions. {@link FunctionSet#only} takes some of them by name. */
  public FunctionSet functions() {
    return Piping.functions()
        .only("include")
        .plus(Holder.CHART.functions(options))
        .plus(Holder.YAML.functions(options))
        .plus(
            Sprig.create().functions(Sprig.Group.JSON).only("toJson", "mustToJson", "mustFromJson"))
        .plus(Holder.HELM_JSON.functions(options))
        .plus(Holder.TOML.functions(options));
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.with(functions());
  }
}
