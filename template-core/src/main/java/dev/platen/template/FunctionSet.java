package dev.platen.template;

import dev.platen.template.internal.builtin.Builtin;
import dev.platen.template.internal.function.Callee;
import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.function.Parameter;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.parse.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Named template functions with their help: an immutable value, and an {@link Extension}. {@link
 * TemplateFunction} says how arguments are converted, for lambdas too.
 *
 * <pre>{@code
 * Engine.builder().with(FunctionSet.of("shout", "Adds a bang.", String.class, text -> text + "!"))
 * }</pre>
 */
public final class FunctionSet implements Extension {
  static final FunctionSet BUILT_IN = new FunctionSet(Builtin.table());

  private final FunctionTable table;

  private FunctionSet(FunctionTable table) {
    this.table = table;
  }

  /** Returns the set without functions. */
  public static FunctionSet empty() {
    return new FunctionSet(FunctionTable.combine(List.of()));
  }

  /**
   * Returns one function without parameters.
   *
   * @throws IllegalArgumentException if a template could not call a function of this name
   */
  public static FunctionSet of(
      String name, String help, Supplier<? extends @Nullable Object> body) {
    Objects.requireNonNull(body, "body");
    return single(name, help, List.of(), (run, arguments) -> body.get());
  }

  /**
   * Returns one function with one parameter.
   *
   * @throws IllegalArgumentException if a template could not call a function of this name
   */
  public static <A> FunctionSet of(
      String name, String help, Class<A> first, Function<A, ? extends @Nullable Object> body) {
    Objects.requireNonNull(body, "body");
    return single(name, help, List.of(first), (run, arguments) -> body.apply(at(arguments, 0)));
  }

  /**
   * Returns one function with two parameters.
   *
   * @throws IllegalArgumentException if a template could not call a function of this name
   */
  public static <A, B> FunctionSet of(
      String name,
      String help,
      Class<A> first,
      Class<B> second,
      BiFunction<A, B, ? extends @Nullable Object> body) {
    Objects.requireNonNull(body, "body");
    return single(
        name,
        help,
        List.of(first, second),
        (run, arguments) -> body.apply(at(arguments, 0), at(arguments, 1)));
  }

  /**
   * Returns the methods marked {@link TemplateFunction} that an object's class declares or
   * inherits. Given a {@code Class}, it returns that class's static ones. In a named module, the
   * class must be public and exported, or its package open to this module.
   *
   * @throws IllegalArgumentException if no method is marked, or a marked one cannot be a function
   */
  public static FunctionSet from(Object holder) {
    return new FunctionSet(AnnotatedFunctions.of(holder));
  }

  /**
   * Returns functions that are set up when the first of them is used, so that their classes cost
   * nothing until then.
   *
   * @param names the functions to take from the supplied set
   */
  public static FunctionSet lazy(Collection<String> names, Supplier<FunctionSet> supplier) {
    Objects.requireNonNull(supplier, "supplier");
    // Not a lambda, the first of which would slow the start of every engine with a dialect.
    Supplier<FunctionTable> table =
        new Supplier<>() {
          @Override
          public FunctionTable get() {
            return supplier.get().table;
          }
        };
    return new FunctionSet(FunctionTable.lazy(names, table));
  }

  static FunctionSet combine(List<FunctionSet> sets) {
    var tables = new ArrayList<FunctionTable>();
    for (FunctionSet set : sets) {
      tables.add(set.table);
    }
    return new FunctionSet(FunctionTable.combine(tables));
  }

  /**
   * Returns the functions of both sets.
   *
   * @throws IllegalArgumentException if two have one name and neither is {@link #overriding} or
   *     {@link #overridable}
   */
  public FunctionSet plus(FunctionSet other) {
    return combine(List.of(this, other));
  }

  /**
   * Returns just the named functions, each of which must be in this set.
   *
   * @throws IllegalArgumentException if the set has no function of one of the names
   */
  public FunctionSet only(String... names) {
    return new FunctionSet(table.only(List.of(names)));
  }

  /**
   * Returns all but the named functions, each of which must be in this set.
   *
   * @throws IllegalArgumentException if the set has no function of one of the names
   */
  public FunctionSet without(String... names) {
    return new FunctionSet(table.without(List.of(names)));
  }

  /**
   * Returns the same functions, allowed to replace others of their names, built-in ones too. Of two
   * that are both overriding, the later wins.
   */
  public FunctionSet overriding() {
    return new FunctionSet(table.overriding());
  }

  /**
   * Returns the same functions, each of which gives way to any other function of its name,
   * whichever is added first. A library can thus add a function without clashing with one that its
   * users already have. Of two that are both overridable, the earlier wins. {@link #overriding}
   * leaves them overridable.
   */
  public FunctionSet overridable() {
    return new FunctionSet(table.overridable());
  }

  /**
   * Returns a copy in which the named function's help has this example and what it prints.
   *
   * @throws IllegalArgumentException if the set has no function of this name
   */
  public FunctionSet withExample(String name, String template, String result) {
    Objects.requireNonNull(template, "template");
    Objects.requireNonNull(result, "result");
    Callee function = table.require(name);
    var help = new Callee.Help(function.help().description(), template, result);
    return new FunctionSet(
        table.replacing(name, new Callee(function.signature(), help, function.body())));
  }

  /** Returns the functions' names, in the order they were added. */
  public Set<String> names() {
    return table.names();
  }

  /**
   * Returns a function's help.
   *
   * @throws IllegalArgumentException if the set lacks it; the message gives the nearest name
   */
  public FunctionHelp help(String name) {
    return new FunctionHelp(name, table.require(name));
  }

  @Override
  public void extend(Engine.Builder engine) {
    engine.add(this);
  }

  /** Returns the functions' names. */
  @Override
  public String toString() {
    return names().toString();
  }

  FunctionTable table() {
    return table;
  }

  static FunctionSet single(String name, Callee function) {
    return new FunctionSet(FunctionTable.of(Map.of(Syntax.checkName(name), function)));
  }

  private static FunctionSet single(
      String name, String help, List<Class<?>> types, Callee.Body body) {
    Objects.requireNonNull(help, "help");
    var parameters = new ArrayList<Parameter>();
    for (Class<?> type : types) {
      parameters.add(Parameter.of(type));
    }
    return single(
        name,
        new Callee(new Signature(parameters, false, false), new Callee.Help(help, "", ""), body));
  }

  // The signature has already converted each argument to its parameter's type.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  private static <T> T at(@Nullable Object[] arguments, int index) {
    return (T) arguments[index];
  }
}
