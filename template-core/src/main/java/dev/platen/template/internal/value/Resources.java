package dev.platen.template.internal.value;

import dev.platen.template.internal.function.Reflection;
import java.util.Date;
import java.util.Set;

/**
 * Recognizes classes that stand for a database, a file, a connection or a service. A driver or a
 * pool implements the JDK's type with a class of its own, whose methods are as strong as the JDK's.
 */
final class Resources {
  /** Types are named, since an image may lack their modules. */
  private static final Set<String> PACKAGES =
      Set.of(
          "java.nio.channels",
          "java.nio.file",
          "java.nio.file.spi",
          "java.net.http",
          "java.rmi",
          "java.sql",
          "javax.naming",
          "javax.net",
          "javax.script",
          "javax.sql",
          "javax.tools");

  private static final Set<String> TYPES =
      Set.of(
          "java.io.File",
          "java.lang.Process",
          "java.lang.ProcessHandle",
          "java.net.URLConnection",
          "java.util.concurrent.Executor",
          "java.util.prefs.Preferences",
          "javax.management.MBeanServerConnection");

  /** An application's own data may implement these too. */
  private static final Set<String> HARMLESS =
      Set.of("java.lang.AutoCloseable", "java.io.Closeable", "java.sql.SQLData");

  private Resources() {}

  static boolean includes(Class<?> type) {
    // These are values, although java.sql and the others define some.
    if (Throwable.class.isAssignableFrom(type) || Date.class.isAssignableFrom(type)) {
      return false;
    }
    for (Class<?> above : Reflection.supertypes(type)) {
      if (Members.isJdk(above) && isResource(above)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isResource(Class<?> jdkType) {
    String name = jdkType.getName();
    return !HARMLESS.contains(name)
        && (PACKAGES.contains(jdkType.getPackageName())
            || TYPES.contains(name)
            || AutoCloseable.class.isAssignableFrom(jdkType));
  }
}
