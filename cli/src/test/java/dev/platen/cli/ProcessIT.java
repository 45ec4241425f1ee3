package dev.platen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built jar and the unpacked archive as a shell would. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class ProcessIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final String VERSION = System.getProperty("platen.version");

  @TempDir Path folder;

  @Test
  void theArchiveRunsThroughALinkWithOrWithoutACache() throws Exception {
    String script =
        """
        mkdir 'a folder' && tar -xzf "$TARGET/platen-$VERSION.tar.gz" -C 'a folder' || exit
        test -f 'a folder'/platen-*/bin/platen.cmd || exit
        ln -s 'a folder'/platen-*/bin/platen first && ln -s first second
        touch file && XDG_CACHE_HOME=$PWD/file ./second --version
        export XDG_CACHE_HOME=$PWD/cache
        LC_ALL=C ./second -n -t "$(printf '{{upper "\\303\\251 *"}}')"
        PLATEN_OPTS=-Xshare:on ./second -f gird </dev/null 2>/dev/null; echo " $?"
        find cache -name '*.jsa' | sed 's/.*\\///'
        rm -r cache # JUnit warns of links that lead out of its folder.
        """;
    assertEquals(new Outcome(0, "platen " + VERSION + "\nÉ * 3\nclasses.jsa\n", ""), shell(script));
  }

  @Test
  void aClosedPipeEndsAnEndlessRunQuietly() throws Exception {
    assertEquals(
        new Outcome(0, "a  b\n", "0\n"),
        shell("yes 'a b' 2>/dev/null | { platen --stream -f plain; echo $? >&2; } | head -1"));
  }

  @Test
  void theOutputReplacesTheInput() throws Exception {
    assertEquals(
        new Outcome(0, "{\"a\":1}\n", ""),
        shell("printf 'a\\n1\\n' >x.csv && platen -f jsonl -o x.csv x.csv && cat x.csv"));
  }

  @Test
  void anInputThatIsTheOutputIsRefused() throws Exception {
    shell("echo a,b >a.csv; : >z.csv; platen -f csv *.csv >z.csv")
        .assertFailed(1, "z.csv: this input is also the output");
    shell("platen -f csv <a.csv >>a.csv").assertFailed(1, "stdin: this input");
  }

  @Test
  void aFormatsNameAfterTheOutputFlagGetsANote() throws Exception {
    Outcome outcome = shell("echo 7 | platen -o json && cat json");

    assertEquals("7\n", outcome.out());
    outcome.assertNoted("-f json");
  }

  @Test
  void aFileThatTheShellHoldsOpenIsAddedTo() throws Exception {
    String script =
        """
        { echo a; platen -n -e 1 -o /dev/stdout; echo b; } >log
        platen -n -e 2 -o /dev/stderr 2>>log
        platen -n -e 3 -o /dev/fd/3 3>>log
        platen -n -e 4 -o /dev/fd/3 3>&1 | cat >>log
        platen -n -e 5 -o /dev/null
        cat log
        """;
    assertEquals(new Outcome(0, "a\n1\nb\n2\n3\n4\n", ""), shell(script));
  }

  @Test
  void rowsThatDoNotFitInMemoryStream() throws Exception {
    String script =
        """
        awk 'BEGIN { print "a,b,c,d"; for (i = 0; i < 600000; i++) print "w" i ",x,y,z" }' >big.csv
        JVM=-Xmx64m
        platen --stream big.csv | tail -1 | tr -d ' '
        platen -f jsonl <big.csv | tail -1
        platen big.csv | tail -1 | tr -d ' '
        yes w,x,y,z 2>/dev/null | platen -r csv
        """;
    Outcome outcome = shell(script);

    assertEquals(
        List.of("{\"a\":\"w599999\",\"b\":\"x\",\"c\":\"y\",\"d\":\"z\"}", "w599999xyz"),
        outcome.out().lines().skip(1).limit(3).toList());
    outcome.assertFailed(1, "out of memory", "--stream");
  }

  /** Each of these costs a new JVM from five to fifty milliseconds. */
  @Test
  void aFirstTableSetsUpNoLambdaStreamOrRecordMethod() throws Exception {
    String script =
        """
        JVM=-verbose:class
        printf 'name,qty\\nfig,1.5\\npear,2\\n' | platen -f rounded
        echo '[{"a": "x"}, {"a": 2}]' | platen
        printf 'NAME  QTY\\nfig   1\\n' | platen -1
        """;
    Outcome outcome = shell(script);

    Pattern slow =
        Pattern.compile(
            "dev\\.platen\\S*Lambda|runtime\\.ObjectMethods|util\\.stream\\.ReferencePipeline");
    assertTrue(
        outcome.status() == 0 && outcome.out().contains("dev.platen.layout.Drawing"),
        outcome.err());
    assertEquals(List.of(), outcome.out().lines().filter(slow.asPredicate()).toList());
  }

  @Test
  void aFirstTableOrTemplateLoadsNoHeavyLibrary() throws Exception {
    String script =
        """
        JVM=-verbose:class
        printf 'name,qty\\nfig,1.5\\n' | platen -f rounded
        echo '[{"a": "x"}]' | platen -t '{{range .}}{{.a | upper | printf "%s"}}{{end}}'
        """;
    Outcome outcome = shell(script);

    Pattern heavy =
        Pattern.compile(
            "com\\.ibm\\.icu|com\\.google\\.common|snakeyaml|bouncycastle|javax\\.crypto");
    assertTrue(
        outcome.status() == 0 && outcome.out().contains("dev.platen.template.Engine"),
        outcome.err());
    assertEquals(List.of(), outcome.out().lines().filter(heavy.asPredicate()).toList());
  }

  @Test
  void theJarHoldsTheOptionalLibraries() throws Exception {
    Files.writeString(folder.resolve("thai.txt"), "ไทยภาษา");
    String script =
        """
        platen -n -t '{{bcrypt "a" | len}} {{toYaml (fromToml "c = 1")}} '
        platen -f plain -w 5 thai.txt
        """;
    assertEquals(new Outcome(0, "60 c: 1 ไทย\nภาษา\n", ""), shell(script));
  }

  @Test
  void aPluginAddsAFormat() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Count.java"),
            """
            import dev.platen.layout.Table;
            import dev.platen.render.*;

            public class Count implements Renderer {
              public String name() { return "count"; }

              public void write(Table table, RenderOptions options, Appendable out) throws java.io.IOException {
                out.append(table.rows().size() + " rows\\n");
              }
            }
            """);
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-cp", TARGET + "/platen.jar", source.toString());
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve("dev.platen.render.Renderer"), "Count\n");

    Outcome outcome =
        shell(
            "export PLATEN_PLUGINS=.; seq 3 | platen -f count; PLATEN_PLUGINS=gone.jar; platen -n");

    assertEquals("3 rows\n", outcome.out());
    outcome.assertFailed(1, "PLATEN_PLUGINS: gone.jar");
  }

  private Outcome shell(String script) throws Exception {
    String platen =
        "platen() { \"$JAVA_HOME/bin/java\" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 $JVM -jar \"$TARGET/platen.jar\" \"$@\"; }\n";
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", platen + script)
            .directory(folder.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = shell.environment();
    environment.keySet().retainAll(Set.of("PATH"));
    environment.putAll(
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "TARGET",
            TARGET.toString(),
            "VERSION",
            VERSION));
    Process process = shell.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, Files.readString(err));
  }
}
