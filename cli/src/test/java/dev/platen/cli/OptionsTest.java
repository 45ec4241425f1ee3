package dev.platen.cli;

import static dev.platen.cli.Outcome.output;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.cli.options.Option;
import dev.platen.functions.Dialect;
import dev.platen.render.Renderers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1 -f csv",
        "-1fcsv",
        "-1f csv",
        "--header --format=csv",
        "- -f grid --format csv -1 --"
      })
  void optionsCanBeWrittenInEachUsualWay(String line) {
    assertEquals("a,b\n1,2\n", output("a b\n1 2\n", line.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --colums a           | 2 | did you mean --columns?
          --limit 5            | 2 | did you mean --head?
          --fromat csv         | 2 | did you mean --format?
          -x                   | 2 | unknown option -x
          -f                   | 2 | --format needs a value
          --raw=yes            | 2 | --raw takes no value
          -r xml               | 2 | csv, tsv, json
          -w 0                 | 2 | above 0
          -s (a                | 2 | no regular expression
          -r csv -s ab         | 2 | one character
          -F .2q               | 2 | --float
          -C middle            | 2 | left, center
          --encoding klingon   | 2 | klingon
          -t a -f csv          | 2 | together
          --stream --sort a    | 2 | together
          -n a.csv             | 2 | reads nothing
          -1 --helm chart      | 2 | must come first
          --fit snug           | 2 | panels
          --crlf               | 2 | -f csv
          --help-function uper | 2 | upper
          -f gird              | 3 | grid
          -t {{if}}            | 3 | main:1:
          -f {{nope}}          | 3 | nope
          -t {{.a.b}}          | 1 | main:1:
          --template-file none | 1 | none: no such file
          """)
  void aMistakeHasItsStatusAndCause(String line, int status, String mention) {
    Outcome.of("{\"a\": 1}", line.split(" ", -1)).assertFailed(status, mention);
  }

  @Test
  void helpFitsOneScreenNamesEveryOptionAndEndsWithExamples() {
    String help = output("", "--help");

    assertTrue(help.lines().count() <= 24, help);
    assertTrue(
        (help + output("", "--help-all")).lines().allMatch(line -> line.length() <= 80), help);
    assertTrue(Arrays.stream(Option.values()).allMatch(option -> help.contains(option.toString())));
    assertTrue(
        help.substring(help.indexOf("Examples:"))
            .lines()
            .skip(1)
            .allMatch(line -> line.contains("platen ")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh", "fish"})
  void completionsKnowEveryOptionAndFormat(String shell) {
    String script = output("", "--completion", shell);
    assertTrue(Arrays.stream(Option.values()).allMatch(option -> script.contains(option.word)));
    assertTrue(Renderers.names().stream().allMatch(script::contains));
  }

  @Test
  void theManualHoldsTheOptionList() throws IOException {
    assertTrue(Files.readString(Path.of("../docs/command.md")).contains(output("", "--help-all")));
  }

  @Test
  void offersEveryDialect() {
    assertEquals(
        Arrays.stream(Dialect.values()).map(Dialect::toString).sorted().toList(),
        Option.DIALECT.choices().stream().sorted().toList());
  }

  @Test
  void helpIsDrawnFromTheRegistriesAndTheData() {
    assertTrue(output("", "--list-formats").contains("\ncsv\n    item,qty\n    fig,12\n"));
    assertTrue(output("", "--list-functions").contains("toYaml"));
    assertFalse(output("", "--list-functions", "--dialect=go").contains("toYaml"));
    assertTrue(output("", "--help-function", "trunc").contains("trunc"));
    assertTrue(output("name,qty\nfig,12\n", "--describe").contains("qty"));
  }
}
