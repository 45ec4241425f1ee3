package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;

/** The functions of tfortools, which filter, sort and print lists of records, beans or maps. */
public final class Tfortools implements Extension {
  private static final Tfortools DEFAULT = new Tfortools(PackOptions.defaults());

  private final PackOptions options;

  private Tfortools(PackOptions options) {
    this.options = options;
  }

  /** Returns the pack, with its guards against control characters and spreadsheet formulas. */
  public static Tfortools create() {
    return DEFAULT;
  }

  /** Returns the pack with these options. It reads only {@code raw}. */
  public static Tfortools create(PackOptions options) {
    return new Tfortools(requireNonNull(options, "options"));
  }

  /** Returns all the functions. {@link FunctionSet#only} takes some of them by name. */
  public FunctionSet functions() {
    return Holder.FILTERS
        .functions(options)
        .plus(Holder.ROWS.functions(options))
        .plus(Holder.TABLES.functions(options))
        .plus(Holder.EXPORTS.functions(options));
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.with(functions());
  }
}
