package dev.platen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.cli.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs the usual jobs once, so that the launcher's class-data archive holds their classes. */
final class Rehearsal {
  private static final String CSV = "name,qty,kg\nfig,12,0.5\nquince,3,\n";
  private static final String JSON =
      "[{\"name\": \"fig\", \"qty\": 12, \"kg\": 0.5, \"of\": {\"a\": [1]}}]";
  private static final String WIDE =
      """
      name,note,due,qty
      fig,a long note of many words,2001-02-03T04:05:06Z,1
      pear,,2002-02-03T04:05:06Z,2
      plum,short,2003-02-03T04:05:06Z,3
      """;
  private static final String NESTED = "{\"name\": \"a basket\", \"items\": " + JSON + "}";
  private static final String TEMPLATE =
      "{{range $i, $r := .}}{{if gt .qty 5}}{{printf \"%-5s %d\" (.name | upper) (add $i 1)}}"
          + "{{else}}{{with .kg}}{{.}}{{end}}{{end}}{{.x?.y ?? len . | default 1 | toJson}}{{end}}";

  private Rehearsal() {}

  public static void main(String[] unused) {
    Streams process = Streams.ofProcess();
    process.terminal();
    process.isInputTerminal();
    process.isAlsoOutput("-");
    process.progress().end();
    for (String input : List.of(CSV, JSON, "- name: fig\n  qty: 12\n")) {
      run(input, "-t", TEMPLATE);
      run(input, "-f", "table {{.name}}");
      run(input, "-f", "{{.name}}");
      run(input, "-e", ".", "--sort", "qty", "--columns", "name", "-F", ".2f", "-w", "9");
      run(input, "--where", "gt .qty 5", "--head", "1", "--flatten", "--total", "qty", "-w", "80");
      for (String format : List.of("simple", "rounded", "github", "csv", "json", "yaml")) {
        run(input, "-f", format);
      }
    }
    run("東京 \u001b[1mb\u001b[0m\n1 2\n", "-1");
    run("NAME  QTY\nfig    12\n", "-1", "--sort", "-QTY");
    for (String fit : List.of("auto", "vertical", "hide")) {
      run(WIDE, "--sort", "due", "-w", "30", "--fit", fit);
      run(NESTED, "-w", "20", "--fit", fit);
    }
    run("", "--help");
  }

  private static void run(String input, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Platen.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere);
  }
}
