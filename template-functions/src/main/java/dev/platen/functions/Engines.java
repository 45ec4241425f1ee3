package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.view.ObjectView;
import dev.platen.layout.ColorDepth;
import dev.platen.render.Terminal;
import dev.platen.safenav.SafeNavigation;
import dev.platen.template.Engine;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the engine for a format's template and its destination. */
final class Engines implements Function<Terminal, Engine> {
  private final @Nullable Supplier<Engine> custom;
  private volatile @Nullable Engine usual;

  private Engines(@Nullable Supplier<Engine> custom) {
    this.custom = custom;
  }

  static Function<Terminal, Engine> of(@Nullable Supplier<Engine> custom) {
    return new Engines(custom);
  }

  @Override
  public Engine apply(Terminal terminal) {
    if (custom == null
        && (terminal.colorDepth() != ColorDepth.NONE || terminal.width().isPresent())) {
      return standard(terminal);
    }
    Engine engine = usual;
    if (engine == null) {
      engine = custom == null ? standard(terminal) : requireNonNull(custom.get(), "engine");
      usual = engine;
    }
    return engine;
  }

  private static Engine standard(Terminal terminal) {
    PackOptions options = PackOptions.builder().terminal(terminal).build();
    return Engine.builder()
        .with(Dialect.PLATEN.withOptions(options))
        .with(SafeNavigation.create())
        .view(ObjectView.OF_SPECS)
        .build();
  }
}
