package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SprigConformanceTest {
  @Test
  void givesWhatSprigGives() throws IOException {
    List<ConformanceCase> cases = ConformanceCase.load("sprig.jsonl");

    assertEquals(1173, cases.size());
    assertAll(cases.stream().map(each -> () -> each.check(SprigEngines.engine())));
  }
}
