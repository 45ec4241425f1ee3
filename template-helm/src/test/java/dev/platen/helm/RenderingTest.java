package dev.platen.helm;

import static dev.platen.helm.Charts.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.testing.EqualsTester;
import dev.platen.helm.ChartException.Kind;
import dev.platen.template.TemplateException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.ObjectMapper;

/** What a Java program gives to a chart and gets from it. */
class RenderingTest {
  private static final Chart SHOP =
      Charts.of(
          Map.of(
              "crds/all.yaml",
                  "kind: CustomResourceDefinition\nmetadata: {name: a}\n---\nkind: CustomResourceDefinition\nmetadata: {name: b}\n",
              "templates/NOTES.txt", "Installed {{.Release.Name}}.",
              "templates/web.yaml",
                  """
                  kind: Job
                  metadata: {name: 20240101, annotations: {helm.sh/hook: "pre-install, Test"}}
                  ---
                  kind: Service
                  metadata: {name: web}
                  spec: {port: 80}
                  """));

  @TempDir Path folder;

  record Image(String name, int build) {}

  private static String text(Release release) {
    return release.manifests().get(0).text();
  }

  @Test
  void aReleaseHasItsManifestsAndNotes() {
    Release release = SHOP.render(ReleaseOptions.builder().name("shop").includeCrds(true).build());

    assertEquals(
        "[CustomResourceDefinition/a from c/crds/all.yaml, CustomResourceDefinition/b from c/crds/all.yaml,"
            + " Service/web from c/templates/web.yaml, Job/20240101 from c/templates/web.yaml]",
        release.manifests().toString());
    assertEquals(Map.of("port", 80L), release.manifests().get(2).data().get("spec"));
    assertEquals(List.of("pre-install", "test"), release.manifests().get(3).hooks());
    assertEquals("Installed shop.", release.notes());
  }

  @Test
  void manifestsAreValues() {
    List<Manifest> first = SHOP.render(Map.of()).manifests();
    List<Manifest> second = SHOP.render(Map.of()).manifests();

    new EqualsTester()
        .addEqualityGroup(first.get(0), second.get(0))
        .addEqualityGroup(first.get(1), second.get(1))
        .testEquals();
  }

  @Test
  void writesAFileForEachTemplate() throws IOException {
    Release release = SHOP.render(Map.of());
    Path file = folder.resolve("c/templates/web.yaml");

    release.writeTo(folder);

    assertEquals(List.of(file, file), release.writeTo(folder));
    assertEquals(2, Files.readAllLines(file).stream().filter("---"::equals).count());
  }

  @Test
  void javaDataIsReadAsAValuesFile() {
    Chart chart = Charts.withTemplate("# {{.Values}}{{$_ := set .Values.image `name` `changed`}}");

    Release release =
        chart.render(Map.of("image", new Image("web", 1_000_000), "ports", new int[] {80}));

    assertEquals("# map[image:map[build:1e+06 name:web] ports:[80]]", text(release));
  }

  @Test
  void aJsonTreeAmongTheValuesIsItsContent() {
    Chart chart = Charts.withTemplate("# {{.Values}}");

    Release release = chart.render(Map.of("web", new ObjectMapper().readTree("{\"ports\": [80]}")));

    assertEquals("# map[web:map[ports:[80]]]", text(release));
  }

  @Test
  void readsFilesWhenTheyAreAdded() throws IOException {
    Path file = Files.writeString(folder.resolve("values.yaml"), "a: 1");
    ReleaseOptions options =
        ReleaseOptions.builder()
            .values(file)
            .setFile("b=" + file.toString().replace('\\', '/'))
            .build();
    Files.delete(file);

    Release release =
        Charts.withTemplate("# {{.Values}}").render(options.toBuilder().set("c=2").build());

    assertEquals("# map[a:1 b:a: 1 c:2]", text(release));
    assertEquals("# map[a:1 b:a: 1]", text(Charts.withTemplate("# {{.Values}}").render(options)));
  }

  @Test
  void aRefusalIsNotABrokenTemplate() {
    Chart chart =
        Charts.withTemplate(
            "{{if .Values.stop}}{{tpl `{{fail \"not today\"}}` .}}{{end}}\n{{required `set a port` .Values.port}}{{.Values.a.b}}");

    var required =
        assertFails(Kind.REFUSED, "c/templates/a.yaml:2:3", () -> chart.render(Map.of()));
    var failed = assertFails(Kind.REFUSED, "not today", () -> chart.render(Map.of("stop", true)));
    var broken = assertFails(Kind.TEMPLATE, ".Values.a", () -> chart.render(Map.of("port", 1)));

    assertEquals("set a port", required.reason());
    assertEquals("not today", failed.reason());
    assertEquals(2, assertInstanceOf(TemplateException.class, broken.getCause()).position().line());
    assertEquals(-1, broken.getMessage().indexOf("called from"));
  }

