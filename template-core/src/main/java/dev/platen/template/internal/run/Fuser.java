package dev.platen.template.internal.run;

import dev.platen.template.internal.value.Loaders;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Joins the nodes of a hot loop's body into one method handle. The JIT compiles that as a whole,
 * with its getters, keys and texts as constants, which it cannot do for nodes that all templates
 * share.
 *
 * <p>An expression's or a statement's handle takes the run and the dot. A continuation takes a
 * value before those. Every parameter and result is an {@code Object}.
 */
public final class Fuser {
  /** The JIT gives up on inlining much more than this. */
  private static final int MOST_NODES = 96;

  private static final MethodHandle TEST =
      abstractMethod(Predicate.class, "test", MethodType.methodType(boolean.class, Object.class));
  private static final MethodHandle APPLY_1 =
      abstractMethod(Function.class, "apply", MethodType.genericMethodType(1));
  private static final MethodHandle APPLY_2 =
      abstractMethod(
          Node.class,
          "apply",
          MethodType.genericMethodType(2).changeParameterType(0, Execution.class));
  private static final MethodHandle APPLY_3 =
      abstractMethod(
          Continuation.class,
          "apply",
          MethodType.genericMethodType(3).changeParameterType(1, Execution.class));

  private static final MethodHandle APPLY_4 =
      abstractMethod(
          AfterRead.class,
          "apply",
          MethodType.genericMethodType(4).changeParameterType(2, Execution.class));

  private int nodes;
  private @Nullable Class<?> passingClass;

  /** What an expression or a statement does. */
  public interface Node {
    @Nullable Object apply(Execution run, @Nullable Object dot);
  }

  /** What is done with a value. */
  public interface Continuation {
    @Nullable Object apply(@Nullable Object value, Execution run, @Nullable Object dot);
  }

  /** What is done with a value that was read from another. */
  public interface AfterRead {
    @Nullable Object apply(
        @Nullable Object found, @Nullable Object receiver, Execution run, @Nullable Object dot);
  }

  /** Tells whether so many more nodes may be fused. The others run as they are. */
  public boolean admits(int count) {
    boolean room = nodes + count <= MOST_NODES;
    nodes += room ? count : 0;
    return room;
  }

  /** Tells whether the code may refer to a class. It can serve one loader below Platen's. */
  public boolean admits(Class<?> type) {
    if (passingClass == null && !Loaders.outlivesPlaten(type)) {
      passingClass = type;
    }
    return passingClass == null
        || Loaders.outlives(type, passingClass)
        || Loaders.outlivesPlaten(type);
  }

  /** Returns a class of the loader below Platen's that the code refers to, if there is one. */
  @Nullable Class<?> passingClass() {
    return passingClass;
  }

  public static MethodHandle node(Node node) {
    return APPLY_2.bindTo(node).asType(MethodType.genericMethodType(2));
  }

  public static MethodHandle continuation(Continuation continuation) {
    return APPLY_3.bindTo(continuation).asType(MethodType.genericMethodType(3));
  }

  public static MethodHandle afterRead(AfterRead continuation) {
    return APPLY_4.bindTo(continuation).asType(MethodType.genericMethodType(4));
  }

  public static MethodHandle function(Function<Object, ? extends @Nullable Object> function) {
    return APPLY_1.bindTo(function);
  }

  /** Returns a node that hands a node's value to a continuation. */
  public static MethodHandle then(MethodHandle node, MethodHandle continuation) {
    return MethodHandles.foldArguments(continuation, node);
  }

  /**
   * Hands the nodes' values to a continuation, as an array. The result is a node, or if piped a
   * continuation whose value ends the array.
   */
  public static MethodHandle withArray(
      List<MethodHandle> nodes, boolean piped, MethodHandle continuation) {
    int lead = piped ? 1 : 0;
    int count = lead + nodes.size();
    MethodHandle gather =
        MethodHandles.identity(Object[].class)
            .asCollector(Object[].class, count)
            .asType(MethodType.genericMethodType(count));
    int[] pipedLast = IntStream.range(0, count).map(i -> (i + lead) % count).toArray();
    MethodHandle call =
        MethodHandles.collectArguments(
            continuation, 0, MethodHandles.permuteArguments(gather, gather.type(), pipedLast));
    for (int i = nodes.size() - 1; i >= 0; i--) {
      call = MethodHandles.foldArguments(call, lead + i, nodes.get(i));
    }
    return call;
  }

  /** Returns a handle that chooses between two by its first argument. */
  public static MethodHandle when(
      Predicate<@Nullable Object> test, MethodHandle yes, MethodHandle no) {
    return MethodHandles.guardWithTest(TEST.bindTo(test), yes, no);
  }

  /** Returns a continuation that chooses between two by the truth of an expression's value. */
  public static MethodHandle whenTrue(Expr expr, MethodHandle yes, MethodHandle no) {
    MethodHandle test = continuation((value, run, dot) -> expr.isTrue(run, value));
    return MethodHandles.guardWithTest(
        test.asType(test.type().changeReturnType(boolean.class)), yes, no);
  }

  /** Returns a continuation that ignores its value, and runs a node. */
  public static MethodHandle regardless(MethodHandle node) {
    return MethodHandles.dropArguments(node, 0, Object.class);
  }

  /** Returns a continuation that runs a node with its value as the dot. */
  public static MethodHandle asDot(MethodHandle node) {
    return MethodHandles.permuteArguments(node, MethodType.genericMethodType(3), 1, 0);
  }

  /** Returns the continuation that gives its value back. */
  public static MethodHandle value() {
    return MethodHandles.dropArguments(
        MethodHandles.identity(Object.class), 1, Object.class, Object.class);
  }

  /** Returns the node that gives the dot. */
  public static MethodHandle dot() {
    return regardless(MethodHandles.identity(Object.class));
  }

  /** Returns a handle whose exceptions, declared or not, are replaced. */
  public static MethodHandle failingWith(
      MethodHandle handle, Function<Exception, RuntimeException> replace) {
    MethodHandle thrower =
        function(
            thrown -> {
              throw replace.apply((Exception) thrown);
            });
    return MethodHandles.catchException(
        handle,
        Exception.class,
        thrower.asType(MethodType.methodType(Object.class, Exception.class)));
  }

  /** Runs a fused statement. */
  public static Statement.Flow run(MethodHandle statement, Execution run, @Nullable Object dot) {
    try {
      Object flow = statement.invokeExact((Object) run, dot);
      run.output().settle();
      return (Statement.Flow) flow;
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new UndeclaredThrowableException(checked);
    }
  }

  private static MethodHandle abstractMethod(Class<?> owner, String name, MethodType type) {
    try {
      return MethodHandles.lookup().findVirtual(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(owner + " lacks " + name, e);
    }
  }
}
