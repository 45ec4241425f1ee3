package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.sprig.SprigSettings;
import dev.platen.layout.ColorDepth;
import dev.platen.render.Terminal;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What the function packs may know of the world outside a template: the clock, the environment, the
 * terminal and so on. It is immutable. Every pack and dialect takes the same options, and reads
 * those that it needs.
 *
 * <pre>{@code
 * PackOptions options = PackOptions.builder().allowEnv().terminal(Terminal.detect()).build();
 * Engine engine = Engine.builder().with(Dialect.PLATEN.withOptions(options)).build();
 * }</pre>
 */
public final class PackOptions {
  private static final PackOptions DEFAULTS = builder().build();

  // Null stands for the system's clock and SecureRandom, which are slow to start.
  final @Nullable Clock clock;
  final @Nullable RandomGenerator random;
  final @Nullable Map<String, String> environment;
  final @Nullable Function<String, List<String>> hostResolver;
  final @Nullable ResourceLookup lookup;
  final boolean color;
  final int width;
  final boolean raw;

  private PackOptions(Builder builder) {
    clock = builder.clock;
    random = builder.random;
    environment = builder.environment;
    hostResolver = builder.hostResolver;
    lookup = builder.lookup;
    color = builder.color;
    width = builder.width;
    raw = builder.raw;
  }

  /**
   * Returns the defaults: the system's clock, secure randomness, no environment, network or
   * cluster, and a destination without colour or width.
   */
  public static PackOptions defaults() {
    return DEFAULTS;
  }

  /** Starts from the {@linkplain #defaults() defaults}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.clock = clock;
    builder.random = random;
    builder.environment = environment;
    builder.hostResolver = hostResolver;
    builder.lookup = lookup;
    builder.color = color;
    builder.width = width;
    builder.raw = raw;
    return builder;
  }

  SprigSettings sprigSettings() {
    return new SprigSettings(clock, random, environment, hostResolver);
  }

  /** Collects the options. What it is given must serve many threads if the engine does. */
  public static final class Builder {
    private @Nullable Clock clock;
    private @Nullable RandomGenerator random;
    private @Nullable Map<String, String> environment;
    private @Nullable Function<String, List<String>> hostResolver;
    private @Nullable ResourceLookup lookup;
    private boolean color;
    private int width;
    private boolean raw;

    private Builder() {}

    /** Sets the time for {@code now}, {@code ago} and {@code timeago}, and the local zone. */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /** Sets the source of sprig's random values. Keys and salts are only as secret as it is. */
    public Builder random(RandomGenerator random) {
      this.random = requireNonNull(random, "random");
      return this;
    }

    /** Lets {@code env} and {@code expandenv} read the process's environment. */
    public Builder allowEnv() {
      return allowEnv(System.getenv());
    }

    /** Lets {@code env} and {@code expandenv} read these variables, and no others. */
    public Builder allowEnv(Map<String, String> variables) {
      environment = Map.copyOf(requireNonNull(variables, "variables"));
      return this;
    }

    /** Enables {@code getHostByName}. The resolver gives a name's addresses, as text. */
    public Builder hostResolver(Function<String, List<String>> resolver) {
      hostResolver = requireNonNull(resolver, "resolver");
      return this;
    }

    /** Sets what answers Helm's {@code lookup}. Without it, nothing is ever found. */
    public Builder lookup(ResourceLookup lookup) {
      this.lookup = requireNonNull(lookup, "lookup");
      return this;
    }

    /** Sets whether gh's {@code autocolor} colours its text. */
    public Builder color(boolean color) {
      this.color = color;
      return this;
    }

    /**
     * Sets the width that gh's {@code tablerow} and {@code tableAs} fit their tables to.
     *
     * @throws IllegalArgumentException if it is less than 1
     */
    public Builder width(int width) {
      if (width < 1) {
        throw new IllegalArgumentException("the width must be at least 1, not " + width);
      }
      this.width = width;
      return this;
    }

    /** Takes {@link #color} and {@link #width} from the place where the output goes. */
    public Builder terminal(Terminal terminal) {
      color = requireNonNull(terminal, "terminal").colorDepth() != ColorDepth.NONE;
      width = terminal.width().orElse(0);
      return this;
    }

    /**
     * Sets whether the data is trusted, so that tables and {@code tocsv} write it without their
     * guards against control characters, markup and spreadsheet formulas.
     */
    public Builder raw(boolean raw) {
      this.raw = raw;
      return this;
    }

    /** Returns the options. */
    public PackOptions build() {
      return new PackOptions(this);
    }
  }
}
