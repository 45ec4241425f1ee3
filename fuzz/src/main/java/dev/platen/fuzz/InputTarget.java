package dev.platen.fuzz;

import dev.platen.cli.Platen;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The command, as it detects and reads its standard input. No flag here names a file. */
final class InputTarget implements Target {
  private static final List<String> READING =
      Corpus.split(
          "¦-1¦-H keys¦-r csv¦-r tsv¦-r json¦-r jsonl¦-r yaml¦-r yaml --dialect helm¦-r csv -s ;¦"
              + "-s :¦--encoding UTF-16¦--numbers float¦-r aligned¦-r table¦-r logfmt¦-r toml¦-r env¦"
              + "--stray-lines keep¦--skip 1 --comment #¦--null NA");
  private static final List<String> PRINTING =
      Corpus.split(
          "¦-f json¦-f csv¦-f yaml¦-f {{.}}¦--describe¦--stream -f box¦-w 20 -f grid¦--sort 1¦"
              + "-F .2f -I ,d¦-f html¦-f github¦-f rst¦-f svg --color always¦-f latex");

  /** The command prints an exception as a message; these are the marks of an accidental one. */
  private static final Pattern ACCIDENT =
      Pattern.compile(
          "unexpected failure|For input string|out of memory|for the stack|can hold|Exception|: null$");

  @Override
  public void run(Input input) {
    String flags = (input.oneOf(READING) + " " + input.oneOf(PRINTING)).strip();
    String[] args = flags.isEmpty() ? new String[0] : flags.split(" ");
    var err = new ByteArrayOutputStream();
    int status = Platen.run(args, input.stream(), OutputStream.nullOutputStream(), err);
    String message = err.toString(StandardCharsets.UTF_8);
    String evidence = "platen " + flags + "\n" + message;
    Findings.require(status == 0 || !message.isBlank(), "a failure has no message", evidence);
    Matcher accident = ACCIDENT.matcher(message);
    Findings.require(
        !accident.find() || input.text().contains(accident.group()),
        "an exception that is not Platen's own",
        evidence);
  }

  @Override
  public List<String> seeds() {
    return List.of(
        "name,qty\r\n\"fig, \"\"dry\"\"\",12\r\n\"a\nb\",3.50\r\n",
        "\ufeffsep=;\nname;price\nth\udce9;1,5\n",
        "Report\n\na\tb\n1\t\\n\n",
        "\udcff\udcfea\0,\0b\0\n\0",
        "PID CMD\n 1 init\n22 \033[1msh\033[0m\n",
        "[{\"a\":1,\"b\":{\"c\":[1e3,null,\"\\u00e9\"]}},\"---\",[true]]",
        "{\"a\":1}\n{\"b\":-0.5}\n",
        "{\"a\":[1,2],\"b\":[3]}",
        "---\n- &x {a: 0x1f, b: 2001-01-02}\n- <<: *x\n  c: |\n    text\n--- !!str 1\n",
        "a: !!binary aGk=\n? [1]\n: .inf\nb:\n\t- 1:30\n");
  }

  @Override
  public List<String> words() {
    return Corpus.split(
        "\ufeff¦\udcfe\udcff¦\udcff\udcfe\0\0¦\r\n¦\"\"¦sep=¦---\n¦...\n¦%YAML 1.1\n¦&x ¦*x¦<<: ¦- ¦: ¦"
            + "? ¦!!int ¦!!float ¦!!set ¦!!map ¦!!omap ¦!!timestamp ¦!!binary ¦!!bool ¦>-\n¦null¦true¦"
            + "[]¦{}¦\"---\"¦\\ud800¦\\U¦1e999999999¦1e-999999999¦99999999999999999999¦0o7¦.nan¦"
            + "2001-12-14T21:59:43.1+25:00¦1.234,5¦東¦=1");
  }
}
