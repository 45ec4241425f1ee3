package dev.platen.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.internal.number.NumberSpec;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.PlainWords;
import dev.platen.layout.internal.text.Run;
import dev.platen.layout.internal.text.Wrapper;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class LayoutPropertiesTest {
  private static final String BORDER = "─│┌┐└┘├┤┬┴┼";

  @Provide
  Arbitrary<Sample> samples() {
    return Sample.any(true);
  }

  @Provide
  Arbitrary<Sample> plainSamples() {
    return Sample.any(false);
  }

  @Provide
  Arbitrary<Set<Fit>> inOnePiece() {
    return Arbitraries.of(Fit.FILL, Fit.TRUNCATE, Fit.HIDE_COLUMNS, Fit.WRAP, Fit.NONE).set();
  }

  @Property(seed = "1", tries = 400)
  void allLinesAreEquallyWide(
      @ForAll("samples") Sample sample,
      @ForAll @IntRange(min = 1, max = 60) int width,
      @ForAll("inOnePiece") Set<Fit> fit,
      @ForAll Merge merge) {
    Table merged = sample.table().toBuilder().style(Style.of().merge(merge)).build();
    String drawn = Drawn.grid().width(width).fit(fit.toArray(new Fit[0])).build(merged).toString();
    assertEquals(1, drawn.lines().map(DisplayWidth::of).distinct().count(), drawn);
  }

  @Property(seed = "2", tries = 400)
  void theLimitHoldsWheneverItCan(
      @ForAll("samples") Sample sample, @ForAll @IntRange(min = 1, max = 60) int width) {
    int narrowest = widest(Drawn.grid().width(1).build(sample.table()).toString());
    String drawn = Drawn.grid().width(width).build(sample.table()).toString();
    assertTrue(widest(drawn) <= Math.max(width, narrowest), drawn);
  }

  @Property(seed = "3", tries = 200)
  void textNeedsNoMoreThanItsWidestGlyph(@ForAll("plainSamples") Sample sample) {
    Table text = sample.table().toBuilder().style(Style.of().detectNumbers(false)).build();
    String drawn = Drawn.grid().width(1).build(text).toString();
    assertTrue(widest(drawn) <= 5 * text.columnCount() + 1, drawn);
  }

  @Property(seed = "4", tries = 400)
  void wrappingLosesNoVisibleCharacter(
      @ForAll("samples") Sample sample, @ForAll @IntRange(min = 1, max = 60) int width) {
    String drawn = Drawn.grid().width(width).build(sample.table()).toString();
    assertArrayEquals(visible(sample.text()), visible(drawn), drawn);
  }

  @Property(seed = "5", tries = 400)
  void noStyleLeaksOntoABorder(
      @ForAll("samples") Sample sample,
      @ForAll @IntRange(min = 1, max = 60) int width,
      @ForAll @Size(max = 2) Set<Fit> fit) {
    String drawn =
        Drawn.grid().width(width).fit(fit.toArray(new Fit[0])).build(sample.table()).toString();
    for (Run run : Run.split(drawn)) {
      boolean border = run.text().chars().anyMatch(c -> c == '\n' || BORDER.indexOf(c) >= 0);
      assertTrue(!border || run.pen().isPlain(), drawn);
    }
  }

  @Property(seed = "6", tries = 200)
  void bareRowsAreDrawnLikeAnyOthers(
      @ForAll("plainSamples") Sample sample, @ForAll @IntRange(min = 1, max = 60) int width) {
    Table dressed = sample.table().toBuilder().style(Style.of().borderColor(Color.RED)).build();
    Layout.Builder layout = Drawn.grid().width(width).colorDepth(ColorDepth.NONE);
    assertEquals(layout.build(dressed).toString(), layout.build(sample.table()).toString());
  }

  @Property(seed = "7", tries = 2000)
  void plainWordsWrapLikeAnyOthers(
      @ForAll @Size(max = 12) List<@From("words") String> words,
      @ForAll @IntRange(min = 1, max = 14) int width) {
    String text = String.join(" ", words);
    List<Line> quick = new ArrayList<>();
    List<Line> general = new ArrayList<>();
    new Wrapper(Measure.NARROW, true, true).wrap(new Line(text, text.length()), width, general);
    assertEquals(PlainWords.wrap(text, width, quick) ? general : List.of(), quick);
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of("a", "be", "word", "", "well-known", "lengthy", "--");
  }

  @Property(seed = "8", tries = 2000)
  void fixedDecimalsRoundTheBinaryValue(
      @ForAll int digits,
      @ForAll @IntRange(max = 8) int scale,
      @ForAll @IntRange(min = 1, max = 12) int decimals) {
    double value = Math.abs(digits / Math.pow(10, scale));
    assertEquals(
        new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString(),
        NumberSpec.forFloats("." + decimals + "f").format(value));
  }

  private static int widest(String drawn) {
    return drawn.lines().mapToInt(DisplayWidth::of).max().orElse(0);
  }

  private static int[] visible(String text) {
    return Text.strip(text)
        .codePoints()
        .filter(c -> c > ' ' && BORDER.indexOf(c) < 0)
        .sorted()
        .toArray();
  }
}
