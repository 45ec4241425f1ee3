package dev.platen.layout.internal.locale;

import java.io.File;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A copy of ICU4J, which may be absent, old or minimised. It is reached by reflection, because its
 * jar is an automatic module: {@code requires} would stop jlink, and {@code requires static} would
 * leave it unresolved in most modular applications.
 */
final class Icu {
  private static final String MODULE = "com.ibm.icu";

  /** The application's copy. It is looked for when this class is first used. */
  static final Icu INSTALLED = find();

  private final @Nullable ClassLoader loader;

  Icu(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName(name, true, loader);
  }

  /** Returns what a class's {@code getInstance(Locale)} gives, or null if that fails in any way. */
  @Nullable Object instance(String type, Locale locale) {
    try {
      return type(type).getMethod("getInstance", Locale.class).invoke(null, locale);
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return null;
    }
  }

  private static Icu find() {
    ClassLoader own = Icu.class.getClassLoader();
    String modulePath = System.getProperty("jdk.module.path");
    boolean resolved = modulePath == null || ModuleLayer.boot().findModule(MODULE).isPresent();
    return resolved ? new Icu(own) : onModulePath(modulePath, own);
  }

  /** The JVM loads nothing from a jar on the module path that no module requires. */
  static Icu onModulePath(String modulePath, @Nullable ClassLoader parent) {
    try {
      Path[] entries =
          Arrays.stream(modulePath.split(File.pathSeparator)).map(Path::of).toArray(Path[]::new);
      Optional<URI> jar = ModuleFinder.of(entries).find(MODULE).flatMap(ModuleReference::location);
      return new Icu(
          jar.isEmpty() ? parent : new URLClassLoader(new URL[] {jar.get().toURL()}, parent));
    } catch (FindException | InvalidPathException | MalformedURLException | SecurityException e) {
      return new Icu(parent);
    }
  }
}
