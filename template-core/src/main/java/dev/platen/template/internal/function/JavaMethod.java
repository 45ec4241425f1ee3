package dev.platen.template.internal.function;

import dev.platen.template.spi.Run;
import dev.platen.template.spi.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Java method that templates call, as a function or on their data. */
public final class JavaMethod {
  private final Method method;
  private final int supplied;
  private final Signature signature;
  private final @Nullable Class<?> repeated;

  private JavaMethod(Method method, int supplied) {
    this.method = method;
    this.supplied = supplied;
    java.lang.reflect.Parameter[] declared = method.getParameters();
    this.repeated =
        method.isVarArgs() ? declared[declared.length - 1].getType().getComponentType() : null;
    var parameters = new ArrayList<Parameter>();
    for (int i = supplied; i < declared.length; i++) {
      parameters.add(
          parameter(
              declared[i],
              repeated != null && i == declared.length - 1 ? repeated : declared[i].getType()));
    }
    this.signature =
        new Signature(
            parameters, repeated != null, supplied > 0 && declared[0].getType() == Run.class);
  }

  /** Wraps an accessible method whose first parameter may ask for the run or its values. */
  public static JavaMethod function(Method method) {
    Class<?> first = method.getParameterCount() == 0 ? null : method.getParameterTypes()[0];
    return new JavaMethod(method, first == Run.class || first == Values.class ? 1 : 0);
  }

  /** Wraps an accessible method of data, all of whose arguments come from the template. */
  public static JavaMethod member(Method method) {
    return new JavaMethod(method, 0);
  }

  public Signature signature() {
    return signature;
  }

  /** Ranks overloads: the lowest that takes the arguments is the one meant. */
  public int breadth() {
    int breadth = signature.variadic() ? 1_000 : 0;
    for (Parameter parameter : signature.parameters()) {
      breadth += parameter.breadth();
    }
    return breadth;
  }

  public @Nullable Object invoke(@Nullable Object receiver, Run run, @Nullable Object[] converted) {
    return Reflection.invoke(method, receiver, javaArguments(run, converted));
  }

  /** Returns the method as the body of a function. */
  public Callee.Body on(@Nullable Object receiver) {
    return new Body(receiver);
  }

  /**
   * A function that runs templates by itself stays on the stack while they run. With reflection's
   * frames under it, fewer than 1,000 such calls would fit, so it is soon called directly.
   */
  private final class Body implements Callee.Body {
    private static final int CALLS_BEFORE_DIRECT = 50;

    private final @Nullable Object receiver;

    // Threads may race on these. Either way of calling gives the same result.
    private int calls;
    private @Nullable Object direct;

    Body(@Nullable Object receiver) {
      this.receiver = Modifier.isStatic(method.getModifiers()) ? null : receiver;
    }

    @Override
    public @Nullable Object call(Run run, @Nullable Object[] converted) {
      @Nullable Object[] all = javaArguments(run, converted);
      if (direct instanceof DirectCalls.Of3 call) {
        return call.apply(all[0], all[1], all[2]);
      } else if (direct instanceof DirectCalls.Of4 call) {
        return call.apply(receiver, all[0], all[1], all[2]);
      }
      return reflect(all);
    }

    private @Nullable Object reflect(@Nullable Object[] all) {
      if (calls < CALLS_BEFORE_DIRECT && ++calls == CALLS_BEFORE_DIRECT && looksLikeInclude()) {
        direct =
            DirectCalls.bind(
                method, receiver == null ? DirectCalls.Of3.class : DirectCalls.Of4.class);
      }
      return Reflection.invoke(method, receiver, all);
    }

    private boolean looksLikeInclude() {
      return signature.takesRun()
          && signature.parameters().size() == 2
          && signature.parameters().get(1).takesAnything();
    }
  }

  private @Nullable Object[] javaArguments(Run run, @Nullable Object[] converted) {
    if (supplied == 0 && repeated == null) {
      return converted;
    }
    int fixed = signature.parameters().size() - (repeated == null ? 0 : 1);
    @Nullable Object[] arguments = new Object[supplied + signature.parameters().size()];
    if (supplied > 0) {
      arguments[0] = signature.takesRun() ? run : run.values();
    }
    System.arraycopy(converted, 0, arguments, supplied, fixed);
    if (repeated != null) {
      arguments[arguments.length - 1] = rest(repeated, converted, fixed);
    }
    return arguments;
  }

  private static Object rest(Class<?> type, @Nullable Object[] converted, int from) {
    if (type == Object.class) {
      return Arrays.copyOfRange(converted, from, converted.length);
    }
    Object rest = Array.newInstance(type, converted.length - from);
    for (int i = from; i < converted.length; i++) {
      Array.set(rest, i - from, converted[i]);
    }
    return rest;
  }

  private Parameter parameter(java.lang.reflect.Parameter declared, Class<?> type) {
    // A function that is given Values can make a number plain by itself.
    Parameter parameter =
        type == Object.class && supplied > 0 ? Parameter.unconverted() : Parameter.of(type);
    if (Iterable.class.isAssignableFrom(type)
        && declared.getParameterizedType() instanceof ParameterizedType generic) {
      Type argument = generic.getActualTypeArguments()[0];
      Type bound =
          argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
      if ((bound instanceof ParameterizedType nested ? nested.getRawType() : bound)
          instanceof Class<?> element) {
        parameter = parameter.holding(element);
      }
    }
    return declared.isNamePresent()
        ? parameter.named(upperSnakeCase(declared.getName()))
        : parameter;
  }

  private static String upperSnakeCase(String name) {
    var label = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0 && Character.isUpperCase(c) && Character.isLowerCase(name.charAt(i - 1))) {
        label.append('_');
      }
      label.append(Character.toUpperCase(c));
    }
    return label.toString();
  }
}
