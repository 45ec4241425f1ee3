package dev.platen.layout.internal.object;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calls the methods of libraries that Platen does not depend on, and words the failures. */
final class Calls {
  static final Object[] NO_ARGUMENTS = {};

  private static final ClassCache<Map<String, Method>> METHODS =
      new ClassCache<>() {
        @Override
        Map<String, Method> compute(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Calls() {}

  /** Calls the public method of this name that takes these arguments. */
  static @Nullable Object call(Object target, String name, Object... arguments) {
    Map<String, Method> known = METHODS.get(target.getClass());
    Method method = known.get(name);
    if (method == null) {
      method = find(target.getClass(), name, arguments);
      known.put(name, method);
    }
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw failure(name, target, e);
    } catch (IllegalAccessException e) {
      throw refusal(name, target, e);
    }
  }

  /** Calls a method that never returns null. */
  static Object require(Object target, String name, Object... arguments) {
    return requireNonNull(call(target, name, arguments), name);
  }

  static boolean isTrue(Object target, String name, Object... arguments) {
    return Boolean.TRUE.equals(call(target, name, arguments));
  }

  static IllegalArgumentException failure(String name, Object owner, InvocationTargetException e) {
    return new IllegalArgumentException(
        "reading " + name + " of " + owner.getClass().getName() + " failed: " + e.getCause(), e);
  }

  static IllegalArgumentException refusal(String name, Object owner, IllegalAccessException e) {
    Class<?> type = owner.getClass();
    return new IllegalArgumentException(
        "cannot read "
            + name
            + " of "
            + type.getName()
            + ": add \"opens "
            + type.getPackageName()
            + " to dev.platen.layout;\" to "
            + type.getModule(),
        e);
  }

  /** An object's own class is often private to its library, so its supertypes are tried too. */
  private static Method find(Class<?> type, String name, Object[] arguments) {
    Method closed = null;
    for (Class<?> ancestor : Ancestors.of(type)) {
      for (Method method : ancestor.getDeclaredMethods()) {
        if (method.getName().equals(name) && takes(method, arguments)) {
          if (method.trySetAccessible()) {
            return method;
          }
          closed = method;
        }
      }
    }
    if (closed == null) {
      throw new IllegalArgumentException(
          "cannot read a " + type.getName() + ": this version of it has no method " + name);
    }
    return closed;
  }

  private static boolean takes(Method method, Object[] arguments) {
    int modifiers = method.getModifiers();
    return Modifier.isPublic(modifiers)
        && !Modifier.isStatic(modifiers)
        && method.getParameterCount() == arguments.length
        && (arguments.length == 0 || method.getParameterTypes()[0].isInstance(arguments[0]));
  }
}
