package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;

/**
 * The GitHub CLI's template helpers: colours, links, tables that fit a width, and times. Like gh,
 * it also has sprig's {@code contains}, {@code hasPrefix}, {@code hasSuffix} and {@code
 * regexMatch}. A function of your own with one of these four names replaces it.
 */
public final class Gh implements Extension {
  private static final Gh DEFAULT = new Gh(PackOptions.defaults());

  private final PackOptions options;

  private Gh(PackOptions options) {
    this.options = options;
  }

  /** Returns the pack for a destination without colour or width. */
  public static Gh create() {
    return DEFAULT;
  }

  /** Returns the pack with these options. It reads the colour, the width and the clock. */
  public static Gh create(PackOptions options) {
    return new Gh(requireNonNull(options, "options"));
  }

  /** Returns all the functions. {@link FunctionSet#only} takes some of them by name. */
  public FunctionSet functions() {
    FunctionSet fromSprig =
        Sprig.create()
            .functions(Sprig.Group.STRINGS, Sprig.Group.REGEX)
            .only("contains", "hasPrefix", "hasSuffix", "regexMatch");
    return Holder.GH.functions(options).plus(fromSprig.overridable());
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.with(functions());
  }
}
