package dev.platen.template.internal.function;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gains access to the application's members, and calls them. */
public final class Reflection {
  private Reflection() {}

  /** Returns the method made callable, or the same method of a supertype that can be. */
  public static Method open(Method method) {
    if (method.trySetAccessible()) {
      return method;
    }
    for (Method inherited : declarationsAbove(method)) {
      if (inherited.trySetAccessible()) {
        return inherited;
      }
    }
    throw closed(method.getDeclaringClass());
  }

  /** Returns the declarations in supertypes that a method overrides. */
  public static List<Method> declarationsAbove(Method method) {
    var found = new ArrayList<Method>();
    for (Class<?> type : supertypes(method.getDeclaringClass())) {
      for (Method candidate : type.getDeclaredMethods()) {
        if (candidate.getName().equals(method.getName())
            && !Modifier.isStatic(candidate.getModifiers())
            && !Modifier.isPrivate(candidate.getModifiers())
            && takesNoLess(candidate, method)) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  /** Returns every class and interface above a type, nearest first. */
  public static Set<Class<?>> supertypes(Class<?> type) {
    var found = new LinkedHashSet<Class<?>>();
    var waiting = new ArrayDeque<Class<?>>();
    waiting.add(type);
    while (!waiting.isEmpty()) {
      Class<?> next = waiting.remove();
      if (next == type || found.add(next)) {
        if (next.getSuperclass() != null) {
          waiting.add(next.getSuperclass());
        }
        Collections.addAll(waiting, next.getInterfaces());
      }
    }
    return found;
  }

  /**
   * Calls a method. A checked exception comes out inside an {@link UndeclaredThrowableException}.
   */
  public static @Nullable Object invoke(
      Method method, @Nullable Object receiver, @Nullable Object[] arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (IllegalArgumentException e) {
      // Since Java 18, a cast that fails in one of the JDK's own lambdas is blamed on the caller.
      throw e.getCause() == null ? new ClassCastException(e.getMessage()) : e;
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      if (thrown instanceof Error error) {
        throw error;
      }
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new UndeclaredThrowableException(thrown);
    } catch (IllegalAccessException e) {
      throw closed(method.getDeclaringClass());
    }
  }

  public static @Nullable Object read(Field field, Object receiver) {
    try {
      return field.get(receiver);
    } catch (IllegalAccessException e) {
      throw closed(field.getDeclaringClass());
    }
  }

  // A type variable is erased to a wider type. Any other narrower parameter makes an overload.
  private static boolean takesNoLess(Method above, Method below) {
    Class<?>[] wider = above.getParameterTypes();
    Class<?>[] narrower = below.getParameterTypes();
    boolean same = wider.length == narrower.length;
    for (int i = 0; same && i < wider.length; i++) {
      same =
          wider[i] == narrower[i]
              || (wider[i].isAssignableFrom(narrower[i])
                  && !(above.getGenericParameterTypes()[i] instanceof Class));
    }
    return same;
  }

  private static IllegalArgumentException closed(Class<?> type) {
    Module self = Reflection.class.getModule();
    return new IllegalArgumentException(
        "cannot reach "
            + type.getName()
            + ": add \"opens "
            + type.getPackageName()
            + (self.isNamed() ? " to " + self.getName() : "")
            + ";\" to module "
            + type.getModule().getName());
  }
}
