package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GoConformanceTest {
  static List<GoCase> cases() throws IOException {
    return GoCase.in(Path.of("src/test/resources/conformance"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void answersAsGoDoes(GoCase example) {
    example.check(Engine.builder());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void answersTheSameWhenHotOrDeep(GoCase example) {
    if ("parse".equals(example.fields().get("error"))) {
      return;
    }
    Way.assertAllAgree(
        example.configure(Engine.builder()),
        (String) example.fields().get("template"),
        example.fields().get("data"));
  }

  @Test
  void noCaseHasGoneMissing() throws IOException {
    assertTrue(cases().size() >= 1_019);
  }
}
