package dev.platen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** What one call of {@link Platen#run} did. */
record Outcome(int status, String out, String err) {
  static Outcome of(String input, String... args) {
    return of(input.getBytes(UTF_8), args);
  }

  static Outcome of(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Platen.run(args, new ByteArrayInputStream(input), out, err);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the output of a run that must succeed. */
  static String output(String input, String... args) {
    Outcome outcome = of(input, args);
    assertEquals("0 ", outcome.status + " " + outcome.err);
    return outcome.out;
  }

  void assertNoted(String... mentions) {
    assertFailed(0, mentions);
    assertTrue(err.startsWith("platen: note: "), err);
  }

  void assertFailed(int wanted, String... mentions) {
    assertEquals(wanted, status, this::toString);
    assertFalse(err.contains("Exception") || err.contains("\tat "), err);
    for (String mention : mentions) {
      assertTrue(err.contains(mention), err);
    }
  }
}
