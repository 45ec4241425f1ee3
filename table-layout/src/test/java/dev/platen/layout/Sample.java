package dev.platen.layout;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A random table. It is built from lists of small parts, so that a failing one shrinks. */
record Sample(List<Row> rows, boolean hasHeader, int styledColumn, Style columnStyle) {
  private static final List<String> PIECES =
      List.of(
          "a",
          "word",
          "well-known",
          " ",
          " ",
          "\n",
          "\r\n",
          "東京",
          "한",
          "🚀",
          "👩‍💻",
          "🇵🇹",
          "e\u0301",
          "12",
          "3.5",
          "\033[31m",
          "\033[1;44m",
          "\033[0m",
          "\033]8;;https://a.example\033\\",
          "\033]8;;\007");
  private static final List<Style> STYLES =
      List.of(
          Style.of().align(Align.CENTER),
          Style.of().align(Align.DECIMAL),
          Style.of().verticalAlign(VerticalAlign.MIDDLE),
          Style.of().padding(1, 0, 0, 2),
          Style.of().padding(0),
          Style.of().maxWidth(3),
          Style.of().bold().background(Color.BLUE),
          Style.of().link("https://b.example").color(Color.GREEN));

  record Row(List<Cell> cells, boolean separated) {}

  /** Returns tables of awkward text and spans, which have styles too if they are dressed. */
  static Arbitrary<Sample> any(boolean dressed) {
    Arbitrary<String> texts =
        Arbitraries.of(PIECES).list().ofMaxSize(7).map(pieces -> String.join("", pieces));
    Arbitrary<Style> plain = Arbitraries.just(Style.of());
    Arbitrary<Style> styles =
        dressed ? Arbitraries.oneOf(plain, plain, Arbitraries.of(STYLES)) : plain;
    Arbitrary<Cell> cells =
        Combinators.combine(
                texts, styles, Arbitraries.of(1, 1, 1, 1, 2, 3), Arbitraries.of(1, 1, 1, 2))
            .as(
                (text, style, across, down) ->
                    Cell.of(text).withStyle(style).withColumnSpan(across).withRowSpan(down));
    Arbitrary<Row> rows =
        Combinators.combine(
                cells.list().ofMinSize(1).ofMaxSize(4), Arbitraries.of(false, false, false, true))
            .as(Row::new);
    return Combinators.combine(
            rows.list().ofMinSize(1).ofMaxSize(5),
            Arbitraries.of(false, true),
            Arbitraries.integers().between(0, 2),
            styles)
        .as(Sample::new);
  }

  Table table() {
    Table.Builder table = Table.builder().style(Area.column(styledColumn), columnStyle);
    for (int row = 0; row < rows.size(); row++) {
      // Spans start in every other row, so that they cannot overlap.
      boolean spans = row % 2 == 0;
      Object[] cells = rows.get(row).cells().stream().map(cell -> entry(cell, spans)).toArray();
      if (row == 0 && hasHeader) {
        table.header(cells);
      } else {
        table.row(cells);
      }
      if (rows.get(row).separated()) {
        table.separator();
      }
    }
    return table.build();
  }

  /** Returns the text of all cells. */
  String text() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .map(Cell::toString)
        .collect(Collectors.joining(" "));
  }

  /** A plain value takes a quicker way through the engine than a cell, so both are tried. */
  private static Object entry(Cell cell, boolean spans) {
    Cell placed = spans ? cell : cell.withColumnSpan(1).withRowSpan(1);
    return placed.equals(Cell.of(cell.value())) ? cell.value() : placed;
  }
}
