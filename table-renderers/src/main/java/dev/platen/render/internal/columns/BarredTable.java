package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with bars between its cells: Markdown's, Org's, psql's, MySQL's or a box. */
public final class BarredTable {
  private static final int TALLEST_HEADER = 3;

  private final Bars bars;
  private final String firstRule;
  private final boolean markdown;
  private final int start;

  /** The runs of rows between rules. */
  private final List<List<Row>> blocks = new ArrayList<>();

  private final List<String> rules = new ArrayList<>();
  private final List<Integer> strays = new ArrayList<>();

  private BarredTable(List<String> lines, int rule, Bars bars) {
    this.bars = bars;
    firstRule = rule < 0 ? "" : lines.get(rule).stripTrailing();
    markdown = firstRule.indexOf('|') >= 0 && firstRule.indexOf('+') < 0;
    int top = Math.max(rule, 0);
    while (top > 0 && !cells(lines.get(top - 1)).isEmpty() && !(markdown && top < rule)) {
      top--;
    }
    start = top;
    blocks.add(new ArrayList<>());
    for (int index = start; index < lines.size(); index++) {
      add(index, lines.get(index), index == rule);
    }
    blocks.remove(List.<Row>of());
    if (!markdown && rule >= 0 && !blocks.isEmpty()) {
      ContinuedCells continued = new ContinuedCells(lines, bars, firstRule);
      for (int block = 0; block < blocks.size(); block++) {
        blocks.set(block, continued.join(blocks.get(block)));
      }
      dropTypes(blocks.get(0));
    }
  }

  /** DuckDB's box has a type under each name. Without a rule below, they could also be data. */
  private void dropTypes(List<Row> top) {
    if (top.size() == 2 && bars.framed() && TypeRows.isTypes(top.get(1), blocks.size() == 1)) {
      top.remove(1);
    }
  }

  /** Returns the table in lines without escape sequences, or null if they have no bars. */
  public static @Nullable BarredTable of(List<String> lines) {
    int rule = Rules.first(lines);
    BarredTable table = rule < 0 ? null : ruled(lines, rule);
    if (table != null || AlignedLayout.hasRuledTable(lines)) {
      return table;
    }
    for (String marks : List.of("|" + Rules.BOX_BARS, ":")) {
      Bars bars = Bars.commonTo(lines, marks);
      if (!bars.places().isEmpty()) {
        return nullIfEmpty(new BarredTable(lines, -1, bars));
      }
    }
    return null;
  }

  /** Tells whether the lines are mostly a table, with a rule that meets its bars. */
  public static boolean isEvident(List<String> lines) {
    int rule = Rules.first(lines);
    BarredTable table = rule < 0 ? null : ruled(lines, rule);
    return table != null && table.strays.size() <= table.rows().size();
  }

  private static @Nullable BarredTable ruled(List<String> lines, int rule) {
    return Rules.hasJoints(lines.get(rule))
        ? nullIfEmpty(new BarredTable(lines, rule, Bars.under(lines.get(rule))))
        : null;
  }

  private static @Nullable BarredTable nullIfEmpty(BarredTable table) {
    return table.blocks.isEmpty() ? null : table;
  }

  private void add(int index, String line, boolean isFirstRule) {
    List<Row> block = blocks.get(blocks.size() - 1);
    if (isFirstRule || isRule(line.stripTrailing())) {
      rules.add(line.strip());
      if (!block.isEmpty()) {
        blocks.add(new ArrayList<>());
      }
      return;
    }
    List<String> cells = cells(line);
    if (!cells.isEmpty()) {
      block.add(new Row(index, cells));
    } else if (!line.isBlank() && !Rules.isRowCount(line)) {
      strays.add(index);
    }
  }

  /** A row of dashes is no rule: it has padding, or bars where a rule has joints. */
  private boolean isRule(String line) {
    if (firstRule.isEmpty() || !Rules.isRule(line)) {
      return false;
    }
    if (markdown) {
      return line.equals(firstRule) && line.contains("--") && !line.contains(" ");
    }
    String bare = line.strip();
    int bar = bare.indexOf('|', 1);
    return bare.indexOf(' ') < 0
        && (bar < 0 || (bar == bare.length() - 1 && bare.charAt(0) == '|'))
        && (bar < 0 || bare.indexOf('+') > 0 || bare.contains("---"));
  }

  private List<String> cells(String line) {
    if (markdown && !isOrgColumn(line)) {
      return MarkupCells.markdownRow(line);
    }
    List<String> cells = new ArrayList<>(bars.cells(line));
    if (bars.framed() && (firstRule.isEmpty() || firstRule.strip().startsWith("|"))) {
      cells.replaceAll(MarkupCells::org);
    }
    return cells;
  }

  /** Org's rule for one column is also Markdown's, so only its escapes show it. */
  private boolean isOrgColumn(String line) {
    return bars.places().size() == 2
        && !firstRule.contains(":")
        && !MarkupCells.org(line).equals(line);
  }

  /** Returns the index of the table's first line. The lines above it are a title. */
  public int start() {
    return start;
  }

  /** Returns the indexes of the later lines that are no part of the table. */
  public List<Integer> strays() {
    return strays;
  }

  /** Tells whether the rules, or the lack of any, show that the first row is a header. */
  public boolean hasHeader() {
    List<Row> first = blocks.get(0);
    if (markdown) {
      return !hasBlankHeader() && first.get(0).index() == start;
    }
    boolean figure = Row.join(first.subList(0, Math.min(first.size(), 2)), " ").hasFigure();
    if (rules.isEmpty()) {
      return !bars.framed() && !first.get(0).hasFigure();
    }
    boolean topRule = first.get(0).index() > start;
    if (blocks.size() == 1) {
      return !topRule || rules.size() > 2 || (first.size() == 1 && !figure);
    }
    boolean gridOfEqualRules = rules.size() > 3 && rules.get(1).equals(rules.get(2));
    return first.size() == 1
        ? !(figure && gridOfEqualRules)
        : first.size() <= TALLEST_HEADER && !figure;
  }

  /** Returns the rows, with the header first if there is one. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    boolean headed = hasHeader() && !rules.isEmpty();
    if (headed) {
      rows.add(Row.join(blocks.get(0), " "));
    }
    List<List<Row>> body = blocks.subList(headed || hasBlankHeader() ? 1 : 0, blocks.size());
    boolean wrapped = isWrappedGrid(body);
    for (List<Row> block : body) {
      rows.addAll(wrapped ? List.of(Row.join(block, "\n")) : block);
    }
    return rows;
  }

  /** Markdown needs a header, so a table without one gets empty names. */
  private boolean hasBlankHeader() {
    return markdown && String.join("", blocks.get(0).get(0).cells()).isEmpty();
  }

  /** In a grid, the lines between two rules are one row. Its short cells leave blanks below. */
  private static boolean isWrappedGrid(List<List<Row>> body) {
    for (List<Row> block : body) {
      if (block.size() > 1 && !hasColumnOfOneLine(block)) {
        return false;
      }
    }
    return body.size() > 1;
  }

  private static boolean hasColumnOfOneLine(List<Row> block) {
    List<String> top = block.get(0).cells();
    for (int column = 0; column < top.size(); column++) {
      boolean alone = !top.get(column).isEmpty();
      for (int line = 1; alone && line < block.size(); line++) {
        List<String> cells = block.get(line).cells();
        alone = column >= cells.size() || cells.get(column).isEmpty();
      }
      if (alone) {
        return true;
      }
    }
    return false;
  }
}
