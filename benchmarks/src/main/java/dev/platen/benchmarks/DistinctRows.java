package dev.platen.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Files whose values hardly repeat, as those of real exports and logs do. */
final class DistinctRows {
  private static final String HEADER = "id,uuid,host,created,amount,qty,state,note\n";
  private static final String JSON =
      "{\"id\":%s,\"uuid\":\"%s\",\"host\":\"%s\",\"created\":\"%s\",\"amount\":%s,\"qty\":%s,"
          + "\"state\":\"%s\",\"note\":\"%s\"}";
  private static final List<String> WORDS =
      List.of(
          ("alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november"
                  + " oscar papa")
              .split(" ", -1));

  private DistinctRows() {}

  /** Writes a million rows. */
  static String csv(Path folder) throws IOException {
    return write(folder.resolve("distinct.csv"), HEADER, 1_000_000, row -> String.join(",", row));
  }

  /** Writes the same rows, each with a quoted note that holds a comma, quotes and CJK. */
  static String quotedCsv(Path folder) throws IOException {
    return write(
        folder.resolve("quoted.csv"),
        HEADER,
        1_000_000,
        row -> String.join(",", row.subList(0, 7)) + ",\"" + row.get(7) + ", \"\"東京都\"\"\"");
  }

  /**
   * Writes the same rows as exports often have them. One note in twenty has two lines, one amount
   * in ten is NA, and another in a thousand has an exponent.
   */
  static String untidyCsv(Path folder) throws IOException {
    return write(folder.resolve("untidy.csv"), HEADER, 1_000_000, DistinctRows::untidy);
  }

  private static String untidy(List<String> row) {
    int id = Integer.parseInt(row.get(0));
    List<String> cells = new ArrayList<>(row);
    cells.set(4, id % 10 == 3 ? "NA" : id % 1000 == 7 ? "1.5e-07" : row.get(4));
    cells.set(7, id % 20 == 5 ? '"' + row.get(7).replace(' ', '\n') + '"' : row.get(7));
    return String.join(",", cells);
  }

  /** Writes the first half of those rows. */
  static String jsonLines(Path folder) throws IOException {
    return write(
        folder.resolve("distinct.jsonl"), "", 500_000, row -> JSON.formatted(row.toArray()));
  }

  private static String write(Path file, String head, int rows, Function<List<String>, String> line)
      throws IOException {
    Random random = new Random(19);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append(head);
      for (int id = 0; id < rows; id++) {
        out.append(line.apply(row(id, random))).append('\n');
      }
    }
    return file.toString();
  }

  private static List<String> row(int id, Random random) {
    return List.of(
        Integer.toString(id),
        HexFormat.of().toHexDigits(random.nextLong()),
        "web-" + random.nextInt(10_000) + "-" + word(random),
        Instant.ofEpochSecond(1_600_000_000L + random.nextInt(100_000_000)).toString(),
        BigDecimal.valueOf(random.nextInt(10_000_000), 2).toPlainString(),
        Integer.toString(random.nextInt(10_000)),
        word(random),
        word(random) + " " + word(random));
  }

  private static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }
}
