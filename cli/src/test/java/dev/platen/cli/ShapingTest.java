package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapingTest {
  private static final String CSV = "name,qty\nfig,12\nquince,3\n";
  private static final String SERVICES =
      "[{\"name\": \"api\", \"net\": {\"port\": 443}}, {\"name\": \"db\", \"net\": {\"port\": 80}, \"up\": true}]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -H keys                        | name,qty/fig,12/quince,3/
          -H none --columns 2            | qty/12/3/
          -H A,B --columns B             | B/qty/12/3/
          -H qty:Count --sort qty        | name,Count/quince,3/fig,12/
          --sort -name --columns qty     | qty/3/12/
          -e reverse~. -H name:Fruit     | Fruit,qty/quince,3/fig,12/
          -I 03d --delimiter ;           | name;qty/fig;012/quince;003/
          """)
  void namesSortsAndChoosesColumns(String flags, String rows) {
    String[] args =
        Arrays.stream(("-fcsv " + flags).split(" ", -1))
            .map(word -> word.replace('~', ' '))
            .toArray(String[]::new);
    assertEquals(rows.replace('/', '\n'), output(CSV, args));
  }

  @Test
  void aSortedListOfScalarsIsStillOneInJson() {
    assertEquals("3\n2\n1\n", output("[3, 1, 2]", "--sort=-1", "-fjsonl"));
    assertEquals("[1,2,3]", output("[3, 1, 2]", "--sort=1", "-fjson").replaceAll("\\s", ""));
  }

  @Test
  void decimalCommasAreTextToATemplateAndStillNumbersAfterIt() {
    String prices = "item;price\nfig;12,25\nplum;9,5\n";

    assertEquals(
        "9,5 string\n12,25 string\n",
        output(prices, "-e.", "--sort=price", "-f{{.price}} {{typeOf .price}}"));
    assertEquals("\"12,25\"\n", output(prices, "-e(first .).price", "-fjson"));
    assertEquals("\"12,25\"\n", output(prices, "-e(first .).price", "-fcsv"));
  }

  @Test
  void aLoneNumberTakesTheNumberFormats() {
    assertEquals("0.67\n", output("", "-n", "-e", "divf 2 3", "-F.2f", "--title=T"));
    assertEquals("12,000\n", output("12000", "-I,d"));
  }

  @Test
  void threeDashesFromACsvFileStayAValue() {
    assertEquals("a\n'---\n", output("k,v\na,1\n---,2\n", "-e", "pluck `k` .", "-fcsv"));
  }

  @Test
  void headersRetitleTheChosenColumnsOfObjects() {
    assertEquals(
        "P,N\n80,db\n443,api\n",
        output(SERVICES, "--columns=net.port,name", "--sort=net.port", "-HP,N", "-fcsv"));
    assertEquals("api\ndb\n", output(SERVICES, "--columns=name", "-Hnone", "-fcsv"));
    assertEquals("b\n2\n", output("[[\"a\", \"b\"], [1, 2]]", "-1", "--columns=b", "-fcsv"));
  }

  @Test
  void aMisspeltNameListsTheRightOnes() {
    Outcome.of(CSV, "--sort", "qtty").assertFailed(1, "qtty", "qty");
    Outcome.of(SERVICES, "--columns", "net.prot", "-f", "csv").assertFailed(1, "prot", "port");
    Outcome.of("[[1, 2]]", "--sort=3", "-t", "{{.}}").assertFailed(1, "from 1 to 2");
    assertEquals("name\n", output("[]", "--columns", "name", "-f", "csv"));
  }

  @Test
  void anObjectIsKeysAndValuesOrColumns() {
    String lists = "{\"a\": [1, 2], \"b\": [3]}";
    assertEquals("a  [1, 2]\nb  [3]\n", output(lists, "-f", "plain"));
    assertEquals("a,b\n1,3\n2,\n", output(lists, "-H", "keys", "-f", "csv"));
    assertEquals("b.0,3\n", output(lists, "--columns", "b.0", "-f", "csv"));
    assertEquals("{\"a\":[1,2],\"b\":[3]}\n", output(lists, "-f", "jsonl"));
  }

  @Test
  void aScalarIsALineThatStaysText() {
    assertEquals("3.0\n", output("3.0", "-f", "grid"));
    assertEquals("a\tb\n", output("\"\\u001b[1ma\\tb\""));
    assertEquals("\"=1\"\n", output("\"=1\"", "-f", "json"));
    assertEquals("'=1\n", output("\"=1\"", "-f", "csv"));
    assertEquals("fig 2\n", output("\"fig 2\"", "-f", "html"));
    assertTrue(output("\"<b>\"", "-f", "html").contains("&lt;b&gt;"));
    assertEquals("3\n", output("", "-n", "-f", "{{add 1 2}}"));
    assertEquals("-\n", output("{}", "-e", ".a", "--no-value=-"));
    assertEquals("[\n  1,\n  2\n]\n", output("[1, 2]", "-f", "json"));
    assertEquals("[\n  {}\n]\n", output("[{}]", "-f", "json"));
  }

  @Test
  void templatesSeeSortedRecordsAsTheyWere() {
    assertEquals(
        "db 3,api 2,",
        output(SERVICES, "--sort=-name", "-t", "{{range .}}{{.name}} {{len .}},{{end}}"));
    assertEquals(
        "9,5 1 x\n10,25 2 y\n",
        output("p;p;\n10,25;2;y\n9,5;1;x\n", "--sort=p", "-f", "{{.p}} {{.p_2}} {{.column3}}"));
  }

  @Test
  void flagsWinOverTheOptionsFile(@TempDir Path folder) throws IOException {
    Path options =
        Files.writeString(
            folder.resolve("look.yaml"), "tablefmt: plain\nfloatfmt: .1f\nheaders: [x]\n");
    assertEquals("   x\n1.25\n", output("[[1.25]]", "--options=" + options, "-F.2f"));

    Files.writeString(options, "floatfmtt: .1f\n");
    Outcome.of("[]", "--options=" + options).assertFailed(2, "look.yaml", "floatfmt");
  }

  @Test
  void aTitleComesFromTheFileOrTheFlag() {
    assertTrue(output("Fruit stock\n" + CSV).stripLeading().startsWith("Fruit stock\n"));
    assertTrue(output("Fruit stock\n" + CSV, "--title=Today").stripLeading().startsWith("Today\n"));
  }

  @Test
  void aWidthWrapsOrCuts() {
    assertEquals("ones\nelf\n", output("[[\"oneself\"]]", "-fplain", "-w4", "--fit=wrap"));
    assertEquals("one…\n", output("[[\"oneself\"]]", "-fplain", "-w4", "--fit=truncate"));
    assertEquals("one two\n", output("[[\"one two\"]]", "-fplain", "-w5", "--fit=none"));
    assertEquals("one\ntwo\n", output("[[\"one two\"]]", "-fplain", "-w5"));
    assertEquals("one…\n", output("[[\"oneself\"]]", "-fplain", "-w4", "--truncate"));
  }
}
