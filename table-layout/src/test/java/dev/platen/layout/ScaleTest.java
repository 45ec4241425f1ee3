package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Writer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sizes at which work that is not linear would outlast the build, or outgrow its small heap. */
class ScaleTest {
  private final LineCounter out = new LineCounter();

  @Test
  void aMillionRows() {
    Table.Builder table = Table.builder().header("word", "number");
    for (int row = 0; row < 1_000_000; row++) {
      table.row("text", row);
    }
    Drawn.box().build(table.build()).draw(out);
    assertEquals(1_000_004, out.lines);
  }

  @Test
  void aCellOfTenMillionCharacters() {
    Drawn.box().width(104).build(Table.of("abcdefghi ".repeat(1_000_000))).draw(out);
    assertEquals(100_002, out.lines);
  }

  @Test
  void oneCellMergedDownOverManyRows() {
    Table.Builder table = Table.builder().style(Area.column(0), Style.of().merge(Merge.DOWN));
    for (int row = 0; row < 50_000; row++) {
      table.row("same", row);
    }
    Drawn.grid().build(table.build()).draw(out);
    assertEquals(100_001, out.lines);
  }

  @Test
  void aStreamLargerThanTheHeap() {
    String text = "x".repeat(3000);
    try (RowWriter rows = Drawn.box().open(Table.of(null), layout -> layout.drawOpen(out))) {
      for (int row = 0; row < 100_000; row++) {
        rows.row(text + row % 10);
      }
    }
    assertEquals(100_002, out.lines);
  }

  @Test
  void aStyleForEachRow() {
    Table.Builder table = Table.builder();
    for (int row = 0; row < 60_000; row++) {
      table.row("text", row).style(Area.row(row), Style.of().color(Color.indexed(row % 256)));
    }
    Drawn.box().build(table.build()).draw(out);
    assertEquals(60_002, out.lines);
  }

  @Test
  void manyColumnsStyledSelectedAndShownAsRecords() {
    String[] names = new String[40_000];
    Arrays.setAll(names, column -> "c" + column);
    Table.Builder table = Table.builder().header((Object[]) names).row((Object[]) names);
    for (String name : names) {
      table.style(Area.column(name), Style.of().bold());
    }
    Drawn.box().build(table.build().select(names)).drawRecords(out).close();
    assertEquals(40_002, out.lines);
  }

  @Test
  void manyColumnsInPanels() {
    List<String> row = Collections.nCopies(20_000, "wide cell");
    Drawn.box().width(25).fit(Fit.PANELS).build(Table.builder().row(row).build()).draw(out);
    assertEquals(4 * 19_999 - 1, out.lines);
  }

  @Test
  void deepNesting() {
    Table table = Table.of("some words to wrap");
    for (int depth = 0; depth < 25; depth++) {
      table = Table.builder().row((Object) table).build();
    }
    Drawn.box().width(110).build(table).draw(out);
    assertEquals(2 * 26 + 4, out.lines);
  }

  private static final class LineCounter extends Writer {
    int lines;

    @Override
    public void write(char[] text, int from, int length) {
      for (int at = from; at < from + length; at++) {
        lines += text[at] == '\n' ? 1 : 0;
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
