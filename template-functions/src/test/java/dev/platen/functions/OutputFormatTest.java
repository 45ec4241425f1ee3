package dev.platen.functions;

import static dev.platen.functions.Rendering.data;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.platen.layout.ColorDepth;
import dev.platen.layout.Table;
import dev.platen.render.Terminal;
import dev.platen.render.input.CsvReader;
import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFormatTest {
  record Net(String ipAddress) {}

  record Box(String name, long createdAt, Net net) {}

  private static final List<Box> BOXES =
      List.of(new Box("api", 7, new Net("10.0.0.7")), new Box("a-long-container", 12, null));

  @Test
  void aNameIsATableFormat() {
    OutputFormat format = OutputFormat.parse("plain", () -> fail("no engine is needed"));
    assertEquals("plain", format.renderer().orElseThrow().name());
    assertEquals("ipAddress\na\n", format.render(Stream.of(new Net("a"))));
  }

  @Test
  void jsonKeepsTheDatasShape() {
    assertEquals(data("{'ipAddress':'a'}"), data(OutputFormat.parse("json").render(new Net("a"))));
    assertEquals(data("['a']"), data(OutputFormat.parse("json").render(List.of("a"))));
    assertEquals(
        data("[{'ipAddress':'a'}]"),
        data(OutputFormat.parse("json").render(Stream.of(new Net("a")))));
  }

  @Test
  void aTemplateRunsOnEachRecord() {
    OutputFormat format = OutputFormat.parse("{{.Name}}\\t{{.Net?.IpAddress ?? \"-\\n\"}}");
    assertEquals("api\t10.0.0.7\na-long-container\t-\n\n", format.render(BOXES.toArray()));
    assertEquals("api\t10.0.0.7\n", format.render(BOXES.get(0)));
    assertEquals("", format.render(null));
    assertEquals(
        "1 2\n",
        OutputFormat.parse("{{.a}} {{.a_2}}")
            .render(Table.builder().header("a", "a").row(1, 2).build()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{.}}", "yaml"})
  void writesEachRecordBeforeReadingTheNext(String spec) {
    OutputFormat format = OutputFormat.parse(spec);
    StringBuilder out = new StringBuilder();
    format.write(Stream.generate(() -> out.chars().filter(c -> c == '\n').count()).limit(3), out);
    assertTrue(format.streams());
    assertEquals("0\n1\n2\n", out.toString().replace("- ", ""));
  }

  @Test
  void aTableIsAlignedAsDockerAlignsIt() {
    assertEquals(
        """
        NAME               CREATED AT   IP ADDRESS
        API                7            10.0.0.7
        A-LONG-CONTAINER   12           -
        """,
        OutputFormat.parse(
                "table {{upper .Name}}\\t{{.CreatedAt}}\\t{{.Net?.IpAddress | default \"-\"}}")
            .render(BOXES));
    assertEquals(
        "USER ID   B\n1         \n",
        OutputFormat.parse("table").render(data("[{'userId':1,'b':null}]")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      {{.ID}}\\t{{.IPAddress}}\\t{{.created_at}}\\t{{.IDs}}# ID/IP ADDRESS/CREATED AT/IDS
      {{.A}}{{"\\t"}}{{.B}}#                                A/B
      {{printf "%s\\t%s" .A .B}}\\t{{.C}}#                   A/B/C
      {{join "\\t" .A}}\\t{{.B}}#                            A/B
      é😀{{.A}}:{{.B}}\\t-\\t{{if .C}}{{$.D.E}}{{end}}#       é😀A:B/E
      {{.A}} ({{upper .B}})\\t{{.C}} GB#                     A (B)/C
      {{printf "%s/%-4s" .A .B}}\\t{{.C}} {{- .D}}#          A/B/CD
      """)
  void aHeaderNamesItsColumnsFields(String template, String headers) {
    assertEquals(
        headers,
        OutputFormat.parse("table " + template).render(List.of()).strip().replaceAll(" {3,}", "/"));
  }

  @Test
  void customColumnsFollowPaths() {
    Object pods = data("[{'m':{'a.b':'x\\ty'},'c':[{'t':'Up','s':1},{'t':'Ready','s':2}]},{}]");
    assertEquals(
        """
        DOT      ALL        LAST     READY
        x\\ty     Up,Ready   2        2
        <none>   <none>     <none>   <none>
        """,
        OutputFormat.parse(
                "custom-columns=DOT:{.m.a\\.b},ALL:c[*].t,LAST:.c[-1]['s'],READY:.c[?(@.t==\"Ready\")].s")
            .render(pods));
  }

  @Test
  void aGoTemplateRunsOnce(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("count.tmpl"), "{{len .}} boxes");
    assertEquals("2", OutputFormat.parse("go-template={{len .}}").render(BOXES));
    assertEquals("2 boxes", OutputFormat.parse("go-template-file=" + file).render(BOXES));
  }

  @Test
  void yamlKeepsTheFieldsOrder() {
    assertEquals(
        "- name: a-long-container\n  createdAt: 12\n  net: null\n",
        OutputFormat.parse("yaml").render(BOXES.subList(1, 2)));
    assertEquals("[]\n", OutputFormat.parse("yaml").render(List.of()));
  }

  @Test
  void functionsLearnTheTerminal() {
    OutputFormat format = OutputFormat.parse("{{autocolor \"red\" .}}");
    StringBuilder out = new StringBuilder();
    format.write("x", Terminal.builder(out).colorDepth(ColorDepth.TRUE_COLOR).build());
    format.write("x", out);
    assertEquals("\033[0;31mx\033[0m\nx\n", out.toString());
  }

  @Test
  void anEngineMayHaveItsOwnDelimiters() {
    Supplier<Engine> engine = () -> Engine.builder().delimiters("<", ">").build();
    assertEquals("A         B\n", OutputFormat.parse("table <.A>\\t<.B>", engine).render(null));
    assertEquals("1\n", OutputFormat.parse("<.>", engine).render(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      gird#                      grid
      yml#                       yaml
      ''#                        no format
      .Name#                     {{.Name}}
      table Name#                {{.Name}}
      jsonpaths={.a}#            go-template=
      jsonpath={.a#              }
      custom-columns-file=no#    no such file
      custom-columns=A:.a,B#     column 2
      custom-columns=A:.a[x]#    [x]
      go-template=#              after its =
      go-template-file=absent#   no such file
      """)
  void aBadSpecFailsWhenItIsParsed(String spec, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> OutputFormat.parse(spec)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void theHelpFitsATerminalAndEndsWithTheFields() {
    String help = OutputFormat.help(Net.class);
    assertTrue(help.lines().allMatch(line -> line.length() < 80), help);
    assertTrue(help.endsWith("struct {\n\tipAddress string\n}\n"), help);
  }

  @Test
  void aBadTemplateFailsWhenItIsParsed() {
    assertThrows(TemplateException.class, () -> OutputFormat.parse("table {{uper .Name}}"));
  }

  @Test
  void aDecimalCommaFromACsvFilePrintsAsTyped() throws IOException {
    Table prices = CsvReader.create().read(new StringReader("item;price\nfig;1.200,50\n"));

    assertEquals("1.200,50\n", OutputFormat.parse("{{.price}}").render(prices));
  }
}
