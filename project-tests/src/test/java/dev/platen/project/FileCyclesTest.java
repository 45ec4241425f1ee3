package dev.platen.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Files that all need each other can only be understood together, so such groups stay small. */
class FileCyclesTest {
  private static final int MOST_FILES = 12;

  /** The name of a class's file: a nested class counts as the one around it. */
  private static final Pattern CLASS = Pattern.compile("dev/platen(?:/[a-z][a-z0-9]*)+/[A-Z]\\w*");

  @Test
  void theLayoutEngineHasNoLargeCycle() throws IOException {
    Set<String> cycle = largestCycle(uses(new Library("table-layout")));

    assertTrue(cycle.size() > 1, "nothing was read");
    assertTrue(cycle.size() <= MOST_FILES, cycle.size() + " files need each other: " + cycle);
  }

  @Test
  void aCycleHoldsOnlyTheFilesThatLeadBack() {
    Map<String, Set<String>> uses =
        Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("d"), "d", Set.of("b", "e"));

    assertEquals(Set.of("b", "c", "d"), largestCycle(uses));
  }

  private static Map<String, Set<String>> uses(Library library) throws IOException {
    Map<String, Set<String>> uses = new HashMap<>();
    for (Path file : library.classFiles()) {
      String from = library.className(file).replaceFirst("\\$.*", "");
      Set<String> used = uses.computeIfAbsent(from, key -> new HashSet<>());
      Matcher name = CLASS.matcher(Files.readString(file, ISO_8859_1));
      while (name.find()) {
        used.add(name.group().replace('/', '.'));
      }
    }
    return uses;
  }

  private static Set<String> largestCycle(Map<String, Set<String>> uses) {
    Map<String, Set<String>> reached = new HashMap<>();
    uses.keySet().forEach(file -> reached.put(file, reach(uses, file, new HashSet<>())));
    Set<String> largest = Set.of();
    for (String file : uses.keySet()) {
      Set<String> cycle = new TreeSet<>(reached.get(file));
      cycle.removeIf(other -> !reached.getOrDefault(other, Set.of()).contains(file));
      largest = cycle.size() > largest.size() ? cycle : largest;
    }
    return largest;
  }

  private static Set<String> reach(Map<String, Set<String>> uses, String from, Set<String> seen) {
    for (String used : uses.getOrDefault(from, Set.of())) {
      if (seen.add(used)) {
        reach(uses, used, seen);
      }
    }
    return seen;
  }
}
