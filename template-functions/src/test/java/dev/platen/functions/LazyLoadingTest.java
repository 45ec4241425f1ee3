package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Runs first uses in a class loader of their own, and looks at what they load. */
class LazyLoadingTest {
  public static final class NamedFormat implements Supplier<String> {
    @Override
    public String get() {
      return OutputFormat.parse("plain").render(List.of(List.of("a", "b")));
    }
  }

  public static final class SmallTemplate implements Supplier<String> {
    @Override
    public String get() {
      return OutputFormat.parse("{{toYaml .}}  {{upper .}}").render("a");
    }
  }

  public static final class FirstPattern implements Supplier<String> {
    @Override
    public String get() {
      return OutputFormat.parse("{{regexFind `\\pL` . | b64enc}}").render("a");
    }
  }

  @Test
  void aFirstPatternLoadsNoGuava() throws Exception {
    assertEquals(List.of(), loadedBy(FirstPattern.class, "YQ==\n", "com\\.google\\.common\\..*"));
  }

  public static final class DockerTable implements Supplier<String> {
    record Disk(String name) {}

    @Override
    public String get() {
      List<Disk> disks = List.of(new Disk("a"));
      return OutputFormat.parse("table {{.Name}}").render(disks)
          + OutputFormat.parse("plain").render(disks);
    }
  }

  @Test
  void aTableOfRecordsLoadsNoLibraryAndNoReaderOfOne() throws Exception {
    assertEquals(
        List.of(),
        loadedBy(
            DockerTable.class,
            "NAME\na\nname\na\n",
            "(com|org|tools|kotlin)\\..*|.*\\.object\\.(ForeignValues|JsonTrees|Protobufs|KotlinValues|ResultRows|SqlValues)"));
  }

  @Test
  void aFormatsNameLoadsNoTemplateClass() throws Exception {
    assertEquals(
        List.of(), loadedBy(NamedFormat.class, "a  b\n", "dev\\.platen\\.(template|safenav)\\..*"));
  }

  @Test
  void aTemplateLoadsOnlyWhatItNames() throws Exception {
    assertEquals(
        List.of(),
        loadedBy(
            SmallTemplate.class,
            "a  A\n",
            "(org\\.(yaml|bouncycastle)|com\\.(ibm|google)|tools)\\..*|.*\\.internal\\.(gh|tfortools|docker|toml)\\..*"));
  }

  private static List<String> loadedBy(Class<?> use, String want, String names) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      assertEquals(
          want,
          ((Supplier<?>) loader.loadClass(use.getName()).getConstructor().newInstance()).get());
    }
    return loaded.stream().filter(name -> name.matches(names)).toList();
  }
}
