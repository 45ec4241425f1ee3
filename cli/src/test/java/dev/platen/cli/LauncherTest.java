package dev.platen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/platen} with a script in place of the JVM, which says how it was started. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String INSTALL =
      """
      mkdir -p app/bin app/lib jdk/bin && cp "$LAUNCHER" app/bin/ && touch app/lib/platen.jar
      cat >jdk/bin/java <<'END'
      #!/bin/sh
      for option; do
        case $option in
          -XX:DumpLoadedClassList=*)
            printf 'try ' >>log
            exit ;;
          -Xshare:dump) dumps=yes ;;
          -XX:SharedArchiveFile=*)
            if [ -n "$dumps" ]; then
              [ ! -f broken ] && echo classes >"${option#*=}"
              exit
            fi
            printf 'with ' >>log ;;
          -XX:+UseSerialGC) printf 'serial ' >>collectors ;;
          dev.platen.cli.Platen) printf '| ' >>collectors ;;
          -Xshare:auto) printf 'without ' >>log ;;
          -Dstdout.encoding=*) printf '%s ' "${option#*=}" ;;
        esac
      done
      echo "${LC_ALL:-unchanged}"
      END
      chmod +x jdk/bin/java && touch -t 200001010000 jdk/bin/java
      export JAVA_HOME="$PWD/jdk" XDG_CACHE_HOME="$PWD/cache"
      platen() { sh app/bin/platen "$@"; }
      quietly() { platen "$@" >/dev/null; }
      """;

  @TempDir Path folder;

  @Test
  void aDamagedArchiveIsMadeAgain() throws Exception {
    String script =
        """
        quietly; quietly
        archive=$(find cache -name classes.jsa)
        touch -r "$archive" before && echo glasses >"$archive" && touch -r before "$archive"
        quietly; quietly; cat log
        """;
    assertEquals("try with with try with with ", shell(script));
  }

  @Test
  void aFailedAttemptIsRepeated() throws Exception {
    assertEquals(
        "try without try with with ",
        shell("touch broken; quietly; rm broken; quietly; quietly; cat log"));
  }

  @Test
  void afterThreeFailuresItIsTriedOnceADay() throws Exception {
    String script =
        """
        touch broken; quietly; quietly; quietly; rm log broken
        quietly
        touch -t 200101010000 "$(find cache -name classes.jsa)"
        quietly; cat log
        """;
    assertEquals("without try with ", shell(script));
  }

  @Test
  void onlyOneShortFileGetsTheCollectorThatStartsSooner() throws Exception {
    String script =
        """
        echo a >'short one' && head -c 300000 /dev/zero >long
        quietly -f json 'short one'; quietly -o long 'short one'
        quietly long; quietly; quietly 'short one' -; quietly --template-file 'short one'
        cat collectors
        """;
    assertEquals("| | serial | serial | serial | serial | ", shell(script));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLocaleThatIsNotInstalledGivesWayToOneThatIs() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/locale")), "a system without it has only UTF-8");
    String script =
        """
        for lang in xx_YY.UTF-8 xx_YY C C.UTF-8; do (export LANG=$lang; platen); done
        (export LANG=C.UTF-8 LC_TIME=xx_YY; platen)
        """;
    assertEquals(
        "C.UTF-8\nUS-ASCII C.UTF-8\nUS-ASCII C.UTF-8\nunchanged\nC.UTF-8\n", shell(script));
  }

  private String shell(String script) throws Exception {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", INSTALL + script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().keySet().retainAll(Set.of("PATH"));
    shell.environment().put("LAUNCHER", Path.of("../bin/platen").toAbsolutePath().toString());
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
