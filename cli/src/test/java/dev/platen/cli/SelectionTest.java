package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --where} and {@code --head}, on whole data and on streams. */
class SelectionTest {
  private static final String CSV = "n,q\nfig,12\nplum,3\nlime,30\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --where=gt .q 10                       | n,q/fig,12/lime,30/
          --where=gt .q 99                       | n,q/
          --where=gt .q 10 --head=1              | n,q/fig,12/
          --where=gt .q 10 --sort=-q --head=1    | n,q/lime,30/
          --where=lt .q 10 --columns=n           | n/plum/
          --head=0                               | n,q/
          --head=9                               | n,q/fig,12/plum,3/lime,30/
          -erest . --head=1                      | n,q/plum,3/
          -Hnone --where=eq (index . 0) `plum`   | plum,3/
          """)
  void choosesRows(String flags, String rows) {
    assertEquals(rows.replace('/', '\n'), output(CSV, args("-fcsv " + flags)));
  }

  @Test
  void listsGetTheirNamesFirst() {
    String lists = "[[\"n\", \"q\"], [\"fig\", 12], [\"plum\", 3], [\"lime\", 30]]";

    assertEquals("n,q\nfig,12\n", output(lists, "-1", "--head=1", "-fcsv"));
    assertEquals("n,q\nplum,3\n", output(lists, "-1", "--where=lt .q 9", "-fcsv"));
    assertEquals("3\n", output("[1, 2, 3]", "--where=gt . 2", "-fjsonl"));
  }

  @Test
  void oneObjectIsOneRecordButItsTableHasARowForEachKey() {
    String counts = "{\"a\":1,\"b\":3,\"c\":2}\n";

    assertEquals(counts, output(counts, "--head=1", "-fjsonl"));
    assertEquals("a,1\nb,3\n", output(counts, "--head=2", "-fcsv"));
    assertEquals("", output(counts, "--where=gt .a 1", "-fjsonl"));
    assertEquals("b,3\nc,2\n", output(counts, "--sort=-2", "--head=2", "-fcsv"));
    assertEquals("{\"b\":3}\n", output(counts, "--columns=b", "-fjsonl"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n,q\na,\nb,NA\nc,12\n", "{\"n\":\"a\"}\n{\"n\":\"c\",\"q\":12}\n"})
  void aRowWithoutTheValueFailsAComparisonWithANote(String input) {
    Outcome outcome = Outcome.of(input, "--where=gt .q 10", "-f{{.n}}");

    assertEquals("c\n", outcome.out());
    outcome.assertNoted("no value for \"q\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gt .v "5G"                       | 900M/12G/0/-           | b
          gt .v 1000000                    | 900K/12M/512           | b
          ge .v 10                         | 9%/10%/100%/-          | bc
          lt .v 100                        | $90.00/$1200.00        | a
          gt .v "1h"                       | 47m/5d2h/10s           | b
          ge .v "1.9.0"                    | 1.10.0/1.2.0           | a
          gt .v "9"                        | 10/NA/8                | a
          lt .v "US"                       | NA/ZA                  | a
          eq .v 1                          | 1.0/-/2                | a
          eq .v "2" "3"                    | 1/2/3                  | bc
          ne .v "1.10"                     | 1.10/1.1/x             | bc
          eq .v true                       | true/false             | a
          lt .v 0                          | -1.200,50/3,00         | a
          not (gt .v 2)                    | 1/NA/3                 | a
          or (gt .v 2) (eq .k "b")         | 1/NA/3                 | bc
          and (gt .v 2) (ne .v "3")        | 3/NA/4                 | c
          """)
  void comparesByWhatValuesMean(String condition, String values, String kept) {
    StringBuilder input = new StringBuilder("k;v\n");
    char key = 'a';
    for (String value : values.split("/", -1)) {
      input.append(key++).append(';').append(value).append('\n');
    }

    Outcome outcome = Outcome.of(input.toString(), "--where", condition, "-f{{.k}}");

    assertEquals("0 " + kept, outcome.status() + " " + outcome.out().replace("\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--where=gt .q 1", "--sort=q", "--columns=q -fcsv", "-f{{.q}}"})
  void aNameInRowsWithoutAHeaderPointsToTheFlag(String flags) {
    Outcome.of("n q\nfig 12\n", args(flags)).assertFailed(1, "-1 takes its first row");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--sort=q", "--columns=q", "--columns=q -fjson"})
  void aColumnOfRowsInsideAnObjectPointsToTheFlag(String flags) {
    Outcome.of("{\"kind\": \"List\", \"items\": [{\"q\": 1}]}", args(flags))
        .assertFailed(1, "-e .items");
  }

  @Test
  void anIndexPastTheEndGetsANote() {
    Outcome.of("[1, 2]", "-e.[2]").assertNoted("no item [2] in a list of 2");
    Outcome.of("{\"a\": []}", "-e.a[0].b").assertNoted("no item [0] in a list of 0");
    assertEquals("\n", output("[null]", "-e.[0]"));
  }

  @Test
  void aValueThatIsSetKeepsItsDigits() {
    assertEquals("{\"python\":3.10}\n", output("{}", "--set=python=3.10", "-fjsonl"));
  }

  @Test
  void otherFaultsOfTheConditionStopTheRun() {
    Outcome.of(CSV, "--where=gt .n 10").assertFailed(1, "gt");
    Outcome.of(CSV, "--where=eq .n 'x'").assertFailed(1, "double quotes");
    Outcome.of(CSV, "--where=.q > 10").assertFailed(3, "gt .qty 5");
    Outcome.of(CSV, "--head=-1").assertFailed(2, "--head");
  }

  @Test
  void aKeyThatNoRowHasGetsANote() {
    Outcome.of(CSV, "--where=.qq").assertNoted("did you mean \"q\"");
    assertEquals("{\"b\":1}\n", output("{\"a\":1}\n{\"b\":1}\n", "--where=.b", "-fjsonl"));
  }

  @Timeout(60)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a":1} | -fjsonl
          {"a":1} | -fcsv --where=eq .a 1 --flatten
          {"a":1} | -fgrid
          a,1     | -fjson
          a,1     | -t{{.}}
          """)
  void headEndsAnEndlessInput(String line, String flags) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          private long at;

          @Override
          public int read() {
            return bytes[(int) (at++ % bytes.length)];
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            for (int i = 0; i < length; i++) {
              target[offset + i] = (byte) read();
            }
            return length;
          }
        };
    String[] args = args(flags + " --head=2");
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertEquals(0, Platen.run(args, endless, out, new ByteArrayOutputStream()));

    assertEquals(Outcome.of((line + "\n").repeat(5), args).out(), out.toString(UTF_8));
  }

  /** An expression makes the command read everything first. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--where=gt .id 1300",
        "--where=ne .id 7 --head=1400",
        "--flatten",
        "--flatten --columns=net.ip,id --total=id",
        "--where=lt .id 1200 --total=id --no-header"
      })
  void aStreamGivesWhatTheWholeDataGives(String flags) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int id = 0; id < 1500; id++) {
      String net = id % 3 == 0 ? "null" : id < 1250 ? "{\"ip\":\"x\"}" : "{\"port\":80}";
      lines.add("{\"net\":" + net + ",\"id\":" + id + (id == 1490 ? ",\"late\":1}" : "}"));
    }
    Path file = Files.write(folder.resolve("log.jsonl"), lines);

    for (String format : List.of("csv", "jsonl")) {
      String all = flags + " -f" + format;
      String whole = output(Files.readString(file), args(all + " -e."));
      assertTrue(whole.lines().count() > 100);
      assertEquals(whole, output(Files.readString(file), args(all)), all);
      assertEquals(whole, output("", args(all + " --|" + file)), all);
    }
  }

  private static String[] args(String flags) {
    return flags.split(" (?=-)|\\|", -1);
  }
}
