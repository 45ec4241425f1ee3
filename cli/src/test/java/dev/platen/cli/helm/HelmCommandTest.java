package dev.platen.cli.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.cli.Platen;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelmCommandTest {
  private static final String HEAD = "---\n# Source: c/templates/a.yaml\n";

  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  /** In the flags, @ stands for the temporary folder, which holds the chart c. */
  private Result run(String template, String flags) throws IOException {
    Files.createDirectories(folder.resolve("c/templates"));
    Files.writeString(folder.resolve("c/Chart.yaml"), "name: c\nversion: 1.0.0\n");
    Files.writeString(folder.resolve("c/templates/a.yaml"), template);
    Files.writeString(folder.resolve("v.yaml"), "f: 1");
    String[] args =
        Stream.of(("--helm " + flags).split(" ", -1))
            .map(word -> word.replace("@", folder.toString().replace('\\', '/')))
            .toArray(String[]::new);
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Platen.run(args, new ByteArrayInputStream("in: 1".getBytes(UTF_8)), out, err);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          .Release.Name;                          @/c;                                 release-name
          .Release.Name;                          -n x shop -- @/c;                    shop
          .Release.Namespace;                     @/c -nweb;                           web
          .Release.Namespace;                     @/c -n=a --namespace=b;              b
          .Release.IsUpgrade;                     @/c --is-upgrade;                    true
          .Release.IsUpgrade;                     @/c --is-upgrade=false;              false
          .Values;                                @/c -f @/v.yaml,-;                   map[f:1 in:1]
          .Values;                                @/c --set a=1 --set-file b=@/v.yaml; map[a:1 b:f: 1]
          toJson .Values;                         @/c --set-string a=1 --set-json b=1 --set-literal c=,; {"a":"1","b":1,"c":","}
          .Capabilities.APIVersions.Has `y/v1`;   @/c -a x/v1,y/v1;                    true
          .Capabilities.KubeVersion;              @/c --kube-version 1.30.1;           v1.30.1
          .Capabilities.HelmVersion.Version;      @/c --helm-version 3;                v3.19.0
          .Values.a?.b ?? 1;                      @/c --safe-navigation;               1
          now | date `15:04`;                     @/c --now 2026-01-31T12:30:00+02:00; 12:30
          """)
  void flagsReachTheChart(String action, String flags, String expected) throws IOException {
    assertEquals(
        new Result(0, HEAD + "# " + expected + "\n", ""), run("# {{" + action + "}}", flags));
  }

  @Test
  void aSeedRepeatsPasswords() throws IOException {
    assertEquals(
        run("# {{randAlpha 9}}", "@/c --seed 1"), run("# {{randAlpha 9}}", "@/c --seed 1"));
  }

  @Test
  void writesFilesAndNamesThem() throws IOException {
    Path file = folder.resolve("out/c/templates/a.yaml");

    assertEquals(
        new Result(0, "wrote " + file + "\n\n", ""), run("a: 1", "@/c --output-dir @/out"));
    assertEquals(HEAD + "a: 1\n", Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a: 1;          @/c --repo x;          2; has no flag --repo
          a: 1;          @/c --set;             2; --set needs a value
          a: 1;          a b c;                 2; takes a chart
          a: 1;          Shop @/c;              2; not a release name
          a: 1;          @/c --kube-version x;  2; --kube-version cannot take
          a: 1;          repo/chart;            1; helm pull
          a: 1;          @/c -f absent.yaml;    1; absent.yaml: no such file
          a: 1;          @/c -s templates/b;    1; templates/b: no template
          {{fail `no`}}; @/c;                   1; c/templates/a.yaml:1:3
          {{if}};        @/c;                   3; c/templates/a.yaml:1:
          """)
  void aFailurePrintsNothingAndSaysWhy(String template, String flags, int status, String words)
      throws IOException {
    Result result = run(template, flags);

    assertEquals(status, result.status(), result.err());
    assertEquals("", result.out());
    assertTrue(result.err().contains(words), result.err());
  }

  @Test
  void theLaunchersRehearsalRenders() {
    assertDoesNotThrow(() -> HelmRehearsal.main(new String[0]));
  }

  @Test
  void helpListsEveryFlag() throws IOException {
    String help = run("", "--help").out();

    for (HelmFlag flag : HelmFlag.values()) {
      assertTrue(help.contains(flag + " "), flag.toString());
    }
    assertTrue(help.lines().allMatch(line -> line.length() <= 80), help);
  }
}
