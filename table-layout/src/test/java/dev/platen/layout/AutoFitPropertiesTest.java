package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;

class AutoFitPropertiesTest {
  /** Each has a # where the cell's own number goes, so that no word can stand in for another. */
  private static final List<String> WORDS =
      List.of(
          "w#x",
          "well-known#x",
          "sixteen_cell#x",
          "東京#都",
          "🚀#🚀",
          "\033[31mred#x\033[0m",
          "1#.25",
          "2024-01-15T10:30:#Z");

  private static final String ADDRESS =
      "https://example.org/a/rather/long/path/that-has-to-break.html";

  enum Kind {
    TEXT,
    WITH_ADDRESS,
    SPANNING,
    OBJECT,
    LIST_OF_OBJECTS,
    TABLE
  }

  record Value(List<String> words, Kind kind) {}

  record Shape(List<List<Value>> rows, boolean header, boolean footer) {}

  @Provide
  Arbitrary<Shape> shapes() {
    Arbitrary<Kind> kinds =
        Arbitraries.frequencyOf(
            Tuple.of(5, Arbitraries.just(Kind.TEXT)), Tuple.of(1, Arbitraries.of(Kind.class)));
    Arbitrary<Value> values =
        Combinators.combine(Arbitraries.of(WORDS).list().ofMaxSize(3), kinds).as(Value::new);
    Arbitrary<Boolean> flags = Arbitraries.of(false, true);
    return Combinators.combine(
            values.list().ofMinSize(1).ofMaxSize(9).list().ofMinSize(1).ofMaxSize(6), flags, flags)
        .as(Shape::new);
  }

  @Provide
  Arbitrary<Borders> borders() {
    return Arbitraries.of(
        Borders.NONE.withHeaderMargin(2),
        Borders.BOX,
        Drawn.GRID,
        Borders.ASCII.withoutOutline(),
        Borders.BOX.compact());
  }

  @Provide
  Arbitrary<Fit> lossless() {
    return Arbitraries.of(Fit.AUTO, Fit.AUTO, Fit.PANELS, Fit.VERTICAL);
  }

  @Property(seed = "1", tries = 600)
  void keepsTheWidthAndEveryWordWhole(
      @ForAll("shapes") Shape shape,
      @ForAll("borders") Borders borders,
      @ForAll("lossless") Fit fit,
      @ForAll @IntRange(min = 30, max = 130) int width) {
    List<String> words = new ArrayList<>();
    Table table = table(shape, words);
    assertFits(
        Layout.builder().borders(borders).width(width).fit(fit).build(table).toString(),
        width,
        words);
  }

  @Property(seed = "2", tries = 300)
  void aStreamKeepsTheWidthAndEveryWordWhole(
      @ForAll("shapes") Shape shape,
      @ForAll("borders") Borders borders,
      @ForAll @IntRange(min = 1, max = 3) int sampleRows,
      @ForAll @IntRange(min = 30, max = 130) int width) {
    List<String> words = new ArrayList<>();
    StringBuilder out = new StringBuilder();
    Layout.Builder layout =
        Layout.builder().borders(borders).width(width).fit(Fit.AUTO).sampleRows(sampleRows);
    try (RowWriter rows = layout.open(Table.builder().build(), laid -> laid.drawOpen(out))) {
      shape.rows().forEach(row -> rows.row(cells(row, words)));
      rows.footer(cells(shape.rows().get(0), words));
    }
    assertFits(out.toString(), width, words);
  }

  @Property(seed = "3", tries = 300)
  void losesNoCharacterAtAnyWidth(
      @ForAll("awkward") Sample sample,
      @ForAll("lossless") Fit fit,
      @ForAll @IntRange(min = 1, max = 60) int width) {
    String drawn = Drawn.grid().width(width).fit(fit).build(sample.table()).toString();
    String given = Text.strip(sample.text());
    given
        .codePoints()
        .distinct()
        .filter(c -> c > ' ')
        .forEach(c -> assertTrue(count(Text.strip(drawn), c) >= count(given, c), drawn));
  }

  @Property(seed = "4", tries = 200)
  void aTableThatFitsIsLeftAsItIs(@ForAll("awkward") Sample sample, @ForAll("lossless") Fit fit) {
    String natural = Drawn.grid().build(sample.table()).toString();
    int width = natural.lines().mapToInt(DisplayWidth::of).max().orElseThrow();
    assertEquals(natural, Drawn.grid().width(width).fit(fit).build(sample.table()).toString());
  }

  @Provide
  Arbitrary<Sample> awkward() {
    return Sample.any(true);
  }

  private static long count(String text, int codePoint) {
    return text.codePoints().filter(c -> c == codePoint).count();
  }

  private static void assertFits(String drawn, int width, List<String> words) {
    drawn.lines().forEach(line -> assertTrue(DisplayWidth.of(line) <= width, drawn));
    String plain = Text.strip(drawn);
    words.forEach(word -> assertTrue(plain.contains(word), word + " in\n" + drawn));
  }

  private static Table table(Shape shape, List<String> words) {
    Table.Builder table = Table.builder().title("A title of several words, wider than some tables");
    for (int row = 0; row < shape.rows().size(); row++) {
      List<Object> cells = cells(shape.rows().get(row), words);
      if (row == 0 && shape.header()) {
        table.header(cells.stream().map(AutoFitPropertiesTest::asName).toList());
      } else if (row == shape.rows().size() - 1 && shape.footer()) {
        table.footer(cells);
      } else {
        table.row(cells);
      }
    }
    return table.build();
  }

  private static Object asName(Object cell) {
    return cell instanceof Cell ? cell : cell.toString().replaceAll("[{}=]|\\[(?!\\d+m)|]", " ");
  }

  /** Returns a row's values, and adds their words to those that must show. */
  private static List<Object> cells(List<Value> row, List<String> words) {
    List<Object> cells = new ArrayList<>();
    for (Value value : row) {
      StringJoiner joined = new StringJoiner(" ");
      for (String pattern : value.words()) {
        String word = pattern.replace("#", Integer.toString(words.size()));
        words.add(Text.strip(word));
        joined.add(word);
      }
      String text = joined.toString();
      cells.add(
          switch (value.kind()) {
            case TEXT -> text;
            case WITH_ADDRESS -> ADDRESS + " " + text;
            case SPANNING -> Cell.of(text).withColumnSpan(2);
            case OBJECT -> Map.of("outer", Map.of("inner", text));
            case LIST_OF_OBJECTS -> List.of(Map.of("key", text), Map.of("other", 1));
            case TABLE -> Table.builder().row("left", text).build();
          });
    }
    return cells;
  }
}
