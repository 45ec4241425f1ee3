package dev.platen.picocli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.functions.Listing;
import dev.platen.layout.Column;
import dev.platen.layout.Style;
import dev.platen.template.Engine;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class OutputOptionsTest {
  record Pod(String name, long size, String node) {}

  private static final List<Pod> RECORDS =
      List.of(new Pod("api", 2048, "n1"), new Pod("db", 10, "n2"));
  private static final Listing<Pod> PODS =
      Listing.of(
          Pod.class,
          Column.of("NAME", Pod::name, Style.of().bold()),
          Column.of("SIZE", Pod::size, Style.of().formatter(Long.class, size -> size + " B")),
          Column.of("NODE", Pod::node).withTags("wide"));

  @Command(name = "pods", mixinStandardHelpOptions = true, footer = "The tool's own footer.")
  static final class Pods implements Runnable {
    @Mixin OutputOptions<Pod> output = OutputOptions.of(PODS);
    Consumer<OutputOptions<Pod>> work = options -> options.print(RECORDS);
    boolean ran;

    @Override
    public void run() {
      ran = true;
      work.accept(output);
    }
  }

  @Command(name = "bare")
  static final class Bare implements Runnable {
    @Mixin OutputOptions<Pod> output;

    @Override
    public void run() {
      output.print(RECORDS.stream());
    }
  }

  private final Pods pods = new Pods();
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private CommandLine line(Object command) {
    return new CommandLine(command).setOut(new PrintWriter(out)).setErr(new PrintWriter(err));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          --color never#                          NAME     SIZE/api    2048 B/db       10 B/
          -o wide --color never --no-headers#     api   2048 B   n1/db      10 B   n2/
          -o csv --sort size#                     name,size/db,10/api,2048/
          --columns node,NAME -o csv --sort -node# node,name/n2,db/n1,api/
          --columns node --columns size -o tabs --no-headers --sort=-size# n1\t2048/n2\t10/
          -o jsonpath={[*].node}#                 n1 n2
          """)
  void theFlagsShapeTheOutput(String arguments, String want) {
    assertEquals(0, line(pods).execute(arguments.split(" ")), err.toString());
    assertEquals(want, out.toString().replace('\n', '/'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          -o jsno#                      '--output': no format "jsno"
          -o {{.Name#                   '--output'
          -o {{.Nmae}}#                 no field "Nmae"
          --columns nmae#               "name"
          --sort -sise#                 '--sort': no column "sise"
          --columns name -o {{.Name}}#  columns cannot be chosen
          -o {{.Name}} --columns name#  columns cannot be chosen
          --fit warp#                   "wrap"
          --color blue#                 auto, always or never
          """,
      quoteCharacter = '`')
  void aMistakeIsAUsageErrorBeforeAnyWork(String arguments, String words) {
    assertEquals(2, line(pods).execute(arguments.split(" ")));
    assertFalse(pods.ran);
    assertTrue(err.toString().contains(words), err.toString());
  }

  @Test
  void aTemplateThatFailsOnARecordIsAUsageErrorToo() {
    assertEquals(2, line(pods).execute("-o", "{{with .}}{{.Nmae}}{{end}}"));
    assertFalse(err.toString().contains("\tat "), err.toString());
  }

  @Test
  void theToolsOwnFailureIsNoUsageError() {
    pods.work =
        options ->
            options.print(Stream.of("x").map(size -> new Pod("a", Long.parseLong(size), "")));

    assertEquals(1, line(pods).execute("-o", "csv"));
    assertTrue(err.toString().contains("NumberFormatException"), err.toString());
  }

  @Test
  void theToolsOwnBadArgumentIsNoUsageErrorEither() {
    pods.work =
        options ->
            options.print(
                Stream.generate(
                    () -> {
                      throw new IllegalArgumentException("a bug in the tool");
                    }));

    assertEquals(1, line(pods).execute("-o", "json"));
    assertTrue(err.toString().contains("IllegalArgumentException: a bug"), err.toString());
  }

  @Test
  void coloursCanBeForced() {
    line(pods).execute("--color", "always", "--columns", "name", "--no-headers");

    assertEquals("\033[1mapi\033[0m\n\033[1mdb\033[0m\n", out.toString());
  }

  @Test
  void aSecondRunForgetsTheFirstOnesFlags() {
    CommandLine line = line(pods);
    line.execute("-o", "{{.Name}}", "--sort", "size", "--no-headers");
    line.execute("--columns", "name", "-o", "csv");

    assertEquals("db\napi\nname\napi\ndb\n", out.toString());
  }

  @Test
  void oneRecordIsNoList() {
    pods.work = options -> options.printOne(RECORDS.get(1));
    line(pods).execute("-o", "yaml");

    assertEquals("name: db\nsize: 10\n", out.toString());
  }

  @Test
  void watchingCannotSort() {
    pods.work = options -> options.watch(Stream.generate(() -> RECORDS.get(0)));

    assertEquals(2, line(pods).execute("--sort", "name"));
    assertEquals("", out.toString());
  }

  @Test
  void watchingEndsWhenTheOutputIsClosed() {
    PrintWriter pipe = new PrintWriter(out);
    pods.work =
        options ->
            options.watch(
                Stream.iterate(1L, n -> n + 1)
                    .map(
                        n -> {
                          if (n == 3) {
                            pipe.close();
                          }
                          return new Pod("p", n, "");
                        }));

    assertEquals(0, line(pods).setOut(pipe).execute("-o", "csv"));
    assertEquals("name,size\np,1\np,2\n", out.toString());
  }

  @Test
  void theDefaultFormatAndTheEngineAreTheAuthors() {
    pods.output =
        pods.output
            .withDefault("<.Node>")
            .withEngine(() -> Engine.builder().delimiters("<", ">").build());
    line(pods).execute();

    assertEquals("n1\nn2\n", out.toString());
  }

  @Test
  void aMixinWithoutAListingFindsTheColumns() {
    line(new Bare()).execute("-o", "csv", "--sort", "size");

    assertEquals("name,size,node\ndb,10,n2\napi,2048,n1\n", out.toString());
  }

  @Test
  void theHelpNamesTheFormatsColumnsAndFields() {
    line(pods).execute("--help");

    for (String words :
        List.of("--no-headers", "name, size, node", "jsonpath=", "size int", "own footer")) {
      assertTrue(out.toString().contains(words), words + " is not in " + out);
    }
  }

  @Test
  void aShellCompletesFormatsAndColumns() {
    String script = AutoComplete.bash("pods", line(pods));

    assertTrue(script.contains("\"table\" \"wide\" \"yaml\""), script);
    assertTrue(script.contains("\"name\" \"size\" \"node\""), script);
  }
}
