package dev.platen.benchmarks;

import com.github.freva.asciitable.AsciiTable;
import com.github.freva.asciitable.Column;
import com.github.freva.asciitable.ColumnData;
import com.github.freva.asciitable.HorizontalAlign;
import dev.platen.benchmarks.Workload.Entrant;
import dev.platen.render.Tables;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** From records with integers, doubles and times to a boxed table as one string. */
final class RecordWork {
  record Job(int id, String name, double cost, long bytes, Instant started, LocalDate due) {}

  private RecordWork() {}

  static Workload workload() {
    return new Workload(
        "table-records",
        "",
        List.of(
            on("platen", true, jobs -> Tables.render(jobs, "ascii")),
            on("ascii-table", false, RecordWork::asciiTable)));
  }

  private static Entrant on(String name, boolean agrees, Function<List<Job>, String> work) {
    return new Entrant(
        name,
        agrees,
        scale -> {
          List<Job> jobs = IntStream.range(0, 1_000 * scale).mapToObj(RecordWork::job).toList();
          return () -> work.apply(jobs);
        });
  }

  private static Job job(int row) {
    return new Job(
        1_000 + row,
        Cells.word(row) + "-" + row,
        (double) (7_919L * row % 100_000) / 100,
        104_729L * row * row,
        Instant.ofEpochSecond(1_700_000_000L + 7_919L * row),
        LocalDate.ofEpochDay(19_000L + row));
  }

  private static String asciiTable(List<Job> jobs) {
    return AsciiTable.getTable(
        AsciiTable.BASIC_ASCII_NO_DATA_SEPARATORS,
        jobs,
        List.of(
            column("id", Job::id),
            column("name", Job::name),
            column("cost", Job::cost),
            column("bytes", Job::bytes),
            column("started", Job::started),
            column("due", Job::due)));
  }

  private static ColumnData<Job> column(String header, Function<Job, Object> value) {
    return new Column()
        .header(header)
        .dataAlign(HorizontalAlign.LEFT)
        .with(job -> value.apply(job).toString());
  }
}
