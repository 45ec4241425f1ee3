package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.template.spi.Run;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that one turn or one call could hide is counted, or is not done again at every turn. */
class StepsTest {
  private static final Engine THOUSAND = engine(Limits.untrusted().withSteps(1_000));

  static final class Interpreter {
    @TemplateFunction(help = "Runs source.")
    static Object tpl(Run run, String source, Object data) {
      return run.interpretLater("tpl", source, data, text -> text);
    }
  }

  private static Engine engine(Limits limits) {
    return Engine.builder()
        .with(Piping.functions())
        .with(FunctionSet.from(Interpreter.class))
        .limits(limits)
        .build();
  }

  private static Map<Integer, Integer> squares(int count) {
    var map = new HashMap<Integer, Integer>();
    for (int i = 0; i < count; i++) {
      map.put(i, i * i);
    }
    return map;
  }

  @Test
  void aShortBodyIsOneStepAndALongOneIsMany() {
    assertEquals("11".repeat(999), THOUSAND.parse("{{range 999}}{{1}}{{1}}{{end}}").render(null));
    assertMentions(
        failure(THOUSAND, "{{range 1}}" + "{{1}}".repeat(5_000) + "{{end}}", null), "steps");
    assertMentions(
        failure(THOUSAND, "{{range 99}}{{and" + " 1".repeat(5_000) + "}}{{end}}", null), "steps");
  }

  @Test
  void sortingAMapCountsEvenIfTheLoopBreaks() {
    assertMentions(
        failure(THOUSAND, "{{range 9}}{{range $}}{{break}}{{end}}{{end}}", squares(1_000)),
        "steps");
  }

  @Test
  void compilingCountsOnceInEachRunWhetherOrNotTheSourceWasKept() {
    String source = "{{if 0}}" + "{{1}}".repeat(300) + "{{end}}";
    Template template =
        engine(Limits.untrusted().withSteps(2_000)).parse("{{range 5}}{{tpl $ 0}}{{end}}");
    assertEquals("", template.render(source));

    for (int run = 0; run < 2; run++) {
      assertMentions(
          failure(
              THOUSAND, "{{range 500}}{{end}}{{tpl . 0}}", source.replace("{{1}}{{1}}", "{{1}}")),
          "steps");
      assertMentions(failure(THOUSAND, "{{tpl . 0}}", source), "steps");
    }
  }

  @Test
  void compilingAFormatCounts() {
    assertMentions(
        failure(THOUSAND, "{{tpl . 0}}", "{{if 0}}{{printf `" + "%v".repeat(600) + "`}}{{end}}"),
        "steps");
  }

  @Test
  void nestedTemplatesCannotEachHoldALargeOutput() {
    assertMentions(
        failure(
            engine(Limits.untrusted().withSteps(1L << 40)),
            "{{.}}{{include `main` .}}",
            "東".repeat(1 << 20)),
        "collected");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 500})
  void aStringsBytesAreRightWhenSeveralAreReadInTurn(int repeats) {
    var texts = new HashMap<String, String>();
    "abcdef".chars().forEach(c -> texts.put(Character.toString(c), "é".repeat(repeats) + (char) c));
    int last = 2 * repeats;

    assertEquals(
        "a97b98c99d100e101f102".repeat(2),
        Template.parse(
                "{{range 2}}{{range $}}{{slice . %d (len .)}}{{index . %d}}{{end}}{{end}}"
                    .formatted(last, last))
            .render(texts));
  }

  @Test
  void theLengthOfASetAndAnIntegerKeyNeedNoWalk() {
    Set<Integer> set =
        new AbstractSet<>() {
          @Override
          public Iterator<Integer> iterator() {
            throw new AssertionError("the set was walked");
          }

          @Override
          public int size() {
            return 7;
          }
        };
    Map<Integer, Integer> squares = squares(9);
    Map<Integer, Integer> map =
        new AbstractMap<>() {
          @Override
          public Integer get(Object key) {
            return squares.get(key);
          }

          @Override
          public boolean containsKey(Object key) {
            return squares.containsKey(key);
          }

          @Override
          public int size() {
            return squares.size();
          }

          @Override
          public Set<Integer> keySet() {
            return squares.keySet();
          }

          @Override
          public Set<Entry<Integer, Integer>> entrySet() {
            throw new AssertionError("the map was walked");
          }
        };

    assertEquals(
        "7 64",
        Template.parse("{{len .set}} {{index .map 8}}").render(Map.of("set", set, "map", map)));
  }
}
