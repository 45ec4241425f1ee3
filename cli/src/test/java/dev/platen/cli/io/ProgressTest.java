package dev.platen.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.render.Terminal;
import java.io.StringWriter;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressTest {
  private final StringWriter screen = new StringWriter();

  private final Progress progress =
      new Progress(() -> Optional.of(Terminal.builder(screen).interactive(true).build()), 0);

  @Test
  void showsHowMuchIsReadAndThenLeavesNothing() throws InterruptedException {
    progress.reading("big.csv", () -> 25, 100);
    progress.start();
    while (!screen.toString().contains("25%")) {
      Thread.sleep(5);
    }

    progress.end();

    assertTrue(screen.toString().contains("reading big.csv"), screen::toString);
    assertTrue(screen.toString().endsWith("\u001b[2K"), screen::toString);
  }

  @Test
  void aRunThatHasEndedShowsNothing() {
    progress.end();
    progress.run();

    assertEquals("", screen.toString());
  }
}
