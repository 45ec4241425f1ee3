package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamedOutputTest {
  record Tick(String name, long n) {}

  record Tock(String other) {}

  private static Stream<Tick> endless() {
    return Stream.iterate(0L, n -> n + 1).map(n -> new Tick("t", n));
  }

  /** Takes so many lines, and then fails as a pipe does whose reader has left. */
  private static PrintStream pipe(int lines) {
    OutputStream head =
        new OutputStream() {
          private int left = lines;

          @Override
          public void write(int b) throws IOException {
            if (left == 0) {
              throw new IOException("Broken pipe");
            }
            left -= b == '\n' ? 1 : 0;
          }
        };
    return new PrintStream(head, false, StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jsonl",
        "json",
        "csv",
        "tabs",
        "yaml",
        "{{.N}}",
        "go-template={{range .}}{{println .N}}{{end}}"
      })
  void aClosedPipeEndsAnEndlessStream(String spec) {
    for (OutputFormat format :
        List.of(
            OutputFormat.parse(spec),
            OutputFormat.parse(spec).withListing(Listing.of(Tick.class)))) {
      PrintStream out = pipe(3);
      format.write(endless().peek(tick -> assertTrue(tick.n() < 5_000)), out);

      assertTrue(out.checkError());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table",
        "wide",
        "box",
        "json",
        "csv",
        "yaml",
        "table {{.N}}",
        "custom-columns=N:.n",
        "jsonpath={.n}",
        "go-template={{.N}}"
      })
  void aWatchedRecordIsFlushedBeforeTheNextIsAskedFor(String spec) {
    StringWriter seen = new StringWriter();
    Stream<Tick> ticks =
        Stream.iterate(70L, n -> n + 1)
            .limit(3)
            .peek(
                n -> assertTrue(n == 70 || seen.toString().contains("" + (n - 1)), seen.toString()))
            .map(n -> new Tick("t", n));
    OutputFormat.parse(spec).watch(ticks, new BufferedWriter(seen));

    assertTrue(seen.toString().contains("72"));
  }

  @Test
  void watchedColumnsWidenAndNeverWrap() {
    Supplier<Stream<Tick>> ticks =
        () -> Stream.of(new Tick("a", 1), new Tick("a-much-longer-name", 2), new Tick("b", 3));
    StringBuilder out = new StringBuilder();
    OutputFormat.parse("custom-columns=NAME:.name,N:.n").watch(ticks.get(), out);
    OutputFormat.parse("table").watch(ticks.get(), out);

    assertEquals(
        """
        NAME   N
        a      1
        a-much-longer-name   2
        b                    3
        NAME                  N
        a                     1
        a-much-longer-name            2
        b                             3
        """,
        out.toString());
  }

  @Test
  void aStreamOfMapsWaitsForAllItsKeys() {
    assertEquals(
        "a,b\n1,\n,2\n",
        OutputFormat.parse("csv").render(Stream.of(Map.of("a", 1), Map.of("b", 2))));
  }

  @Test
  void aLateKeyIsNotLostInSilence() {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> OutputFormat.parse("csv").render(Stream.of(new Tick("t", 1), new Tock("x"))))
            .getMessage();

    assertTrue(message.contains("\"other\""), message);
  }

  @Test
  void watchedRecordsCannotBeSorted() {
    assertThrows(
        IllegalStateException.class,
        () -> OutputFormat.parse("csv").withSort("n").watch(endless(), new StringBuilder()));
  }
}
