package dev.platen.layout;

import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the parts of tables with other columns or another header. */
final class Reshape {
  /** Stands for an empty column among the sources of {@link #select}. */
  static final int NEW_COLUMN = -1;

  private Reshape() {}

  /** Returns the columns at these indexes, with their styles. */
  static TableParts select(TableParts table, int[] sources) {
    return table
        .withRows(
            select(table.header(), sources),
            select(table.body(), sources),
            select(table.footer(), sources))
        .withRules(movedRules(table, sources));
  }

  /** Returns the styles for the columns at their new places. */
  static List<StyleRule> movedRules(TableParts table, int[] sources) {
    Map<Integer, List<Integer>> places = new HashMap<>();
    for (int column = 0; column < sources.length && !table.rules().isEmpty(); column++) {
      places.computeIfAbsent(sources[column], source -> new ArrayList<>(1)).add(column);
    }
    List<StyleRule> rules = new ArrayList<>();
    for (StyleRule rule : table.rules()) {
      Area moved = rule.area().moved(places);
      if (moved != null) {
        rules.add(new StyleRule(moved, rule.style()));
      }
    }
    return rules;
  }

  /** Returns the styles for the body's rows at their new places. */
  static List<StyleRule> rulesForRows(TableParts table, int[] sources) {
    List<StyleRule> rules = new ArrayList<>();
    for (StyleRule rule : table.rules()) {
      rules.add(
          new StyleRule(rule.area().withChoice(choice -> choice.moved(sources)), rule.style()));
    }
    return rules;
  }

  static TableParts remove(TableParts table, BitSet columns) {
    BitSet kept = new BitSet();
    kept.set(0, table.columnCount());
    kept.andNot(columns);
    return select(table, kept.stream().toArray());
  }

  static TableParts removeEmptyColumns(TableParts table) {
    BitSet empty = new BitSet();
    for (int column = 0; column < table.columnCount() && table.body().size() > 0; column++) {
      empty.set(column, !hasValue(table.body(), column) && !hasValue(table.footer(), column));
    }
    return remove(table, empty);
  }

  private static boolean hasValue(SectionRows rows, int column) {
    for (int row = 0; row < rows.size(); row++) {
      if (!Values.isEmpty(Cell.valueOf(rows.entry(row, column)))) {
        return true;
      }
    }
    return false;
  }

  static TableParts rename(TableParts table, int column, String name) {
    SectionRows header = new SectionRows(table.header());
    if (header.size() == 0) {
      header.add(new Object[0]);
    }
    int row = header.size() - 1;
    while (row > 0 && Cell.isCovered(header.entry(row, column))) {
      row--;
    }
    header.set(row, column, name);
    return table.withRows(header, table.body(), table.footer());
  }

  static TableParts withHeader(TableParts table, @Nullable Object[] cells) {
    SectionRows header = new SectionRows();
    if (cells.length > 0) {
      header.add(Arrays.copyOf(cells, cells.length, Object[].class));
    }
    return table.withRows(header, table.body(), table.footer()).showing(Section.HEADER);
  }

  static TableParts promoteFirstRow(TableParts table) {
    if (table.body().size() == 0) {
      return table;
    }
    SectionRows header = new SectionRows();
    SectionRows body = new SectionRows();
    for (int row = 0; row < table.body().size(); row++) {
      (row == 0 ? header : body).addPlaced(table.body().row(row));
    }
    Map<Integer, Integer> separators = new HashMap<>();
    table
        .separators()
        .forEach((row, count) -> separators.merge(Math.max(0, row - 1), count, Integer::sum));
    return table
        .withRows(header, body, table.footer())
        .withRules(rulesForRows(table, IntStream.rangeClosed(1, body.size()).toArray()))
        .withSeparators(separators)
        .showing(Section.HEADER);
  }

  static TableParts index(TableParts table, String name, IntFunction<@Nullable Object> labels) {
    int[] sources = new int[table.columnCount() + 1];
    Arrays.setAll(sources, column -> column == 0 ? NEW_COLUMN : column - 1);
    TableParts indexed = select(table, sources);
    for (int row = 0; row < indexed.body().size(); row++) {
      indexed.body().set(row, 0, labels.apply(row));
    }
    if (indexed.header().size() > 0) {
      indexed.header().set(indexed.header().size() - 1, 0, name);
    }
    return indexed;
  }

