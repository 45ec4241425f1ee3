package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that change the columns, the values or the number of inputs. */
class ReshapingTest {
  private static final String CSV = "item,qty,price\nfig,12000,1.5\nplum,3,2.25\n";
  private static final String HOSTS =
      "[{\"net\": {\"ip\": \"a\"}, \"id\": 1}, {\"net\": {\"ip\": \"b\", \"port\": 80}, \"id\": 2}]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --total=qty,price                   | item;qty;price/fig;12000;1.5/plum;3;2.25/Total;12003;3.75/
          --total=qty --columns=qty -Hqty:N   | N/12000/3/12003/
          --total=2 --head=1 --no-header      | fig;12000;1.5/Total;12000;/
          --transpose --total=qty             | item;fig;plum;Total/qty;12000;3;12003/price;1.5;2.25;/
          --transpose --no-header --head=1    | qty;12000/price;1.5/
          -Fprice:.1f -Iqty:,d --head=1       | item;qty;price/fig;12,000;1.5/
          -F.1f -Fprice=.3f --head=1          | item;qty;price/fig;12000;1.500/
          -Fqty:.2f -Hqty:N --head=1          | item;N;price/fig;12000.00;1.5/
          -Fprice:.2f --transpose --head=1    | item;fig/qty;12000/price;1.50/
          """)
  void finishesATable(String flags, String rows) {
    assertEquals(
        rows.replace('/', '\n'), output(CSV, ("-fcsv --delimiter=; " + flags).split(" ", -1)));
  }

  @Test
  void aMistakeNamesItsFlag() {
    Outcome.of(CSV, "--total=item").assertFailed(1, "--total", "item", "row 1", "fig");
    Outcome.of(CSV, "--total=qtty").assertFailed(1, "--total", "did you mean \"qty\"");
    Outcome.of(CSV, "-Fprize:.2f").assertFailed(1, "--float", "did you mean \"price\"");
    Outcome.of(CSV, "--total=qty", "-t{{.}}").assertFailed(2, "--total");
    Outcome.of(CSV, "-Cmiddle").assertFailed(2, "--colalign takes");
    Outcome.of(CSV, "-t{{env `HOME`}}").assertFailed(1, "not enabled; --allow-env enables it\n");
    Outcome.of(CSV, "-t{{getHostByName `localhost`}}").assertFailed(1, "the command never");
    Outcome.of(CSV, "--set=qty").assertFailed(2, "--set");
    Outcome.of("7", "--set=a=1").assertFailed(1, "--set", "no object");
  }

  @Test
  void flatColumnsAreChosenOneByOneOrTogether() {
    assertEquals("net.port\n\"\"\n80\n", output(HOSTS, "--flatten", "--columns=2", "-fcsv"));
    assertEquals(
        "net.ip,net.port\na,\nb,80\n", output(HOSTS, "--flatten", "--columns=net", "-fcsv"));
    assertEquals(
        "{\"net.ip\":\"a\",\"id\":1}\n", output(HOSTS, "--flatten", "--head=1", "-fjsonl"));
    assertEquals("a.b,1\n", output("{\"a\": {\"b\": 1}}", "--flatten", "-fcsv"));
  }

  @Test
  void anExpressionMayBeAPath() {
    assertEquals("b\n", output(HOSTS, "-e.[-1].net.ip"));
    assertEquals("fig\nplum\n", output(CSV, "-e.[*].item", "-fcsv"));
    assertEquals("7\n", output("{\"a-b\": {\"k.io/x\": [7]}}", "-e.a-b.k.io/x[0]"));
    Outcome.of(HOSTS, "-e.[0].nett").assertNoted("did you mean \"net\"");
    Outcome.of(HOSTS, "-e.[0").assertFailed(3, "[");
  }

  @Test
  void namesWithCommasAreJoinedOnlyWhereTheyMustBe() {
    String csv = "a,b,\"a,b\",\"a, late\"\n1,2,3,9\n4,5,6,8\n";

    assertEquals("1,2\n4,5\n", output(csv, "--columns=a,b", "--no-header", "-fcsv"));
    assertEquals("3\n6\n", output(csv, "--columns=[\"a,b\"]", "--no-header", "-fcsv"));
    assertEquals(
        "8,5\n9,2\n", output(csv, "--sort=a, late", "--columns=a, late,b", "--no-header", "-fcsv"));
  }

  @Test
  void jsonKeepsItsKeysAndGainsNone() {
    String sparse = "{\"a\":2}\n{\"b\":3,\"a\":1}\n";

    assertEquals("[1]\n[3]\n[2]\n", output("[[3], [1], \"---\", [2]]", "--sort=1", "-fjsonl"));
    assertEquals(sparse, output(sparse, "--no-header", "-fjsonl"));
    assertEquals("{\"b\":3,\"N\":1}\n{\"N\":2}\n", output(sparse, "--sort=a", "-Ha:N", "-fjsonl"));
    assertEquals("{\"a\":1}\n", output("a,b\n1,2\n", "--columns=a", "--no-header", "-fjsonl"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a":{"b":1}}     | a.c=007      | {"a":{"b":1,"c":"007"}}
          {"a":{"b":1}}     | a=[1, true]  | {"a":[1,true]}
          {"a":1}           | a="1"        | {"a":"1"}
          {"a":1}           | a=x=1 2      | {"a":"x=1 2"}
          {"a":1}           | a=           | {"a":""}
          [{"a":1},{"a":2}] | b=null       | {"a":1,"b":null}/{"a":2,"b":null}
          [{"a":1},{"a":2}] | [1].a=3      | {"a":1}/{"a":3}
          ''                | a[0]=1       | {"a":[1]}
          """)
  void setsAValue(String input, String assignment, String lines) {
    assertEquals(lines.replace('/', '\n') + "\n", output(input, "--set", assignment, "-fjsonl"));
  }

  @Test
  void mergesRowsByNameAndObjectsDeeply() throws IOException {
    String one = file("1.csv", "a,b\n1,2\n");
    String two = file("2.csv", "c,a\n3,4\n");
    String base = file("base.yaml", "a: 0\nnet: {ip: x, port: 80}\n");
    String site = file("site.json", "{\"net\": {\"port\": 81}}");

    assertEquals("a,b,c\n4,,3\n1,2,\n", output("", "--merge", "--sort=-a", "-fcsv", one, two));
    assertEquals(
        "{\"a\":5,\"net\":{\"ip\":\"x\",\"port\":81}}\n",
        output("", "--merge", "--set=a=5", "-fjsonl", base, site, "-"));
    assertEquals("a\n1\n0\n", output("", "--merge", "--columns=a", "-fcsv", one, base));
  }

  @Test
  void sparseObjectsStaySparseOrAreRefused() {
    String sparse =
        IntStream.range(0, 3300)
            .mapToObj(i -> "{\"k" + i + "\":1}\n")
            .collect(Collectors.joining());

    assertEquals(sparse, output(sparse, "-fjsonl"));
    assertTrue(output(sparse, "-fcsv").endsWith("\n" + ",".repeat(3299) + "1\n"));
    Outcome.of(sparse).assertFailed(1, "3300 rows", "--columns");
    Outcome.of(sparse, "-ftable").assertFailed(1, "3300 rows");
    Outcome.of(sparse, "-edict `all` .").assertFailed(1, "3300 rows");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
