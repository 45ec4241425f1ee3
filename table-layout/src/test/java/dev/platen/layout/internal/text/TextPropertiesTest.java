package dev.platen.layout.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

class TextPropertiesTest {
  private static final Measure MEASURE = Measure.NARROW;
  private static final int[] CODE_POINTS = {
    'a', 'b', '5', ' ', ' ', '-', '\r', '\n', 0xA9, 0xAD, 0x301, 0x600, 0x915, 0x924, 0x93C, 0x93F,
    0x94D, 0xE01, 0xE33, 0x1100, 0x1161, 0x11A8, 0x1CF5, 0x200B, 0x200C, 0x200D, 0x20E3, 0x2764,
    0x3002, 0x6771, 0xAC00, 0xAC01, 0xFE0E, 0xFE0F, 0x1F1F5, 0x1F1F9, 0x1F3FD, 0x1F469, 0xE0067
  };

  @Provide
  Arbitrary<String> unicode() {
    return codePoints().list().ofMaxSize(24).map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> cells() {
    Arbitrary<String> controls =
        Arbitraries.of(
            "\033[31m",
            "\033[1;44m",
            "\033[39m",
            "\033[0m",
            "\033]8;;x:y\007",
            "\033]8;;\033\\",
            "\033[2J",
            "\033",
            "\033[",
            "\t",
            "\b",
            "word",
            "well-known");
    return Arbitraries.oneOf(codePoints(), codePoints(), controls)
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 3000)
  void clustersAgreeWithIcu(@ForAll("unicode") String text) {
    BreakIterator icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
    icu.setText(text);
    for (int at = 0; at < text.length(); ) {
      at = Clusters.end(MEASURE.next(text, at));
      assertEquals(
          icu.next(),
          at,
          () -> text.codePoints().mapToObj(Integer::toHexString).toList().toString());
    }
  }

  @Property(seed = "4", tries = 3000)
  void aTextIsAsWideAsItsClusters(@ForAll("unicode") String text) {
    int sum = 0;
    for (int at = 0; at < text.length(); ) {
      long cluster = Clusters.scan(text, at, text.length());
      sum += Clusters.width(cluster);
      at = Clusters.end(cluster);
    }
    assertEquals(sum, MEASURE.width(text));
  }

  @Property(seed = "2", tries = 1000)
  void wrappingFitsAndLosesNothing(
      @ForAll("cells") String cell, @ForAll @IntRange(min = 1, max = 9) int width) {
    Wrapper wrapper = new Wrapper(MEASURE, true, true);
    for (Line line : lines(cell)) {
      List<Line> wrapped = new ArrayList<>();
      wrapper.wrap(line, width, wrapped);
      List<String> shown = new ArrayList<>();
      for (Line part : wrapped) {
        assertSelfContained(part);
        assertTrue(part.width() <= Math.max(width, wrapper.narrowest(line)), part.text());
        shown.addAll(paintedCharacters(part));
      }
      assertEquals(paintedCharacters(line), shown);
    }
  }

  @Property(seed = "3", tries = 500)
  void truncationFits(
      @ForAll("cells") String cell,
      @ForAll @IntRange(max = 9) int width,
      @ForAll Truncator.Place place) {
    for (Line line : lines(cell)) {
      Line cut = new Truncator(place, "…").truncate(line, width, MEASURE);
      assertSelfContained(cut);
      assertTrue(cut.width() <= width, cut.text());
    }
  }

  private static Arbitrary<String> codePoints() {
    return Arbitraries.integers()
        .between(0, CODE_POINTS.length - 1)
        .withDistribution(RandomDistribution.uniform())
        .map(i -> Character.toString(CODE_POINTS[i]));
  }

  private static List<Line> lines(String cell) {
    return new Sanitizer(MEASURE, Palette.TRUE_COLOR, false).lines(cell);
  }

  private static void assertSelfContained(Line line) {
    String plain = Escapes.strip(line.text());
    List<Run> runs = Run.split(line.text() + "|");
    assertEquals(Pen.PLAIN, runs.get(runs.size() - 1).pen());
    assertEquals(MEASURE.width(plain), line.width());
    assertTrue(plain.chars().noneMatch(Character::isISOControl), plain);
  }

  private static List<String> paintedCharacters(Line line) {
    return Run.split(line.text()).stream()
        .flatMap(run -> run.text().chars().filter(c -> c != ' ').mapToObj(c -> c + " " + run.pen()))
        .toList();
  }
}
