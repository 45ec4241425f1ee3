package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.Engine;
import dev.platen.template.Limits;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that a call's arguments and result do not show still counts as steps. */
class PackStepsTest {
  private static final int STEPS = 4_000;
  private static final String LONG = "x".repeat(20_000);

  /** Small at the top, where the engine measures, and large below. */
  private static final Map<String, Object> DATA =
      Map.of(
          "nested", List.of(list(30_000, i -> i)),
          "twin", List.of(list(30_000, i -> i)),
          "texts", list(200, i -> LONG + (100 + i * 7 % 200)),
          "rows", list(200, i -> Map.of("k", LONG + (100 + i * 7 % 200))),
          "longKeys", dict(200, i -> LONG + i * 7 % 200),
          "wide", Map.of("k", dict(20_000, i -> "k" + i)),
          "wideRows", Collections.nCopies(300, dict(2_000, i -> "k" + i)),
          "sparse", list(100, i -> Map.of("k" + i, i)),
          "escapes", Collections.nCopies(20, Map.of("k", "\033[2J".repeat(5_000))),
          "many", list(2_000, i -> Map.of("k", i)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deepCopy .nested",
        "deepCopy .wide",
        "merge (dict `k` (dict `a` 1)) .wide",
        "pick .longKeys",
        "deepEqual .nested .twin",
        "has .nested (list .twin)",
        "without (list .nested) .twin",
        "uniq .nested",
        "has (last .texts) .texts",
        "keys .longKeys",
        "values .longKeys",
        "sortAlpha (slice .texts 0 50)",
        "toStrings (concat .nested .twin)",
        "dict .nested 1 .twin 2",
        "toJson (list (slice .texts 0 20) (float64 `nan`))",
        "split `` (repeat 4000 `a`)",
        "splitList `` (repeat 7000 `a`)",
        "chunk 1 (until 3000)",
        "fromJson (print `[` (repeat 2000 `{\"\":[]},`) `1]`)",
        "fromYaml (print `a: [` (repeat 1500 `{b: {}},`) `1]`)",
        "fromToml (print `a = [` (repeat 1000 `{b = {}},`) `1]`)",
        "shuffle (repeat 20000 `a`)",
        "gzip (repeat 40000 `a`)",
        "truncate 39990 (repeat 40000 `a`)",
        "regexReplaceAll (repeat 400 `(a?)`) `a` `$1`",
        "regexReplaceAll `a` (repeat 200 `a`) (repeat 200 `$9`)",
        "regexMatch (repeat 1800 `a`) ``",
        "bcrypt `a`",
        "htpasswd `a` `b`",
        "derivePassword 1 `pin` `a` `b` `c`",
        "genPrivateKey `rsa`",
        "genCA `a` 1",
        "genSelfSignedCert `a` nil nil 1",
        "filter .rows `k` ``",
        "filterContains .rows `k` `y`",
        "filterFolded .rows `k` `y`",
        "filterHasSuffix .rows `k` `y`",
        "filterRegexp .rows `k` `y`",
        "sort .rows `k`",
        "cols .wideRows `k1`",
        "cols .many `k`",
        "table .escapes",
        "tocsv .escapes",
        "totable (list (until 200) .texts)",
        "tableAs `csv` .sparse",
        "tableAs `csv` .escapes",
        "tableAs `csv` (print (repeat 99 \"\\t\") (repeat 99 \"\\n.\"))"
      })
  void hiddenWorkIsCounted(String pipeline) {
    assertOverTheSteps("{{$_ := " + pipeline + "}}");
  }

  @Test
  void workOnTheRowsThatAFilterLeftOutIsCounted() {
    assertOverTheSteps("{{$none := head .many 0}}{{range 100}}{{$_ := select $none `k`}}{{end}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mulf", "divf"})
  void theDigitsOfALongProductAreCounted(String function) {
    assertOverTheSteps("{{" + function + " 0.1234567890123456".repeat(500) + "}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%d",
        "(list %d)",
        "(dict `x` %d `y` 0)",
        "(dict (print %d) 1)",
        "(list (dict `k` (list %d)))"
      })
  void uniqTakesAFewStepsForEachElement(String element) {
    Engine engine = engine(Limits.defaults());
    Object items = list(3_000, i -> engine.eval("(" + element.replace("%d", ".") + ")", i % 2_000));
    assertEquals(
        "2000",
        engine(Limits.untrusted().withSteps(3_000 * 4)).parse("{{uniq . | len}}").render(items));
  }

  @Test
  void uniqFindsEqualValuesOfDifferentClasses() {
    record Pet(String name) {}
    List<Object> items =
        List.of(
            List.of(1, 2),
            new int[] {1, 2},
            Set.of(0.0),
            List.of(-0.0f),
            Map.of("a", "b"),
            new HashMap<>(Map.of("a", new StringBuilder("b"))),
            new Pet("Miso"),
            new Pet("Miso"));
    assertEquals("4", Rendering.render(Dialect.SPRIG, "{{uniq . | len}}", items));
  }

  @Test
  void firstReadsOneElementOfASet() {
    var read = new AtomicInteger();
    Set<Integer> set =
        new AbstractSet<>() {
          @Override
          public Iterator<Integer> iterator() {
            return IntStream.range(0, size()).peek(i -> read.incrementAndGet()).iterator();
          }

          @Override
          public int size() {
            return 1_000;
          }
        };
    assertEquals("000", Rendering.render(Dialect.SPRIG, "{{range 3}}{{first $}}{{end}}", set));
    assertEquals(3, read.get());
  }

  @Test
  void theSearchForAKeyStopsWhenInterrupted() {
    var random = new Random(1);
    var draws = new AtomicInteger();
    RandomGenerator interrupting =
        () -> {
          draws.incrementAndGet();
          Thread.currentThread().interrupt();
          return random.nextLong();
        };
    try {
      assertTrue(keyFailure(interrupting).endsWith("the run was interrupted"));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertTrue(draws.get() <= 2_048 / Long.SIZE, "only one candidate is drawn");
  }

  @Test
  void theSearchForAKeyEndsIfTheRandomnessIsConstant() {
    assertTrue(keyFailure(() -> 0).endsWith("repeats itself"));
  }

  private static String keyFailure(RandomGenerator random) {
    Template template =
        Engine.builder()
            .with(Sprig.create(PackOptions.builder().random(random).build()))
            .limits(Limits.untrusted())
            .build()
            .parse("{{genPrivateKey `rsa`}}");
    return assertThrows(TemplateException.class, () -> template.render(null)).reason();
  }

  private static void assertOverTheSteps(String source) {
    Template template = engine(Limits.untrusted().withSteps(STEPS)).parse(source);
    String reason =
        assertThrows(TemplateException.class, () -> template.render(DATA), source).reason();
    assertTrue(reason.endsWith("the limit of " + STEPS + " steps"), reason);
  }

  private static Engine engine(Limits limits) {
    return Engine.builder().with(Dialect.PLATEN).limits(limits).build();
  }

  private static List<Object> list(int size, IntFunction<Object> element) {
    return new ArrayList<>(IntStream.range(0, size).mapToObj(element).toList());
  }

  private static Map<String, Object> dict(int size, IntFunction<String> key) {
    Map<String, Object> dict = new HashMap<>();
    IntStream.range(0, size).forEach(i -> dict.put(key.apply(i), i));
    return dict;
  }
}
