package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.spi.Values;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadlineTest {
  static final class Endless {
    @TemplateFunction(help = "Counts steps for ever.")
    static String stepping(Values values) {
      while (true) {
        values.step(0);
      }
    }

    @TemplateFunction(help = "Compares for ever.")
    static String comparing(Values values) {
      while (values.compare(1, 2) < 0) {
        Thread.onSpinWait();
      }
      return "";
    }
  }

  private static Engine within(Duration time) {
    return Engine.builder()
        .limits(Limits.defaults().withTimeout(time))
        .with(FunctionSet.from(Endless.class))
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{range 1000000000000}}{{end}}", "{{stepping}}", "{{comparing}}"})
  void endlessWorkEndsAtTheDeadline(String source) {
    assertMentions(failure(within(Duration.ofMillis(20)), source, null), "deadline", "0.02 s");
  }

  @Test
  void aRunWithADeadlineHeedsInterruption() {
    Thread.currentThread().interrupt();
    try {
      assertMentions(failure(within(Duration.ofDays(1)), "{{comparing}}", null), "interrupted");
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void theClockRunsOnlyInsideARun() {
    Values values = within(Duration.ofNanos(1)).values();
    values.step(Long.MAX_VALUE);

    assertEquals("1", values.text(1));
  }

  @Test
  void theDeadlineIsPartOfTheLimits() {
    assertEquals(Limits.untrusted(), Limits.untrusted().withTimeout(Duration.ofSeconds(10)));
    assertNotEquals(Limits.untrusted(), Limits.untrusted().withTimeout(Duration.ofSeconds(9)));
    assertThrows(
        IllegalArgumentException.class, () -> Limits.defaults().withTimeout(Duration.ZERO));
  }
}
