package dev.platen.template.internal.value;

import dev.platen.template.internal.function.DirectCalls;
import dev.platen.template.internal.function.JavaMethod;
import dev.platen.template.internal.function.Reflection;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.spi.Run;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The public methods of one name on an application's class. */
final class JavaMember implements Member.Invocable {
  /** Go's {@code String} method. */
  static final Member TEXT =
      new Member() {
        @Override
        public Object read(Object receiver) {
          return receiver.toString();
        }
      };

  private static final Object[] NO_ARGUMENTS = {};

  /** Making a direct call takes about as long as this many reflective ones lose. */
  private static final int CALLS_BEFORE_DIRECT = 2_000;

  private final String name;
  private final List<Method> overloads;

  // Threads may race on these. Each then does the same work, and any of the results will do.
  private @Nullable Method getter;
  private @Nullable Function<Object, @Nullable Object> direct;
  private volatile @Nullable List<JavaMethod> ranked;
  private int calls;

  private JavaMember(String name, List<Method> overloads) {
    this.name = name;
    this.overloads = overloads;
  }

  static Member of(String name, List<Method> overloads) {
    return new JavaMember(name, List.copyOf(overloads));
  }

  @Override
  public @Nullable Object read(Object receiver) {
    Function<Object, @Nullable Object> call = direct;
    if (call == null) {
      return reflect(receiver);
    }
    try {
      return call.apply(receiver);
    } catch (RuntimeException unchecked) {
      throw unchecked;
    } catch (Exception undeclared) {
      throw new UndeclaredThrowableException(undeclared); // As reflection gives it.
    }
  }

  @Override
  public @Nullable MethodHandle handle() {
    Method method = getter;
    return method == null ? null : DirectCalls.handle(method);
  }

  private @Nullable Object reflect(Object receiver) {
    Method method = getter;
    if (method == null) {
      method = Reflection.open(withoutArguments());
      getter = method;
    }
    if (calls < CALLS_BEFORE_DIRECT && ++calls == CALLS_BEFORE_DIRECT) {
      direct = DirectCalls.function(method);
    }
    Object[] arguments =
        method.isVarArgs()
            ? new Object[] {Array.newInstance(method.getParameterTypes()[0].getComponentType(), 0)}
            : NO_ARGUMENTS;
    return Reflection.invoke(method, receiver, arguments);
  }

  private Method withoutArguments() {
    Method best = null;
    for (Method method : overloads) {
      if (method.getParameterCount() == 0
          || (best == null && method.isVarArgs() && method.getParameterCount() == 1)) {
        best = method;
      }
    }
    if (best == null) {
      throw new IllegalArgumentException(ranked().get(0).signature().wrongCount(name, 0));
    }
    return best;
  }

  @Override
  public @Nullable Object call(Object receiver, Run run, @Nullable Object[] arguments) {
    IllegalArgumentException refusal = null;
    for (JavaMethod method : ranked()) {
      if (method.signature().accepts(arguments.length)) {
        @Nullable Object[] converted = arguments.clone();
        try {
          method.signature().convert(name, converted, run.values());
        } catch (Signature.Mismatch mismatch) {
          refusal = refusal == null ? mismatch : refusal;
          continue;
        }
        return method.invoke(receiver, run, converted);
      }
    }
    throw refusal != null
        ? refusal
        : new IllegalArgumentException(
            ranked().get(0).signature().wrongCount(name, arguments.length));
  }

  private List<JavaMethod> ranked() {
    List<JavaMethod> methods = ranked;
    if (methods == null) {
      methods =
          overloads.stream()
              .sorted(Comparator.comparing(Method::toString))
              .map(Reflection::open)
              .map(JavaMethod::member)
              .sorted(Comparator.comparingInt(JavaMethod::breadth))
              .toList();
      ranked = methods;
    }
    return methods;
  }
}