  @Test
  void outputThatIsNotYamlIsShown() {
    Chart chart = Charts.withTemplate("a: 1\nb: 2\n  c: 3\n");

    assertFails(Kind.MANIFEST, "\n  2 | b: 2\n  3 |   c: 3", () -> chart.render(Map.of()));
  }

  @Test
  void aSchemaNamesEachValueThatDoesNotFit() {
    Chart chart =
        Charts.of(
            Map.of(
                "charts/db/Chart.yaml", "name: db\nversion: 1.0.0",
                "charts/db/values.schema.json",
                    "{\"properties\": {\"port\": {\"type\": \"integer\"}}}"));

    assertFails(
        Kind.VALUES,
        "\n  .Values.db.port: ",
        () -> chart.render(Map.of("db", Map.of("port", "x"))));
  }

  @Test
  void safeNavigationIsAnOption() {
    Chart chart = Charts.withTemplate("x: {{.Values.a?.b ?? 5}}");

    assertFails(Kind.TEMPLATE, "?", () -> chart.render(Map.of()));
    assertEquals("x: 5", text(chart.render(ReleaseOptions.builder().safeNavigation(true).build())));
  }

  @Test
  void aClockAndASeedMakeEveryRenderTheSame() {
    Chart chart =
        Charts.withTemplate(
            "# {{now | date `2006-01-02 15:04`}} {{randAlphaNum 12}} {{uuidv4}} {{bcrypt `x`}}"
                + " {{genPrivateKey `ecdsa` | genCAWithKey `ca` 1 | toJson | sha1sum}}");
    ReleaseOptions fixed =
        ReleaseOptions.builder()
            .clock(Clock.fixed(Instant.parse("2026-01-31T12:00:00Z"), ZoneId.of("Asia/Tokyo")))
            .seed(7)
            .build();

    String first = text(chart.render(fixed));

    assertEquals("# 2026-01-31 21:00", first.substring(0, 18));
    assertEquals(first, text(chart.render(fixed)));
    assertNotEquals(first, text(chart.render(fixed.toBuilder().seed(8).build())));
  }

  @Test
  void withoutASeedPasswordsDiffer() {
    Chart chart = Charts.withTemplate("# {{randAlphaNum 20}}");

    assertNotEquals(text(chart.render(Map.of())), text(chart.render(Map.of())));
  }

  @Test
  void lookupGivesACopyOfWhatTheApplicationFinds() {
    Map<String, Object> data = new HashMap<>(Map.of("size", 1_000_000));
    Chart chart =
        Charts.withTemplate(
            "# {{with lookup `v1` `Secret` `ns` `db`}}{{set .data `of` .name}}{{end}}");
    ReleaseOptions options =
        ReleaseOptions.builder()
            .lookup((version, kind, namespace, name) -> Map.of("name", name, "data", data))
            .build();

    assertEquals("# map[of:db size:1000000]", text(chart.render(options)));
    assertEquals(1, data.size());
  }

  @Test
  void threadsShareAChartAndSeeNothingOfEachOther() {
    Chart chart =
        Charts.of(
            Map.of(
                "values.yaml", "seen: {}",
                "templates/a.yaml",
                    "# {{set .Values.seen .Release.Name (lookup `` `` `` ``).n}} {{set .Chart `Name` (print .Chart.Name 1) | dig `Name` ``}}"));

    IntStream.range(0, 200)
        .parallel()
        .forEach(
            i -> {
              ReleaseOptions options =
                  ReleaseOptions.builder()
                      .name("r" + i)
                      .lookup((a, b, c, d) -> Map.of("n", i))
                      .build();
              assertEquals("# map[r" + i + ":" + i + "] c1", text(chart.render(options)));
            });
  }

  @Test
  void badOptionsAreRefusedAtOnce() {
    ReleaseOptions.Builder options = ReleaseOptions.builder();

    assertThrows(IllegalArgumentException.class, () -> options.name("Shop"));
    assertThrows(IllegalArgumentException.class, () -> options.kubeVersion("latest"));
    assertThrows(IllegalArgumentException.class, () -> options.showOnly("["));
    assertFails(Kind.VALUES, "must be a map", () -> options.valuesYaml("[1]"));
  }
}
