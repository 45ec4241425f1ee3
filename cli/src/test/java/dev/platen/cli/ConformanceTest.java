package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.render.input.JsonReader;
import dev.platen.render.input.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases that are given as a command line. */
class ConformanceTest {
  @TestFactory
  Stream<DynamicTest> commandCases() throws IOException {
    List<Map<?, ?>> cases = new ArrayList<>();
    for (String file :
        List.of(
            "command.jsonl",
            "tables.jsonl",
            "shaping.jsonl",
            "specs.jsonl",
            "fidelity.jsonl",
            "helm.jsonl")) {
      try (Reader in = TextInput.reader(getClass().getResourceAsStream("/conformance/" + file))) {
        for (JsonReader json = JsonReader.open(in); json.hasNext(); ) {
          cases.add((Map<?, ?>) json.next());
        }
      }
    }
    cases.removeIf(one -> !one.containsKey("args"));
    assertEquals(95, cases.size());
    return cases.stream()
        .map(one -> DynamicTest.dynamicTest((String) one.get("id"), () -> check(one)));
  }

  private static void check(Map<?, ?> one) throws IOException {
    Outcome outcome = Outcome.of((String) one.get("input"), texts(one.get("args")));
    if (one.containsKey("error")) {
      outcome.assertFailed(one.get("error").equals("parse") ? 3 : 1, texts(one.get("mentions")));
    } else if (one.get("matches") instanceof String pattern) {
      assertTrue(Pattern.compile(pattern).matcher(outcome.out()).find(), outcome::toString);
    } else if (one.containsKey("json")) {
      assertEquals(one.get("json"), JsonReader.open(new StringReader(outcome.out())).next());
    } else {
      assertEquals(new Outcome(0, (String) one.get("want"), ""), outcome);
    }
  }

  private static String[] texts(Object list) {
    return ((List<?>) list).toArray(new String[0]);
  }
}
