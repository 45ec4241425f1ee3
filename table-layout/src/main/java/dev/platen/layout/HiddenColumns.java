package dev.platen.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table without its least important columns, so that the others read well. */
final class HiddenColumns {
  final SolvedTable table;

  /** Names the hidden columns. */
  final MeasuredCell note;

  private final int[] shown;
  private final int columns;

  /** The table must have two columns or more. The most important one always stays. */
  HiddenColumns(SolvedTable whole) {
    MeasuredTable measured = whole.measured;
    columns = measured.metrics.columns;
    int[] order = byImportance(measured);
    int count = Math.min(columns - 1, fitting(whole, order));
    int[] kept;
    SolvedTable rest;
    // The estimate leaves out spans and unusual borders, so it can be too hopeful.
    do {
      kept = Arrays.copyOf(order, count);
      Arrays.sort(kept);
      rest =
          new SolvedTable(measured.with(Reshape.select(measured.table.parts, kept)), whole.limit);
    } while (!rest.readsWell() && --count > 0);
    table = rest;
    shown = kept;
    note = measured.typesetter.label(Section.CAPTION, note(measured.table.columnNames()));
  }

  /** Returns what is left of a row that came later. Values past the last column stay. */
  @Nullable Object[] shown(@Nullable Object[] row) {
    SectionRows rows = new SectionRows();
    rows.add(Arrays.copyOf(row, row.length, Object[].class));
    int[] sources = new int[shown.length + Math.max(0, rows.columnCount() - columns)];
    Arrays.setAll(sources, at -> at < shown.length ? shown[at] : columns + at - shown.length);
    return Arrays.stream(Reshape.select(rows, sources).row(0))
        .filter(entry -> !Cell.isCovered(entry))
        .toArray();
  }

  private String note(List<String> names) {
    int count = columns - shown.length;
    StringJoiner text =
        new StringJoiner(", ", count + (count == 1 ? " column" : " columns") + " hidden: ", "");
    for (int column = 0; column < columns; column++) {
      if (Arrays.binarySearch(shown, column) < 0) {
        boolean named = !names.isEmpty() && !names.get(column).isBlank();
        text.add(named ? names.get(column).replace('\n', ' ') : Integer.toString(column + 1));
      }
    }
    return text.toString();
  }

  private static int[] byImportance(MeasuredTable measured) {
    long[] priorities = new long[measured.metrics.columns];
    for (int column = 0; column < priorities.length; column++) {
      Object priority = measured.body.styles[column].get(Setting.PRIORITY);
      priorities[column] = priority instanceof Integer given ? given : 0;
    }
    return IntStream.range(0, priorities.length)
        .boxed()
        .sorted(Comparator.comparingLong(column -> -priorities[column]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int fitting(SolvedTable whole, int[] order) {
    BorderMetrics metrics = whole.measured.metrics;
    int[] widths = whole.needs().comfortable;
    long total = metrics.outerOverhead();
    int count = 0;
    for (int column : order) {
      total += widths[column] + metrics.overhead(column);
      count += total <= whole.limit ? 1 : 0;
    }
    return Math.max(1, count);
  }
}
