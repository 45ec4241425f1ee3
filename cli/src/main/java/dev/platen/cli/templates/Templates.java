package dev.platen.cli.templates;

import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.functions.Dialect;
import dev.platen.functions.PackOptions;
import dev.platen.render.Terminal;
import dev.platen.safenav.SafeNavigation;
import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.Limits;
import dev.platen.template.MissingKey;
import dev.platen.template.Template;
import dev.platen.template.TemplateSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The engine that the options describe, built when it is first needed, and what it compiles. */
public final class Templates implements Supplier<Engine> {
  /** The library's bound on one value, and how many times its input a value may be beyond that. */
  private static final int USUAL_VALUE_SIZE = 16 << 20;

  private static final int GROWTH = 16;

  private final Arguments arguments;
  private final Terminal terminal;
  private int valueSize = USUAL_VALUE_SIZE;
  private @Nullable Engine engine;
  private @Nullable List<TemplateSource> sources;
  private @Nullable Template main;

  public Templates(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  @Override
  public Engine get() {
    if (engine == null) {
      engine = builder().build();
    }
    return engine;
  }

  /** Lets functions such as {@code toJson} build values that grow with a large input. */
  public void allowFor(long inputBytes) {
    int size = (int) Math.min(inputBytes * GROWTH, Integer.MAX_VALUE / 2);
    if (size > valueSize) {
      valueSize = size;
      engine = null;
      main = null;
    }
  }

  /**
   * Returns the template of {@code -t}, or else of the first file, with the others' definitions.
   */
  public Template main() {
    if (sources == null) {
      sources = readSources();
    }
    if (main == null) {
      main = get().parse(sources);
    }
    return main;
  }

  private List<TemplateSource> readSources() {
    List<TemplateSource> sources = new ArrayList<>();
    String text = arguments.get(Option.TEMPLATE);
    if (text != null) {
      sources.add(TemplateSource.of("main", text));
    }
    Set<String> names = new HashSet<>();
    for (String file : arguments.all(Option.TEMPLATE_FILE)) {
      try {
        TemplateSource source = TemplateSource.file(Path.of(file));
        // Files of one name in two folders must not replace each other.
        sources.add(names.add(source.name()) ? source : TemplateSource.of(file, source.text()));
      } catch (IOException e) {
        throw Failure.of(file, e);
      }
    }
    return sources;
  }

  public Template expression(String source) {
    return get().parseExpression(source);
  }

  /** Parses an expression that has further functions. */
  public Template expression(String source, Extension functions) {
    return builder().with(functions).build().parseExpression(source);
  }

  /** Returns a scalar's text as a template prints it. */
  public String text(@Nullable Object value) {
    if (value == null) {
      if (arguments.has(Option.STRICT_OUTPUT)) {
        throw new Failure(Failure.RUN, "the result is nil or no value");
      }
      return arguments.get(Option.NO_VALUE, "");
    }
    if (value instanceof Boolean) {
      return value.toString();
    }
    return String.valueOf(get().eval("print .", value));
  }

  private Engine.Builder builder() {
    PackOptions.Builder packs =
        PackOptions.builder().terminal(terminal).raw(arguments.has(Option.RAW));
    if (arguments.has(Option.ALLOW_ENV)) {
      packs.allowEnv();
    }
    Engine.Builder builder =
        Engine.builder()
            .with(Dialect.named(arguments.get(Option.DIALECT, "platen")).withOptions(packs.build()))
            .with(navigation())
            .limits(Limits.defaults().withValueSize(valueSize))
            .delimiters(
                arguments.get(Option.LEFT_DELIM, ""), arguments.get(Option.RIGHT_DELIM, ""));
    String missingKey = arguments.get(Option.MISSINGKEY);
    if (missingKey != null) {
      builder.missingKey(
          MissingKey.valueOf(missingKey.replace("invalid", "default").toUpperCase(Locale.ROOT)));
    }
    String noValue = arguments.get(Option.NO_VALUE);
    return noValue == null ? builder : builder.noValue(noValue);
  }

  private Extension navigation() {
    SafeNavigation navigation = SafeNavigation.create();
    if (arguments.has(Option.SAFE_CHAINS)) {
      navigation = navigation.withSafeChains();
    }
    return arguments.has(Option.STRICT_OUTPUT) ? navigation.withStrictOutput() : navigation;
  }
}
