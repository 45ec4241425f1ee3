package dev.platen.template;

import dev.platen.template.internal.builtin.DataModel;
import dev.platen.template.internal.compile.Runner;
import dev.platen.template.internal.compile.SourceCompiler;
import dev.platen.template.internal.parse.Syntax;
import dev.platen.template.internal.run.MissingRules;
import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Reference;
import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.value.Members;
import dev.platen.template.spi.Accessor;
import dev.platen.template.spi.BlockAction;
import dev.platen.template.spi.DataView;
import dev.platen.template.spi.FieldSource;
import dev.platen.template.spi.Hint;
import dev.platen.template.spi.InfixOperator;
import dev.platen.template.spi.LinkOperator;
import dev.platen.template.spi.LoopAction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The functions, syntax and settings that templates are compiled with. It is immutable, and serves
 * many threads. Each {@code parse} method throws {@link TemplateException} for bad source.
 *
 * <pre>{@code
 * Engine engine = Engine.builder().with(extension).missingKey(MissingKey.ERROR).build();
 * engine.parse("svc.yaml", source).render(values, out);
 * }</pre>
 */
public final class Engine {
  static final Engine PLAIN = builder().build();

  private final FunctionSet functions;
  private final List<Hint> hints;
  private final SourceCompiler compiler;
  private final Runner runner;

  private Engine(Builder builder) {
    functions = FunctionSet.combine(builder.functions);
    hints = List.copyOf(builder.hints);
    var syntax =
        new Syntax(
            builder.left,
            builder.right,
            builder.links,
            builder.infixes,
            builder.blocks,
            builder.loops);
    for (String keyword : syntax.keywords()) {
      if (functions.names().contains(keyword)) {
        throw new IllegalArgumentException(
            "\"" + keyword + "\" is both a block action and a function");
      }
    }
    var members =
        new Members(
            builder.accessors,
            builder.properties,
            builder.allowed,
            builder.view,
            builder.staticMode);
    var missing =
        new MissingRules(
            MissingRules.Mode.valueOf(builder.missingKey.name()),
            builder.onMissingKey,
            builder.noValue);
    var data =
        new DataModel(members, builder.limits.bounds(), builder.numbersByValue, builder.exactTypes);
    compiler = new SourceCompiler(syntax, functions.table(), data, missing);
    runner = new Runner(compiler, builder.filters);
  }

  /** Starts from Go's language, built-in functions and defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Compiles a template named {@code main}.
   *
   * @throws TemplateException if the source does not parse
   */
  public Template parse(String source) {
    return parse("main", source);
  }

  /**
   * Compiles a template.
   *
   * @throws TemplateException if the source does not parse
   */
  public Template parse(String name, String source) {
    return parse(List.of(TemplateSource.of(name, source)));
  }

