package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.tabular.AlignedLoop;
import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;

/**
 * Tables inside templates: the functions {@code tabwriter} and {@code tableAs}, and the action
 * {@code {{tabular PIPELINE}} BODY {{else}} OTHERWISE {{end}}}. The action loops as {@code range}
 * does, prints a line for each turn, and aligns the cells between the lines' tabs.
 *
 * <p>Quoted options before the pipeline give it a header, or any setting of {@code tabwriter}:
 * {@code {{tabular "header=ID\tNAME" "padding=3" .Items}}}. A template with an unknown option does
 * not parse.
 */
public final class Tabular implements Extension {
  private static final Tabular DEFAULT = new Tabular(PackOptions.defaults());

  private final PackOptions options;

  private Tabular(PackOptions options) {
    this.options = options;
  }

  /** Returns the pack for a destination of any width. */
  public static Tabular create() {
    return DEFAULT;
  }

  /** Returns the pack with these options. It reads the width and {@code raw}. */
  public static Tabular create(PackOptions options) {
    return new Tabular(requireNonNull(options, "options"));
  }

  /** Returns the functions, without the action. */
  public FunctionSet functions() {
    return Holder.TABULAR.functions(options);
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.with(functions()).loop("tabular", AlignedLoop.ACTION);
  }
}
