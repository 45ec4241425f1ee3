package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.platen.template.spi.Run;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A server drops an application's class loader, and nothing of Platen's may keep it. */
class UndeployTest {
  private static final int HOT = 2_100;

  /** Stands for a class of the server's, which outlives the application. */
  public record Shared(String name) {}

  /** The data of a plugin, which is loaded below Platen. */
  public static final class Plugin implements Supplier<Object> {
    public record Item(String name, Supplier<String> lambda) {}

    @Override
    public Object get() {
      return new Item("Io", () -> "called");
    }
  }

  /** An application that brings its own copy of Platen. */
  public static final class Application implements Function<Object, String> {
    @Override
    public String apply(Object shared) {
      Template template =
          Template.parse("{{range .rows}}{{.Name}}{{end}}{{.time.Year}} {{call .same 1}} {{.}}");
      var data =
          Map.of(
              "rows",
              Collections.nCopies(HOT, shared),
              "time",
              Instant.EPOCH,
              "same",
              Function.identity());
      return template.render(data).substring(0, 2);
    }
  }

  static final class Interpreter {
    @TemplateFunction(help = "Runs source.")
    static String tpl(Run run, String source, Object data) {
      return run.interpret("tpl", source, data);
    }
  }

  /** Defines the classes of the given prefix itself, as a web application's loader does. */
  private static final class Deployment extends URLClassLoader {
    private final String prefix;

    Deployment(String prefix) {
      super(
          new URL[] {location(Engine.class), location(UndeployTest.class)},
          UndeployTest.class.getClassLoader());
      this.prefix = prefix;
    }

    private static URL location(Class<?> type) {
      return type.getProtectionDomain().getCodeSource().getLocation();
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
  void aSharedTemplateDoesNotKeepAPluginsClasses() throws Exception {
    Template template =
        Way.FUSED.force(
            () ->
                Engine.builder()
                    .property(Instant.class, "second", Instant::getEpochSecond)
                    .with(FunctionSet.from(Interpreter.class))
                    .build()
                    .parse("{{range .}}{{.Name}} {{call .Lambda}} {{tpl `{{.Name}}` .}}{{end}}"));

    assertCollected(renderAPlugin(template));
    assertEquals("", template.render(List.of()), "the template is still in use");
  }

  private static WeakReference<ClassLoader> renderAPlugin(Template template) throws Exception {
    try (var loader = new Deployment(Plugin.class.getName())) {
      Object item = ((Supplier<?>) loader.create(Plugin.class)).get();
      assertEquals("Io called Io", template.render(List.of(item)));
      template.render(Collections.nCopies(HOT, item), Writer.nullWriter());
      return new WeakReference<>(loader);
    }
  }

  @Test
  void theServersClassesDoNotKeepAnApplicationsPlaten() throws Exception {
    assertCollected(Way.FUSED.force(UndeployTest::runAnApplication));
  }

  @SuppressWarnings("unchecked")
  private static WeakReference<ClassLoader> runAnApplication() throws Exception {
    try (var loader = new Deployment("dev.platen.")) {
      var application = (Function<Object, String>) loader.create(Application.class);
      assertEquals("Io", application.apply(new Shared("Io")));
      return new WeakReference<>(loader);
    }
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) {
    for (int tries = 0; tries < 10 && loader.get() != null; tries++) {
      System.gc();
    }
    assertNull(loader.get(), "the class loader is still held");
  }
}
