package dev.platen.layout.internal.object;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class's supertypes. Finding one by name loads no class, so its library may be absent. */
final class Ancestors {
  private Ancestors() {}

  /** Returns the class itself, then all that it extends and implements. */
  static Set<Class<?>> of(Class<?> type) {
    Set<Class<?>> ancestors = new LinkedHashSet<>();
    add(type, ancestors);
    return ancestors;
  }

  static @Nullable Class<?> named(Set<Class<?>> ancestors, String name) {
    for (Class<?> ancestor : ancestors) {
      if (ancestor.getName().equals(name)) {
        return ancestor;
      }
    }
    return null;
  }

  /** Tells whether all of a class's ancestors but itself are the JDK's. */
  static boolean areAllJdk(Class<?> type, Set<Class<?>> ancestors) {
    for (Class<?> ancestor : ancestors) {
      if (ancestor != type && !isJdk(ancestor)) {
        return false;
      }
    }
    return true;
  }

  /** Proxies of the application's interfaces get modules named {@code jdk.proxyN}. */
  static boolean isJdk(Class<?> type) {
    String module = type.getModule().getName();
    return module != null
        && (module.startsWith("java.") || module.startsWith("jdk."))
        && !module.startsWith("jdk.proxy");
  }

  private static void add(@Nullable Class<?> type, Set<Class<?>> ancestors) {
    if (type != null && type != Object.class && ancestors.add(type)) {
      add(type.getSuperclass(), ancestors);
      for (Class<?> implemented : type.getInterfaces()) {
        add(implemented, ancestors);
      }
    }
  }
}
