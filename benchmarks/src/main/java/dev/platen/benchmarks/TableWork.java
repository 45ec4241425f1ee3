package dev.platen.benchmarks;

import dev.platen.benchmarks.Cells.Grid;
import dev.platen.benchmarks.Workload.Entrant;
import dev.platen.layout.Area;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.Renderers;
import dev.platen.render.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** From strings to a boxed, left-aligned table as one string. */
final class TableWork {
  static final int WRAP_WIDTH = 40;

  private TableWork() {}

  static List<Workload> all() {
    IntFunction<Grid> small = scale -> new Grid(10 * scale, 10, Cells::plain);
    IntFunction<Grid> ascii = scale -> new Grid(1_000 * scale, 8, Cells::plain);
    IntFunction<Grid> mixed = scale -> new Grid(1_000 * scale, 8, Cells::mixed);
    IntFunction<Grid> prose = scale -> new Grid(1_000 * scale, 4, Cells::prose);
    return List.of(
        plain("table-small", "f4071f5e083dcdf0d143dd026fb7a9d6", small),
        plain("table-ascii", "9333588043d09c521c46694a3b1be5ad", ascii),
        new Workload(
            "table-mixed",
            "",
            List.of(
                on(mixed, "platen", true, grid -> draw(builder(grid))),
                on(mixed, "mordant", true, TablePeers::mordant),
                on(mixed, "ascii-table", false, grid -> TablePeers.asciiTable(grid, -1)),
                on(mixed, "picnic", false, TablePeers::picnic))),
        new Workload(
            "table-wrap",
            "363d332286bd00c4946507dd1ad6e934",
            List.of(
                on(
                    prose,
                    "platen",
                    true,
                    grid ->
                        draw(builder(grid).style(Area.column(3), Style.of().maxWidth(WRAP_WIDTH)))),
                on(prose, "ascii-table", true, grid -> TablePeers.asciiTable(grid, 3)))),
        new Workload(
            "table-detect",
            "",
            List.of(
                on(ascii, "platen", true, grid -> Tables.render(grid.rows, "ascii")),
                on(ascii, "ascii-table", false, grid -> TablePeers.asciiTable(grid, -1)))),
        RecordWork.workload());
  }

  private static Workload plain(String name, String digest, IntFunction<Grid> data) {
    return new Workload(
        name,
        digest,
        List.of(
            on(data, "platen", true, grid -> draw(builder(grid))),
            on(data, "ascii-table", true, grid -> TablePeers.asciiTable(grid, -1)),
            on(data, "mordant", true, TablePeers::mordant),
            on(data, "picnic", true, TablePeers::picnic),
            on(data, "by-hand", true, TableWork::padLoop)));
  }

  private static Entrant on(
      IntFunction<Grid> data, String name, boolean agrees, Function<Grid, String> work) {
    return new Entrant(
        name,
        agrees,
        scale -> {
          Grid grid = data.apply(scale);
          return () -> work.apply(grid);
        });
  }

  private static Table.Builder builder(Grid grid) {
    Table.Builder table =
        Table.builder().style(Style.of().detectNumbers(false)).header((Object[]) grid.header);
    for (String[] row : grid.rows) {
      table.row((Object[]) row);
    }
    return table;
  }

  private static String draw(Table.Builder table) {
    return Renderers.named("ascii").render(table.build());
  }

  private static String padLoop(Grid grid) {
    int[] widths = Arrays.stream(grid.header).mapToInt(String::length).toArray();
    for (String[] row : grid.rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], row[c].length());
      }
    }
    var rule = new StringBuilder("+");
    for (int width : widths) {
      rule.append("-".repeat(width + 2)).append('+');
    }
    rule.append('\n');
    var out = new StringBuilder(rule.length() * (grid.rows.length + 4)).append(rule);
    padRow(grid.header, widths, out).append(rule);
    for (String[] row : grid.rows) {
      padRow(row, widths, out);
    }
    return out.append(rule).toString();
  }

  private static StringBuilder padRow(String[] row, int[] widths, StringBuilder out) {
    for (int c = 0; c < widths.length; c++) {
      out.append("| ").append(row[c]);
      for (int pad = row[c].length(); pad <= widths[c]; pad++) {
        out.append(' ');
      }
    }
    return out.append("|\n");
  }
}