  /** Keeps the first columns, and adds one that shows the marker in place of the others. */
  static TableParts abbreviate(TableParts table, int columns, String marker, int markerWidth) {
    int[] sources = new int[columns + 1];
    Arrays.setAll(sources, column -> column == columns ? NEW_COLUMN : column);
    TableParts shorter = select(table, sources);
    Cell cell = Cell.of(marker).withStyle(Style.NONE.width(markerWidth).merge(Merge.NONE));
    for (SectionRows rows : List.of(shorter.header(), shorter.body(), shorter.footer())) {
      for (int row = 0; row < rows.size(); row++) {
        rows.set(row, columns, cell);
      }
    }
    return shorter;
  }

  static TableParts transpose(TableParts table) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Section section : List.of(Section.HEADER, Section.BODY, Section.FOOTER)) {
      SectionRows shown = table.shown(section);
      for (int row = 0; row < shown.size(); row++) {
        rows.add(shown.row(row));
      }
    }
    SectionRows body = new SectionRows();
    for (int column = 0; column < table.columnCount(); column++) {
      @Nullable Object[] row = new Object[rows.size()];
      for (int i = 0; i < row.length; i++) {
        row[i] = turned(SectionRows.entry(rows.get(i), column), row.length - i);
      }
      body.addPlaced(row);
    }
    List<StyleRule> rules = new ArrayList<>(table.rules());
    rules.removeIf(rule -> rule.area().isPositional());
    return table
        .withRows(new SectionRows(), body, new SectionRows())
        .withRules(rules)
        .withSeparators(Map.of())
        .showing(Section.BODY);
  }

  private static @Nullable Object turned(@Nullable Object entry, int room) {
    return entry instanceof Cell cell && !Cell.isCovered(cell)
        ? cell.withColumnSpan(Math.min(room, cell.rowSpan())).withRowSpan(cell.columnSpan())
        : entry;
  }

  /** Returns rows that nothing else holds yet, so the caller can fill their new columns. */
  static SectionRows select(SectionRows source, int[] sources) {
    SectionRows result = new SectionRows();
    PackedRows packed = source.packed();
    if (packed != null && areAmong(sources, source.columnCount())) {
      result.addAll(packed.selected(sources));
      return result;
    }
    for (int row = 0; row < source.size(); row++) {
      @Nullable Object[] entries = source.row(row);
      @Nullable Object[] picked = new Object[sources.length];
      for (int i = 0; i < picked.length; i++) {
        if (sources[i] != NEW_COLUMN) {
          picked[i] =
              source.hasCells()
                  ? spanned(entries, sources, i)
                  : SectionRows.entry(entries, sources[i]);
        }
      }
      result.addPlaced(picked);
    }
    return result;
  }

  private static boolean areAmong(int[] sources, int columns) {
    for (int source : sources) {
      if (source == NEW_COLUMN || source >= columns) {
        return false;
      }
    }
    return sources.length > 0;
  }

  /** A cell that spans columns goes on spanning those of them that are still side by side. */
  private static @Nullable Object spanned(@Nullable Object[] entries, int[] sources, int at) {
    int column = sources[at];
    int start = column;
    while (start > 0 && Cell.isCovered(SectionRows.entry(entries, start))) {
      start--;
    }
    if (!(SectionRows.entry(entries, start) instanceof Cell cell)
        || cell.columnSpan() == 1
        || start + cell.columnSpan() <= column) {
      return SectionRows.entry(entries, column);
    }
    if (at > 0 && isUnder(sources[at - 1], start, cell)) {
      return Cell.COVERED;
    }
    int span = 1;
    while (at + span < sources.length && isUnder(sources[at + span], start, cell)) {
      span++;
    }
    return cell.withColumnSpan(span);
  }

  private static boolean isUnder(int column, int start, Cell cell) {
    return column >= start && column < start + cell.columnSpan();
  }
}
