package dev.platen.fuzz;

import dev.platen.functions.TomlReader;
import dev.platen.functions.YamlReader;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.render.Tables;
import dev.platen.render.input.EnvReader;
import dev.platen.render.input.InputException;
import dev.platen.render.input.InputKind;
import dev.platen.render.input.InputNote;
import dev.platen.render.input.JsonLogReader;
import dev.platen.render.input.LogfmtReader;
import dev.platen.render.input.TableReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One of the libraries' readers. It may refuse a text only with an {@link InputException}. */
record ReaderTarget(Check check, List<String> seeds, List<String> words) implements Target {
  /** Reads a text, and holds the result to the reader's promises. */
  interface Check {
    void read(String text) throws IOException;
  }

  static Map<String, Supplier<Target>> all() {
    return Map.of(
        "aligned",
        () ->
            of(
                ReaderTarget::aligned,
                "  PID TTY  TIME CMD\n    7 ?    0:01 sleep 1\n123456 pts/12 10:00 x\n¦"
                    + "total 8\n-rw 1 ann 30 May  9 a b\ndrw 2 bo   4 Dec 24 c\n¦"
                    + "       used  ITEM ID\nMem:     30  東京\n¦a  b\n-- --\n1  2\n(1 row)\n",
                "  ¦\t¦---¦+++-=¦\033[1m¦東¦\u0301¦\r\n"),
        "table",
        () ->
            of(
                ReaderTarget::table,
                "| a | b |\n|:--|--:|\n| 1 | x \\| y |\n¦ a | b\n---+---\n 1 | x\n(1 row)\n¦"
                    + "T\n┌───┬───┐\n│ a │ b │\n╞═══╪═══╡\n│ 1 │ x │\n│   │ y │\n├───┼───┤\n│ z     │\n"
                    + "└───┴───┘\n¦a : b\n1 : 2\n",
                "│¦┼¦─¦+-+¦|-|¦<br>¦\\vert{}¦\033[1m¦東"),
        "logfmt",
        () ->
            of(
                ReaderTarget::logfmt,
                "a=1 m=\"x \\\"y\\u00e9\" flag a=1.5e-07\nat x\n",
                "=\"¦\\u¦e+9"),
        "env",
        () ->
            of(
                text -> EnvReader.read(new StringReader(text), note -> {}),
                "# c\nexport A=\"x\\n\ny\" # d\nB='z'\nC=a b #e\n",
                "export ¦declare -x ¦=\"¦='¦ #"),
        "jsonl",
        () ->
            of(
                ReaderTarget::jsonLines,
                "up\n{\"a\":[3.10,1e9]}\n[x]\n",
                "e999999999¦\\ud800¦{}¦null"),
        "toml",
        () ->
            of(
                text -> TomlReader.read(new StringReader(text)),
                "a.b = 0x1f\n[t]\nc = [3.10, inf, {d = '''x'''}]\n[[u]]\ne = 1979-05-27T07:32:00Z\n",
                "\"\"\"¦\\U¦\\u¦e999999999¦0b¦0o¦_¦nan¦07:32:00¦99999999999999999999"),
        "yaml",
        () ->
            of(
                ReaderTarget::yaml,
                "%YAML 1.2\n---\na: &x [3.10, \"\\/\"]\n\t\nb: !T {<<: {c: *x}}\n...\n- |+2\n   d\n",
                "---\n¦...\n¦%TAG ! ¦!!int ¦!!binary ¦&x ¦*x¦? ¦\\U¦\\x¦>-\n¦\u0085¦\ufeff¦!<%"));
  }

  private static Target of(Check check, String seeds, String words) {
    return new ReaderTarget(check, Corpus.split(seeds), Corpus.split(words));
  }

  @Override
  public void run(Input input) {
    String text = input.text();
    InputKind.detect("", text, input.below(2) == 0);
    try {
      check.read(text);
    } catch (InputException refusal) {
      Findings.require(
          refusal.line() >= 1 && !refusal.reason().isBlank(), "a refusal has no place", refusal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void aligned(String text) throws IOException {
    Table table = TableReader.aligned().withoutHeader().read(new StringReader(text));
    requireEveryLetter(text, table);
  }

  private static void table(String text) throws IOException {
    List<InputNote> strays = new ArrayList<>();
    TableReader reader = TableReader.drawn().withNotes(strays::add);
    Table table = reader.read(new StringReader(text));
    if (strays.isEmpty()) {
      requireEveryLetter(text, table);
    }
    reader.read(new StringReader(Tables.render(table, "grid")));
  }

  /** No reader's own syntax has a z. An escape sequence could end in one. */
  private static void requireEveryLetter(String text, Table table) {
    if (Text.strip(text).equals(text) && !text.contains(" in set")) {
      Findings.require(countZ(table.toString()) == countZ(text), "text was lost", table);
    }
  }

  private static long countZ(String text) {
    return text.chars().filter(c -> c == 'z').count();
  }

  private static void logfmt(String text) throws IOException {
    StringBuilder all = new StringBuilder();
    for (LogfmtReader reader = LogfmtReader.open(new StringReader(text)); reader.hasNext(); ) {
      all.append(reader.next());
    }
    Findings.require(countZ(all.toString()) >= countZ(text), "text was lost", all);
  }

  private static void jsonLines(String text) throws IOException {
    long values = 0;
    try {
      for (var reader = JsonLogReader.open(new StringReader(text)); reader.hasNext(); values++) {
        reader.next();
      }
    } catch (InputException refusal) {
      throw new AssertionError("a line was refused", refusal);
    }
    long lines = text.replaceFirst("^\ufeff", "").lines().filter(line -> !line.isBlank()).count();
    Findings.require(values == lines, "a line was lost", values);
  }

  private static void yaml(String text) throws IOException {
    YamlReader reader = YamlReader.openAsWritten(new StringReader(text), note -> {});
    while (reader.hasNext()) {
      reader.next();
    }
  }
}
