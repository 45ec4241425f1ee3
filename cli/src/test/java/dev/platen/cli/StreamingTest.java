package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingTest {
  private static final String MANY = "{\"a\":1}\n".repeat(1500);

  @TempDir Path folder;

  @Timeout(60)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --stream -f box | a,b~first,1~      | later,2~
          --stream        | {"a":"first"}~    | {"a":"later"}~
          -f {{.a}}       | {"a":"first"}~    | {"a":"later"}~
          -f jsonl        | a,b~first,1~      | later,2~
          -f jsonl --where=.a --flatten | {"a":"first"}~ | {"a":"later"}~
          """)
  void printsEachRowBeforeTheNextArrives(String flags, String first, String later)
      throws Exception {
    PipedOutputStream feed = new PipedOutputStream();
    InputStream in = new PipedInputStream(feed);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FutureTask<Integer> run =
        new FutureTask<>(() -> Platen.run(flags.split(" ", -1), in, out, out));
    new Thread(run).start();

    for (String[] step : new String[][] {{first, "first"}, {later, "later"}}) {
      feed.write(step[0].replace('~', '\n').getBytes(UTF_8));
      feed.flush();
      while (!out.toString(UTF_8).contains(step[1])) {
        Thread.sleep(10);
      }
    }
    feed.close();

    assertEquals(0, run.get());
  }

  @Timeout(60)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"{\"a\":1} | json", "{\"a\":1} | yaml", "{\"a\":1} | csv", "[1,2] | jsonl"})
  void oneLineHasOneShapeHoweverLateTheInputEnds(String line, String format) {
    InputStream lateEnd =
        new InputStream() {
          @Override
          public int read(byte[] target, int offset, int length) {
            return read();
          }

          @Override
          public int read() {
            LockSupport.parkNanos(600_000_000);
            return -1;
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream((line + "\n").getBytes(UTF_8)), lateEnd);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    Platen.run(new String[] {"-f", format}, in, out, out);

    assertEquals(output(line + "\n", "-f", format), out.toString(UTF_8));
  }

  @Test
  void aLoneNullIsNoRecord() {
    assertEquals("", output("null", "-f{{.a}}"));
    assertEquals("<no value>\n", output("[null]", "-f{{.}}"));
  }

  @Test
  void aLateCellStillTypesItsWholeColumn() throws IOException {
    String csv = "zip,n\n" + "10115,1\n".repeat(1500) + "01067,2\n";
    Path file = Files.writeString(folder.resolve("zips.csv"), csv);

    assertTrue(output("", "-fjsonl", file.toString()).startsWith("{\"zip\":\"10115\",\"n\":1}\n"));
    assertTrue(output(csv, "-fjsonl").startsWith("{\"zip\":\"10115\",\"n\":1}\n"));
  }

  @Test
  void aLateKeyIsNeverLost() throws IOException {
    String lines = MANY + "{\"b\":{\"c\":2}}\n";
    Path file = Files.writeString(folder.resolve("late.jsonl"), lines);
    String csv = "a,b\n" + "1,\n".repeat(1500) + ",\"{\"\"c\"\":2}\"\n";

    assertEquals(csv, output(lines, "-fcsv"));
    assertEquals(csv, output("", "-fcsv", file.toString()));
    assertTrue(output(lines, "-fcsv", "--columns=b.c,a").endsWith(",1\n2,\n"));
    assertTrue(output(lines, "-fjsonl").endsWith("{\"a\":1}\n{\"b\":{\"c\":2}}\n"));
    assertTrue(output(lines, "-fcsv", "--stream").endsWith("1\n,\"b={\"\"c\"\": 2}\"\n"));
  }

  @Test
  void laterRowsGetTheSameColumnsAsTheFirst() {
    String objects = "{\"id\":1,\"net\":{\"ip\":\"x\"}}\n".repeat(1200) + "{\"net\":{},\"id\":2}\n";
    assertEquals(
        "IP,id\n" + "x,1\n".repeat(1200) + ",2\n",
        output(objects, "-fcsv", "--columns=net.ip,id", "-Hnet.ip:IP"));

    String csv = "a,b\n" + "1,2\n".repeat(1200);
    assertEquals("map[b:2]\n".repeat(1200), output(csv, "--stream", "--columns=b", "-f{{.}}"));
    assertEquals(output(csv, "-fgrid"), output(csv, "-fgrid", "--stream"));
  }

  @Test
  void aLongArrayStreamsAndNothingMayFollowIt() {
    String array = "[" + "[1],".repeat(1200) + "[2]]";
    assertEquals("1\n".repeat(1200) + "2\n", output(array, "-fcsv"));
    Outcome.of(array + "\n[3]", "-rjson", "-fcsv").assertFailed(1, "stdin:2:", "-r jsonl");
  }
}