  /**
   * Compiles a set of templates that can call each other, and returns the first. A later definition
   * replaces an earlier source's one of the same name, unless it is only white space and comments.
   *
   * @throws TemplateException if a source does not parse
   * @throws IllegalArgumentException if there is no source
   */
  public Template parse(List<TemplateSource> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a set of templates needs at least one source");
    }
    try {
      var set = new HashMap<String, Program>();
      for (TemplateSource source : sources) {
        compiler.compileInto(set, source.source());
      }
      return new Template(
          this, Map.copyOf(set), Objects.requireNonNull(set.get(sources.get(0).name())));
    } catch (Fault fault) {
      throw failed(TemplateException.Phase.PARSE, fault);
    }
  }

  /**
   * Compiles a pipeline written without delimiters, for {@link Template#resolve} to evaluate.
   *
   * @throws TemplateException if it does not parse
   */
  public Template parseExpression(String expression) {
    try {
      Program program = compiler.compileExpression(new Source("expression", expression));
      return new Template(this, Map.of(program.name(), program), program);
    } catch (Fault fault) {
      throw failed(TemplateException.Phase.PARSE, fault);
    }
  }

  /**
   * Compiles and evaluates an expression, such as {@code add (len .) 1}.
   *
   * @throws TemplateException if it does not parse, or fails
   */
  public @Nullable Object eval(String expression, @Nullable Object data) {
    return parseExpression(expression).resolve(data);
  }

  /** Returns every function that templates can call, with its help. */
  public FunctionSet functions() {
    return functions;
  }

  /** Returns data as this engine's templates see it. */
  public Values values() {
    return compiler.data();
  }

  Runner runner() {
    return runner;
  }

  TemplateException failed(TemplateException.Phase phase, Fault fault) {
    return new TemplateException(phase, fault, hints);
  }

  /**
   * Collects an engine's parts. Of two settings the later wins. Two definitions of one function,
   * symbol or keyword are an {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final Set<Extension> installed = new HashSet<>();
    private final List<FunctionSet> functions = new ArrayList<>(List.of(FunctionSet.BUILT_IN));
    private final Map<String, LinkOperator> links = new HashMap<>();
    private final Map<String, InfixOperator> infixes = new HashMap<>();
    private final Map<String, BlockAction> blocks = new HashMap<>();
    private final Map<String, LoopAction> loops = new HashMap<>();
    private final List<Members.Dynamic<?>> accessors = new ArrayList<>();
    private final List<Members.Fixed<?>> properties = new ArrayList<>();
    private final List<Class<?>> allowed = new ArrayList<>();
    private final List<UnaryOperator<String>> filters = new ArrayList<>();
    private final List<Hint> hints = new ArrayList<>();
    private String left = "{{";
    private String right = "}}";
    private MissingKey missingKey = MissingKey.DEFAULT;
    private @Nullable Function<Reference, @Nullable Object> onMissingKey;
    private @Nullable Function<Reference, String> noValue;
    private Limits limits = Limits.defaults();
    private @Nullable DataView view;
    private boolean staticMode;
    private boolean numbersByValue;
    private boolean exactTypes;

    private Builder() {}

    /** Installs an extension, such as a {@link FunctionSet}. Installing it again does nothing. */
    public Builder with(Extension extension) {
      Objects.requireNonNull(extension, "extension");
      if (installed.add(extension)) {
        extension.extend(this);
      }
      return this;
    }

    /** Sets the delimiters of actions. An empty one stands for its default. */
    public Builder delimiters(String left, String right) {
      this.left = left.isEmpty() ? "{{" : left;
      this.right = right.isEmpty() ? "}}" : right;
      return this;
    }

    /** Sets what reading an absent key does. */
    public Builder missingKey(MissingKey mode) {
      missingKey = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /**
     * Sets a handler that supplies the value of a chain in which a key is absent. Where it returns
     * null, {@link #missingKey} applies. It is not asked where an operator allows for the absence.
     */
    public Builder onMissingKey(Function<FieldReference, @Nullable Object> handler) {
      Objects.requireNonNull(handler, "handler");
      onMissingKey = reference -> handler.apply(new FieldReference(reference));
      return this;
    }

    /** Sets the text that an action prints for nil or no value, in place of {@code <no value>}. */
    public Builder noValue(String text) {
      Objects.requireNonNull(text, "text");
      noValue = reference -> text;
      return this;
    }

    /**
     * Sets what an action prints for nil or no value, given the chain up to the link that was nil.
     * The function can throw to fail the run there.
     */
    public Builder noValue(Function<FieldReference, String> text) {
      Objects.requireNonNull(text, "text");
      noValue = reference -> text.apply(new FieldReference(reference));
      return this;
    }

    /** Sets the bounds on what templates use. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /**
     * Sets whether templates are kept from calling methods, getters and lambdas. They then read
     * only map keys, record components (through their accessors), public fields, {@link
     * FieldSource}s and what is registered here.
     */
    public Builder staticMode(boolean enabled) {
      staticMode = enabled;
      return this;
    }

    /**
     * Sets whether {@code eq}, {@code lt} and their kin compare an int with a float, and order
     * times. If so, an {@code int64} is also just an int.
     */
    public Builder compareNumbersByValue(boolean enabled) {
      numbersByValue = enabled;
      return this;
    }

    /**
     * Sets whether functions refuse the arguments that they refuse in Go. If so, an integer
     * parameter takes no {@code int64}, and no float but a literal such as {@code 2.0}. A {@code
     * List} parameter does not take nil; a {@code Collection} one, like a slice in Go, takes the
     * word {@code nil} but no null from the data. A map parameter takes no map that has a
     * {@linkplain FieldSource#zero zero value}. By default all of these are taken.
     */
    public Builder exactTypes(boolean enabled) {
      exactTypes = enabled;
      return this;
    }

    /**
     * Registers a property of a type and its subtypes. A type with registered properties has just
     * those, and is never looked at by reflection.
     */
    public <T> Builder property(
        Class<T> type, String name, Function<? super T, ? extends @Nullable Object> getter) {
      properties.add(new Members.Fixed<>(type, name, getter));
      return this;
    }

    /**
     * Registers how to resolve any field name on a type and its subtypes, in place of reflection.
     */
    public <T> Builder accessor(Class<T> type, Accessor<? super T> accessor) {
      accessors.add(new Members.Dynamic<>(type, accessor));
      return this;
    }

    /**
     * Lets templates in {@linkplain #staticMode static mode} use a type as they could outside it:
     * its getters, its public methods with their arguments, and its {@code toString}. A value of a
     * subtype has just the members of this type. A date, a time or a duration gets Go's methods;
     * the other methods of the JDK stay out of reach.
     */
    public Builder allowMethods(Class<?> type) {
      allowed.add(Objects.requireNonNull(type, "type"));
      return this;
    }

    /** Sets how classes are seen that have no registered accessor or property. */
    public Builder view(DataView view) {
      this.view = Objects.requireNonNull(view, "view");
      return this;
    }

    /**
     * Adds a way to link a chain. The symbol {@code "."} gives the plain dot a new meaning.
     *
     * @throws IllegalArgumentException if the symbol is not allowed, or already has a meaning
     */
    public Builder link(String symbol, LinkOperator operator) {
      Objects.requireNonNull(operator, "operator");
      define(links, infixes, symbol.equals(".") ? symbol : Syntax.checkSymbol(symbol), operator);
      return this;
    }

    /**
     * Adds an operator between two operands. Its symbol must not start as a token of Go's does.
     *
     * @throws IllegalArgumentException if the symbol is not allowed, or already has a meaning
     */
    public Builder infix(String symbol, InfixOperator operator) {
      Objects.requireNonNull(operator, "operator");
      define(infixes, links, Syntax.checkSymbol(symbol), operator);
      return this;
    }

    /**
     * Adds an action with a body.
     *
     * @throws IllegalArgumentException if the keyword is not allowed, or already has a meaning
     */
    public Builder block(String keyword, BlockAction action) {
      Objects.requireNonNull(action, "action");
      define(blocks, loops, Syntax.checkName(keyword), action);
      return this;
    }

    /**
     * Adds an action that ranges.
     *
     * @throws IllegalArgumentException if the keyword is not allowed, or already has a meaning
     */
    public Builder loop(String keyword, LoopAction action) {
      Objects.requireNonNull(action, "action");
      define(loops, blocks, Syntax.checkName(keyword), action);
      return this;
    }

    /**
     * Passes each run's whole output through a filter, so nothing is written until the run ends.
     */
    public Builder filterOutput(UnaryOperator<String> filter) {
      filters.add(Objects.requireNonNull(filter, "filter"));
      return this;
    }

    /** Adds advice to error messages. */
    public Builder hint(Hint hint) {
      hints.add(Objects.requireNonNull(hint, "hint"));
      return this;
    }

    /**
     * Builds the engine.
     *
     * @throws IllegalArgumentException if two functions have one name and neither is overriding
     */
    public Engine build() {
      return new Engine(this);
    }

    void add(FunctionSet set) {
      functions.add(set);
    }

    private static <T> void define(
        Map<String, T> home, Map<String, ?> rivals, String name, T meaning) {
      T earlier = home.get(name);
      if (rivals.containsKey(name) || (earlier != null && !earlier.equals(meaning))) {
        throw new IllegalArgumentException("\"" + name + "\" is given two meanings");
      }
      home.put(name, meaning);
    }
  }
}
