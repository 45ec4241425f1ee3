package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.functions.help.Help;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A server drops an application's class loader, and no table, spec or help may keep it. */
class UndeployTest {
  private static final int COLLECTIONS = 20;

  /** Stands for a class of the server's, which outlives the application. */
  public record Shared(String name, boolean up, LocalDate since) {}

  /** An application that brings its own copy of Platen. */
  public static final class Application implements Function<Object, String> {
    @Override
    public String apply(Object shared) {
      return printEverywhere(List.of(shared, Map.of("flag", true, "day", LocalDate.EPOCH)));
    }
  }

  /** The data of a plugin, which is loaded below Platen. */
  public static final class Plugin implements Supplier<Object> {
    public record Item(String name) {}

    @Override
    public Object get() {
      return new Item("Io");
    }
  }

  private static String printEverywhere(List<Object> records) {
    StringBuilder text =
        new StringBuilder(Help.describe(records) + Help.describe(records.get(0).getClass()));
    for (String spec : List.of("grid", "csv", "json", "yaml", "table", "table {{.name}}")) {
      text.append(OutputFormat.parse(spec).render(records));
    }
    return text.toString();
  }

  /** Defines the classes with a prefix itself, as a web application's loader does. */
  private static final class Deployment extends URLClassLoader {
    private final String prefix;

    Deployment(String prefix, ClassLoader parent) throws IOException {
      super(classPath(), parent);
      this.prefix = prefix;
    }

    private static URL[] classPath() throws IOException {
      List<URL> path = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        path.add(Path.of(entry).toUri().toURL());
      }
      return path.toArray(new URL[0]);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null
          ? loaded
          : name.startsWith(prefix) ? findClass(name) : super.loadClass(name, resolve);
    }

    Object create(Class<?> type) throws ReflectiveOperationException {
      return loadClass(type.getName()).getConstructor().newInstance();
    }
  }

  @Test
  void theServersClassesDoNotKeepAnApplicationsPlaten() throws Exception {
    assertCollected(runApplication(getClass().getClassLoader()));
  }

  @Test
  void norDoTheClassesOfAnUnrelatedLoader() throws Exception {
    assertCollected(runApplication(ClassLoader.getPlatformClassLoader()));
  }

  @Test
  void platenDoesNotKeepAPluginsClasses() throws Exception {
    assertCollected(printAPlugin());
  }

  @SuppressWarnings("unchecked") // The application is such a function.
  private static WeakReference<ClassLoader> runApplication(ClassLoader parent) throws Exception {
    try (Deployment loader = new Deployment("dev.platen.", parent)) {
      Function<Object, String> application =
          (Function<Object, String>) loader.create(Application.class);
      assertTrue(application.apply(new Shared("Io", true, LocalDate.EPOCH)).contains("Io"));
      return new WeakReference<>(loader);
    }
  }

  private static WeakReference<ClassLoader> printAPlugin() throws Exception {
    try (Deployment loader =
        new Deployment(Plugin.class.getName(), UndeployTest.class.getClassLoader())) {
      assertTrue(
          printEverywhere(List.of(((Supplier<?>) loader.create(Plugin.class)).get()))
              .contains("Io"));
      return new WeakReference<>(loader);
    }
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) {
    for (int i = 0; i < COLLECTIONS && loader.get() != null; i++) {
      System.gc();
    }
    assertNull(loader.get(), "something keeps the class loader");
  }
}
