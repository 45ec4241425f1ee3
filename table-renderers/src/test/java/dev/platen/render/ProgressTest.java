package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Table;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private static final Renderer PLAIN = Renderers.named("plain");

  @ParameterizedTest
  @CsvSource({
    "0,   8,    80, UTF-8,    ░░░░░░░░░░░░░░░░░░░░   0%",
    "2,   8,    80, UTF-8,    █████░░░░░░░░░░░░░░░  25%",
    "999, 1000, 80, UTF-8,    ███████████████████░  99%",
    "9,   8,    80, UTF-8,    ████████████████████ 100%",
    "0,   0,    80, UTF-8,    ████████████████████ 100%",
    "4,   8,    15, UTF-8,    █████░░░░░  50%",
    "4,   8,    15, US-ASCII, #####-----  50%"
  })
  void aBarFitsTheWidthAndTheCharset(
      long done, long total, int width, Charset charset, String bar) {
    StringBuilder out = new StringBuilder();
    try (LiveTable live = Terminal.builder(out).width(width).charset(charset).build().live(PLAIN)) {
      live.update(Table.builder().row(live.bar(done, total)).build());
    }
    assertEquals(bar + "\n", out.toString());
  }

  @Test
  void aNarrowLiveTableKeepsItsColumns() {
    StringBuilder out = new StringBuilder();
    try (LiveTable live = Terminal.builder(out).width(26).build().live(PLAIN)) {
      live.update(Table.builder().row("reading big.csv", live.bar(1, 4), "8 MiB").build());
    }
    assertEquals("reading  █░░░░  25%  8 MiB\nbig.csv\n", out.toString());
  }

  @Test
  void progressCannotBeNegative() {
    try (LiveTable live = Terminal.to(new StringBuilder()).live(PLAIN)) {
      assertThrows(IllegalArgumentException.class, () -> live.bar(-1, 3));
    }
  }

  @Test
  void aSpinnerTurnsByItselfAndIsBlankAtTheEnd() throws InterruptedException {
    CountDownLatch turned = new CountDownLatch(1);
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains("⠙")) {
              turned.countDown();
            }
          }
        };
    try (LiveTable live = Terminal.builder(out).interactive(true).build().live(PLAIN)) {
      live.update(Table.builder().row("reading", live.spinner()).build());
      assertTrue(turned.await(1, TimeUnit.MINUTES));
    }
    assertTrue(out.toString().endsWith("reading\n"), out.toString());
  }

  @Test
  void anEmptyTableLeavesNothing() {
    StringBuilder out = new StringBuilder();
    try (LiveTable live = Terminal.builder(out).interactive(true).build().live(PLAIN)) {
      live.update(Table.builder().row("reading").build());
      live.update(Table.builder().build());
    }
    assertEquals("\033[2Kreading\n\033[J\r\033[1A\033[2K", out.toString());
  }
}
