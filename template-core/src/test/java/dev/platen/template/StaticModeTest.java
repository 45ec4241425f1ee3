package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StaticModeTest {
  private static final Engine STATIC = Engine.builder().staticMode(true).build();

  public record Touchy(String name) {
    @Override
    public String name() {
      return name.charAt(0) + "*";
    }

    public String name(int ignored) {
      return name;
    }

    public String getSecret() {
      return name;
    }

    @Override
    public String toString() {
      throw new AssertionError("toString was called");
    }
  }

  public static final class Bean {
    public int count = 3;

    public String getTitle() {
      return fail("a getter was called");
    }
  }

  @Test
  void readsKeysComponentsByTheirAccessorsAndPublicFields() {
    var data = Map.of("record", new Touchy("Io"), "bean", new Bean());

    assertEquals(
        "I* {I*} 3 {3}",
        STATIC.parse("{{.record.Name}} {{.record}} {{.bean.Count}} {{.bean}}").render(data));
  }

  @Test
  void callsNothing() {
    Supplier<String> lambda = () -> "called";

    assertMentions(failure(STATIC, "{{.Title}}", new Bean()), "static mode");
    assertMentions(failure(STATIC, "{{.Secret}}", new Touchy("Io")), "static mode");
    assertMentions(failure(STATIC, "{{.Name 1}}", new Touchy("Io")), "0 arguments");
    assertMentions(failure(STATIC, "{{call .}}", lambda), "static mode");
    assertMentions(failure(STATIC, "{{.Year}}", Instant.EPOCH), "Year");
  }

  /** Runs in a loader that refuses each of Platen's classes that reflects. */
  public static final class Registered implements Supplier<String> {
    record Moon(String name, double radius) {}

    @Override
    public String get() {
      return Engine.builder()
          .staticMode(true)
          .property(Moon.class, "name", Moon::name)
          .property(Moon.class, "radius", Moon::radius)
          .with(FunctionSet.of("half", "Halves a number.", Double.class, n -> n / 2))
          .build()
          .parse(
              "{{range .moons}}{{.Name | printf \"%-3s\"}}{{half .Radius}} {{.}} {{len .Name}}{{end}}")
          .render(Map.of("moons", List.of(new Moon("Io", 5))));
    }
  }

  @Test
  void registeredAccessorsNeedNoReflection() throws Exception {
    URL[] classes = {
      Engine.class.getProtectionDomain().getCodeSource().getLocation(),
      getClass().getProtectionDomain().getCodeSource().getLocation()
    };
    try (var loader = new NoReflection(classes)) {
      var program =
          (Supplier<?>) loader.loadClass(Registered.class.getName()).getConstructor().newInstance();

      assertEquals("Io 2.5 {Io 5} 2", program.get());
      assertThrows(
          ClassNotFoundException.class,
          () -> loader.loadClass("dev.platen.template.internal.value.ReflectedShape"));
    }
  }

  private static final class NoReflection extends URLClassLoader {
    private static final Pattern REFLECTS =
        Pattern.compile(
            "java/lang/reflect/(Method|Field|Constructor|RecordComponent)|privateLookupIn|forName");

    NoReflection(URL[] classes) {
      super(classes, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in != null && REFLECTS.matcher(new String(in.readAllBytes(), ISO_8859_1)).find()) {
          throw new ClassNotFoundException(name + " uses reflection");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return super.findClass(name);
    }
  }

  public interface Versions {
    boolean has(String version);
  }

  public static final class Cluster implements Versions {
    @Override
    public boolean has(String version) {
      return version.equals("v1");
    }

    public String getToken() {
      return "secret";
    }
  }

  public static final class Files extends TreeMap<String, String> {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("MethodName") // As in Go.
    public String Get(String name) {
      return getOrDefault(name, "none");
    }
  }

  @Test
  void callsTheMethodsOfAllowedTypes() {
    Engine engine =
        Engine.builder()
            .staticMode(true)
            .allowMethods(Versions.class)
            .allowMethods(Files.class)
            .allowMethods(Instant.class)
            .build();
    var files = new Files();
    files.put("a", "text");
    var data = Map.of("api", new Cluster(), "files", files, "time", Instant.EPOCH);

    assertEquals(
        "true text none text 1970 January",
        engine
            .parse(
                "{{.api.Has `v1`}} {{.files.Get `a`}} {{.files.Get `b`}} {{.files.a}} {{.time.Year}} {{.time.Month.String}}")
            .render(data));
    assertMentions(failure(engine, "{{.api.Token}}", data), "Token");
    assertMentions(failure(engine, "{{.files.Remove `a`}}", data), "not a method");
    assertMentions(failure(engine, "{{.Title}}", new Bean()), "static mode");
  }
}
