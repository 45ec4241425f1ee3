package dev.platen.helm;

import static dev.platen.helm.Charts.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.platen.helm.ChartException.Kind;
import dev.platen.template.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Charts that mean harm. The build runs this with a heap of 256 MB. */
class StrangersTest {
  @TempDir Path folder;

  private static void assertUnsafe(String words, Archives archive) throws IOException {
    byte[] bytes = archive.toBytes();
    assertFails(Kind.UNSAFE, words, () -> Chart.load(new ByteArrayInputStream(bytes)));
  }

  private Path chartFolder() throws IOException {
    Path chart = Files.createDirectories(folder.resolve("chart/templates")).getParent();
    Files.writeString(chart.resolve("Chart.yaml"), Charts.METADATA);
    Files.writeString(chart.resolve("templates/a.yaml"), "x: {{.Files.Get `link`}}");
    return chart;
  }

  @ParameterizedTest
  @ValueSource(strings = {"c/../x", "c/a/../../x", "c//etc/x", "c\\..\\x", "c/c:/x", "loose"})
  void aPathCannotLeaveAnArchive(String path) throws IOException {
    assertUnsafe("not inside", Archives.ofChart("c").file(path, ""));
  }

  @Test
  void aPathCannotLeaveAChartInMemory() {
    assertFails(Kind.UNSAFE, "not inside", () -> Charts.of(Map.of("templates/../../x", "")));
    assertFails(
        Kind.CHART, "is a path", () -> Charts.of(Map.of("Chart.yaml", "name: ..\nversion: 1.0.0")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkCannotLeaveTheFolderUnlessAllowed() throws IOException {
    Path chart = chartFolder();
    Files.createSymbolicLink(chart.resolve("link"), Files.writeString(folder.resolve("key"), "k"));

    assertFails(Kind.UNSAFE, "link: the link leads out", () -> Chart.load(chart));
    assertEquals("x: k", Chart.load(chart, folder).render(Map.of()).manifests().get(0).text());

    Files.writeString(chart.resolve(".helmignore"), "link");
    assertEquals("x: ", Chart.load(chart).render(Map.of()).manifests().get(0).text());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksCannotGoRoundInCircles() throws IOException {
    Path chart = chartFolder();
    Files.createSymbolicLink(chart.resolve("templates/up"), chart);

    assertFails(Kind.UNSAFE, "leads back", () -> Chart.load(chart));
  }

  @Test
  void aLargeFileIsRefusedBeforeItIsRead() throws IOException {
    assertUnsafe("5 MiB", Archives.ofChart("c").header("c/big", '0', 1L << 32));
    assertUnsafe("5 MiB", Archives.ofChart("c").header("pax", 'x', 1L << 30));
    Path chart = chartFolder();
    Files.write(chart.resolve("big"), new byte[(5 << 20) + 1]);
    assertFails(Kind.UNSAFE, "big: the file is larger", () -> Chart.load(chart));
  }

  @Test
  void nestedArchivesShareOneLimit() throws IOException {
    byte[] inner = Archives.ofChart("sub").entry("sub/zeros", '0', new byte[4 << 20]).toBytes();
    Archives outer = Archives.ofChart("c");
    for (int i = 0; i < 30; i++) {
      outer.entry("c/charts/" + i + ".tgz", '0', inner);
    }

    assertUnsafe("100 MiB", outer);
  }

  @Test
  void depthAndFileCountAreBounded() throws IOException {
    Archives nested = Archives.ofChart("c");
    for (int i = 0; i < 17; i++) {
      nested = Archives.ofChart("c").entry("c/charts/c.tgz", '0', nested.toBytes());
    }
    Archives many = Archives.ofChart("c");
    for (int i = 0; i < 20_000; i++) {
      many.header("c/folder", '5', 0);
    }

    assertUnsafe("nested more than 16", nested);
    assertUnsafe("more than 20000 files", many);
  }

  @Test
  void valuesAreBounded() {
    String wide = "a: [" + "{},".repeat(600_000) + "]";

    assertFails(Kind.UNSAFE, "500000 values", () -> Charts.of(Map.of("values.yaml", wide)));
  }

  @Test
  void aliasesCannotMultiplyCharts() {
    var files = new HashMap<String, String>();
    for (int depth = 0; depth < 14; depth++) {
      files.put(
          "charts/c/".repeat(depth) + "Chart.yaml",
          Charts.METADATA
              + "dependencies: [{name: c, version: 1.x, alias: a}, {name: c, version: 1.x, alias: b}]");
    }

    assertFails(Kind.UNSAFE, "subcharts", () -> Charts.of(files).render(Map.of()));
  }

  @Test
  void globalsCannotBeCopiedWithoutEnd() {
    var globals = new StringBuilder("global:\n");
    var listed = new StringBuilder(Charts.METADATA + "dependencies:\n");
    for (int i = 0; i < 1_500; i++) {
      globals.append("  g").append(i).append(": 1\n");
      listed.append("- {name: c, version: 1.x, alias: a").append(i).append("}\n");
    }
    Chart chart =
        Charts.of(
            Map.of(
                "Chart.yaml", listed.toString(),
                "values.yaml", globals.toString(),
                "charts/c/Chart.yaml", Charts.METADATA));

    assertFails(Kind.UNSAFE, "handing them to the subcharts", () -> chart.render(Map.of()));
  }

  @Test
  void aSchemaReadsNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.json"), "{\"const\": \"secret\"}");

    for (String keyword : new String[] {"$ref", "$schema"}) {
      for (String address :
          new String[] {other.toUri().toString(), "classpath:greeter/values.yaml"}) {
        Chart chart =
            Charts.of(Map.of("values.schema.json", "{\"" + keyword + "\": \"" + address + "\"}"));
        var failure = assertFails(Kind.CHART, "fetches nothing", () -> chart.render(Map.of()));
        assertFalse(failure.getMessage().contains("secret"));
      }
    }
  }

  @Test
  void aSchemaCannotDoubleItsWorkAtEachLevel() {
    var schema = new StringBuilder("{\"$ref\": \"#/$defs/d0\", \"$defs\": {\"d40\": {}");
    for (int i = 0; i < 40; i++) {
      String next = "{\"$ref\": \"#/$defs/d" + (i + 1) + "\"}";
      schema.append(", \"d" + i + "\": {\"allOf\": [" + next + ", " + next + "]}");
    }
    Chart chart = Charts.of(Map.of("values.schema.json", schema + "}}"));

    assertFails(Kind.UNSAFE, "values.schema.json", () -> chart.render(Map.of()));
  }

  @Test
  void patternsDoNotBacktrack() {
    Chart chart =
        Charts.of(
            Map.of(
                "a".repeat(200),
                "",
                "values.schema.json",
                "{\"properties\": {\"a\": {\"not\": {\"pattern\": \"^(a+)+$\"}}}}",
                "templates/a.yaml",
                "x: {{.Files.Glob (print (repeat 50 `*a`) `b`) | len}}"));

    assertEquals(
        "x: 0", chart.render(Map.of("a", "a".repeat(100) + "!")).manifests().get(0).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".Capabilities.APIVersions.Class",
        ".Capabilities.KubeVersion.GetClass",
        "(semver `1.0.0`).Class",
        ".Values.Clear 1",
        "renderWholeChart .",
        "include `helm template` ."
      })
  void aTemplateReachesNoJava(String action) {
    assertFails(
        Kind.TEMPLATE, "", () -> Charts.withTemplate("# {{" + action + "}}").render(Map.of()));
  }

  @Test
  void limitsBoundTheWholeRenderAndNotEachFile() {
    var files = new HashMap<String, String>();
    for (int i = 0; i < 20; i++) {
      files.put("templates/" + i + ".yaml", "# {{range until 100}}x{{end}}");
    }
    Chart chart = Charts.of(files);

    assertFails(
        Kind.TEMPLATE, "steps", () -> chart.render(within(Limits.defaults().withSteps(1_000))));
    assertFails(
        Kind.TEMPLATE, "output", () -> chart.render(within(Limits.defaults().withOutput(1_000))));
  }

  @Test
  void aRunawayStopsAtTheDeadline() {
    Chart chart = Charts.withTemplate("{{range 1000000000}}{{range 1000000000}}{{end}}{{end}}");
    Limits brief = Limits.defaults().withTimeout(Duration.ofMillis(50));

    assertFails(Kind.TEMPLATE, "deadline", () -> chart.render(within(brief)));
  }

  @Test
  void aMessageHoldsNoEscapeSequence() {
    var failure =
        assertFails(Kind.UNSAFE, "not inside", () -> Charts.of(Map.of("../\u001b[2J", "")));

    assertFalse(failure.getMessage().contains("\u001b"));
  }

  private static ReleaseOptions within(Limits limits) {
    return ReleaseOptions.builder().limits(limits).build();
  }
}
