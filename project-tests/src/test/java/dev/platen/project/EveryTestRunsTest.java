package dev.platen.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven picks test classes by name, and says nothing of the ones that it passes over. */
class EveryTestRunsTest {
  private static final Pattern TEST_METHOD =
      Pattern.compile(
          "(?m)^( +)@(Test|ParameterizedTest|RepeatedTest|TestFactory|Property|Example)\\b");

  /** The formatter indents the members of a top-level class by this much. */
  private static final int MEMBER_INDENT = 2;

  @Test
  void everyClassWithTestsIsPickedUp() throws IOException {
    List<String> missed = new ArrayList<>();
    int seen = 0;
    for (Path module : modules()) {
      boolean hasFailsafe =
          Files.readString(module.resolve("pom.xml")).contains("<goal>integration-test");
      try (Stream<Path> files = Files.walk(module.resolve("src/test/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          seen++;
          if (!runsWhole(file.getFileName().toString(), Files.readString(file), hasFailsafe)) {
            missed.add(file.toString());
          }
        }
      }
    }
    assertTrue(seen > 0);
    assertEquals(List.of(), missed, "Name these ...Test, and mark their inner classes @Nested.");
  }

  @Test
  void aMisnamedOrNestedClassIsNoticed() {
    assertTrue(runsWhole("WrapTest.java", "  @Property(seed = \"1\")", false));
    assertTrue(runsWhole("Samples.java", "  static int one;", false));
    assertFalse(runsWhole("WrapProperties.java", "  @Property(seed = \"1\")", false));
    assertFalse(runsWhole("LauncherIT.java", "  @Test", false));
    assertFalse(runsWhole("WrapTest.java", "  static class Inner {\n    @Test", false));
  }

  private static boolean runsWhole(String name, String source, boolean hasFailsafe) {
    boolean picked = name.endsWith("Test.java") || (hasFailsafe && name.endsWith("IT.java"));
    boolean runsInner = source.contains("@Nested") || source.contains("@Group");
    for (Matcher test = TEST_METHOD.matcher(source); test.find(); ) {
      if (!picked || (test.group(1).length() > MEMBER_INDENT && !runsInner)) {
        return false;
      }
    }
    return true;
  }

  private static List<Path> modules() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("."))) {
      return folders.filter(folder -> Files.isDirectory(folder.resolve("src/test/java"))).toList();
    }
  }
}
