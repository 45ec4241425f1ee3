package dev.platen.project;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.EqualsTester;
import com.google.common.testing.NullPointerTester;
import dev.platen.functions.PackOptions;
import dev.platen.layout.Borders;
import dev.platen.layout.Borders.Rule;
import dev.platen.layout.Cell;
import dev.platen.layout.Color;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Edge;
import dev.platen.layout.Fit;
import dev.platen.layout.Style;
import dev.platen.layout.Truncation;
import dev.platen.render.RenderOptions;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Checks equals, hashCode, toString and the refusal of null in the public value types. */
class ValueContractsTest {
  @Test
  void borders() {
    Borders box = Borders.BOX;
    assertDistinctValues(
        () ->
            List.of(
                Borders.NONE,
                Borders.ASCII,
                box,
                box.withRule(Rule.ROW, "├┄┼┤"),
                box.withRule(Rule.TOP, ""),
                box.withBars("", " ", ""),
                box.withHeaderBars("", " ", ""),
                box.withoutOutline(),
                box.withOutlineOnlyIfHeadless(),
                box.withStyle(Style.of().bold()),
                box.withHeaderMargin(1),
                box.withAlignmentMarks(),
                box.compact()));
    new EqualsTester()
        .addEqualityGroup(
            box,
            Borders.of("┌─┬┐", "│││", "├─┼┤", "└─┴┘"),
            box.withRule(Rule.ROW, "├┄┼┤").withRule(Rule.ROW, ""))
        .testEquals();
    assertEquals(
        "Borders[top=['<', '-', '+', '>'], bars=['', '', '  ', '']]",
        Borders.NONE.withRule(Rule.TOP, "<-+>").toString());
  }

  @Test
  void styles() {
    Style plain = Style.of();
    assertDistinctValues(
        () ->
            List.of(
                plain,
                plain.bold(),
                plain.bold().italic(),
                plain.color(Color.RED),
                plain.background(Color.RED),
                plain.link("https://a.example"),
                plain.padding(1),
                plain.padding(0, 1, 0, 2),
                plain.minWidth(3),
                plain.maxWidth(3),
                plain.truncate(Truncation.end("…")),
                plain.floatFormat(".2f"),
                plain.floatFormat(".3f"),
                plain.integerFormat(","),
                plain.missing("-"),
                plain.border("-", Edge.TOP),
                plain.border("-", Edge.BOTTOM),
                plain.hideBorder(Edge.TOP)));
    new EqualsTester()
        .addEqualityGroup(
            plain.bold().italic(), plain.italic().bold(), plain.bold().and(plain.italic()))
        .testEquals();
  }

  @Test
  void cellsColorsAndTruncations() {
    assertDistinctValues(
        () ->
            List.of(
                Cell.of(null),
                Cell.of("a"),
                Cell.of("a").withColumnSpan(2),
                Cell.of("a").withRowSpan(2),
                Cell.of("a").withStyle(Style.of().bold()),
                Color.RED,
                Color.BRIGHT_RED,
                Color.indexed(208),
                Color.rgb(0, 0, 208),
                Color.rgb(0, 0, 1),
                Truncation.end("…"),
                Truncation.end("..."),
                Truncation.start("…"),
                Truncation.middle("…")));
    new EqualsTester().addEqualityGroup(Color.rgb(255, 0, 16), Color.parse("#ff0010")).testEquals();
  }

  @Test
  void renderOptions() {
    assertDistinctValues(
        () ->
            List.of(
                RenderOptions.builder().build(),
                RenderOptions.builder().width(40).build(),
                RenderOptions.builder().fit(Fit.TRUNCATE).build(),
                RenderOptions.builder().colorDepth(ColorDepth.NONE).build(),
                RenderOptions.builder().charset(US_ASCII).build(),
                RenderOptions.builder().displayWidth(DisplayWidth.ambiguousWide()).build(),
                RenderOptions.builder().raw(true).build(),
                RenderOptions.builder().sampleRows(7).build()));
  }

  @Test
  void nullIsRefused() {
    NullPointerTester tester =
        new NullPointerTester()
            .setDefault(Style.class, Style.of())
            .setDefault(Color.class, Color.RED)
            .setDefault(String.class, "-");
    for (Object value :
        List.of(
            Borders.BOX,
            Style.of(),
            Cell.of(1),
            Color.RED,
            RenderOptions.builder(),
            PackOptions.builder())) {
      tester.testAllPublicInstanceMethods(value);
    }
    for (Class<?> type : List.of(Borders.class, Color.class, Truncation.class)) {
      tester.testAllPublicStaticMethods(type);
    }
  }

  /**
   * Each value must equal the one made again in its place, print as it does, and equal no other.
   */
  private static void assertDistinctValues(Supplier<List<?>> make) {
    List<?> values = make.get();
    List<?> again = make.get();
    EqualsTester tester = new EqualsTester();
    for (int i = 0; i < values.size(); i++) {
      tester.addEqualityGroup(values.get(i), again.get(i));
    }
    tester.testEquals();
    List<String> texts = values.stream().map(Object::toString).toList();
    assertEquals(texts, again.stream().map(Object::toString).toList());
  }
}
