package dev.platen.helm;

import static dev.platen.helm.Charts.assertFails;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.helm.ChartException.Kind;
import dev.platen.template.spi.ByteStrings;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
  private static final String GREETING = "greeting: hello\n";

  @TempDir Path folder;

  /** A class to put in a jar beside a chart. */
  public static final class Anchor {}

  private static List<String> texts(Chart chart) {
    return chart.render(Map.of()).manifests().stream().map(Manifest::text).toList();
  }

  @Test
  void readsAFolderOnTheClassPath() throws IOException {
    Chart chart = Chart.resource(getClass(), "/greeter");

    assertEquals("greeter-1.2.0", chart.toString());
    assertEquals(List.of(GREETING), texts(chart));
    assertThrows(FileNotFoundException.class, () -> Chart.resource(getClass(), "/absent"));
  }

  @Test
  void readsAFolderAndAnArchiveInAJar() throws Exception {
    String anchor = Anchor.class.getName().replace('.', '/') + ".class";
    Map<String, byte[]> entries =
        Map.of(
            anchor,
            getClass().getResourceAsStream("/" + anchor).readAllBytes(),
            "c/Chart.yaml",
            Charts.METADATA.getBytes(UTF_8),
            "c/templates/a.yaml",
            GREETING.getBytes(UTF_8),
            "c.tgz",
            Archives.ofChart("c").file("c/templates/a.yaml", GREETING).toBytes());
    Path jar = folder.resolve("charts.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }

    try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Class<?> inJar = loader.loadClass(Anchor.class.getName());
      assertEquals(List.of(GREETING), texts(Chart.resource(inJar, "/c")));
      assertEquals(List.of(GREETING), texts(Chart.resource(inJar, "/c.tgz")));
    }
  }

  @Test
  void readsNestedArchivesAndLongNames() throws IOException {
    String name = "x".repeat(120);
    byte[] inner =
        Archives.ofChart("sub")
            .entry("pax", 'x', ("144 path=sub/templates/" + name + "\n").getBytes(UTF_8))
            .file("sub/cut", "a: 1")
            .entry("gnu", 'L', ("sub/templates/" + name + "y\0").getBytes(UTF_8))
            .file("sub/cut", "a: 2")
            .toBytes();
    byte[] outer =
        Archives.ofChart("c")
            .header("c/charts/", '5', 0)
            .entry("c\\charts\\sub-1.0.0.tgz", '0', inner)
            .toBytes();

    Chart chart = Chart.load(Files.write(folder.resolve("c.tgz"), outer));

    assertEquals(
        List.of("c/charts/sub/templates/" + name, "c/charts/sub/templates/" + name + "y"),
        chart.render(Map.of()).manifests().stream().map(Manifest::source).toList());
  }

  @Test
  void refusesADamagedArchive() throws IOException {
    byte[] whole = Archives.ofChart("c").toBytes();

    for (byte[] damaged : List.of(Arrays.copyOf(whole, 40), "not gzip".getBytes(UTF_8))) {
      assertFails(Kind.CHART, "damaged", () -> Chart.load(new ByteArrayInputStream(damaged)));
    }
  }

  @Test
  void dropsAByteOrderMarkAndKeepsOtherBytes() {
    Chart chart =
        Chart.of(
            Map.of(
                "Chart.yaml", ("\uFEFF" + Charts.METADATA).getBytes(UTF_8),
                "values.yaml", "a: é\r\n".getBytes(UTF_16),
                "raw", new byte[] {(byte) 0xFF},
                "crds/a.yaml", new byte[] {(byte) 0xFE},
                "templates/a.yaml",
                    "\uFEFFx: {{.Files.Get `raw` | b64enc}}{{.Values.a}}".getBytes(UTF_8)));

    List<Manifest> all =
        chart.render(ReleaseOptions.builder().includeCrds(true).build()).manifests();

    assertArrayEquals(new byte[] {(byte) 0xFE}, ByteStrings.encode(all.get(0).text()));
    assertEquals("x: /w==é", all.get(1).text());
  }

  @Test
  void saysHowToGetAMissingDependency() {
    assertFails(
        Kind.CHART,
        "charts/ lacks db; run `helm dependency build`",
        () -> Charts.of(Map.of("Chart.yaml", Charts.METADATA + "dependencies: [{name: db}]")));
  }

  @Test
  void namesThePlaceOfBadYaml() {
    assertFails(
        Kind.CHART, "values.yaml:2:", () -> Charts.of(Map.of("values.yaml", "a: 1\n b: 2")));
    assertFails(Kind.CHART, "no Chart.yaml", () -> Chart.load(folder));
  }
}
