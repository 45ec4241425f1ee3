package dev.platen.functions;

import static dev.platen.functions.SprigEngines.assertFails;
import static dev.platen.functions.SprigEngines.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.Engine;
import dev.platen.template.Limits;
import dev.platen.template.TemplateException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SprigLimitsTest {
  private static final String CYCLES =
      "{{$a := dict}}{{$_ := set $a `k` $a}}{{$b := dict}}{{$_ := set $b `k` $b}}";
  private static final String DOUBLED =
      "{{$a := dict}}{{$b := dict}}{{range until 60}}{{$a = dict `l` $a `r` $a}}{{$b = dict `l` $b `r` $b}}{{end}}";

  private final Engine small =
      Engine.builder().with(Sprig.create()).limits(Limits.defaults().withValueSize(10_000)).build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repeat 9223372036854775807 `ab`", "repeat 2000000000 `ab`",
            "indent 9223372036854775807 `a\nb`", "nindent 100000 (repeat 100000 `\n`)",
        "until 2000000000", "until -9223372036854775808",
            "untilStep -9223372036854775808 9223372036854775807 1", "seq 9223372036854775807",
        "randAlpha 2000000000", "randAscii 9223372036854775807", "randBytes 9223372036854775807"
      })
  void aHugeValueIsRefusedBeforeItIsBuilt(String pipeline) {
    assertFails("limit", pipeline, null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "replace `` $s $s",
        "replace `a` $s $s",
        "join $s (until 500)",
        "wrapWith 1 $s $s",
        "splitList `` $s",
        "b64enc $s",
        "cat $s $s",
        "quote $s $s",
        "regexReplaceAll `a` $s $s",
        "regexFindAll `a` $s -1",
        "regexSplit `` $s -1",
        "concat (until 500) (until 500)",
        "toJson (list $s $s)",
        "fromJson (toJson (list (until 500) (until 500)))"
      })
  void growthIsBounded(String pipeline) {
    assertOverLimit("{{$s := repeat 9000 `a`}}{{" + pipeline + "}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "regexMatch `(a?){500}b` $s",
        "regexReplaceAll `a.*b|a` $s ``",
        "regexFind $s `b`",
        "regexMatch (print `(?i)` (repeat 9 `[a-\\x{10ffff}]`)) ``"
      })
  void matchingCountsAsSteps(String pipeline) {
    Engine engine =
        Engine.builder().with(Sprig.create()).limits(Limits.untrusted().withSteps(2_000)).build();
    String source = "{{$s := repeat 9000 `a`}}{{" + pipeline + "}}";
    String reason =
        assertThrows(TemplateException.class, () -> engine.parse(source).render(null)).reason();
    assertTrue(reason.endsWith("the limit of 2000 steps"), reason);
  }

  @Test
  void secondsGivenAsTextHaveARange() {
    assertFails("seconds are out of range", "date `2006` `9223372036854775807`", null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mustToJson $a",
        "mustToPrettyJson $a",
        "deepCopy $a",
        "merge $a $b",
        "toString $a",
        "quote $a"
      })
  void cyclesAndSharedPartsEndInAnError(String pipeline) {
    assertFails("cycle", CYCLES + "{{$_ := " + pipeline + "}}", null);
    assertOverLimit(DOUBLED + "{{$_ := " + pipeline + "}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"toJson", "toPrettyJson"})
  void lenientJsonDoesNotHideALimit(String function) {
    assertOverLimit(DOUBLED + "{{$_ := " + function + " $a}}");
  }

  @Test
  void equalityEndsOnCyclesAndSharedParts() {
    assertEquals("true", render(CYCLES + "{{deepEqual $a $b}}"));
    assertEquals("1", render(DOUBLED + "{{list $a $b | uniq | len}}"));
  }

  @Test
  void deepJsonIsAnError() {
    assertEquals(
        "1998",
        render("print (repeat 999 `[`) (repeat 999 `]`) | fromJson | deepCopy | toJson | len"));
    assertFails("limit", "repeat 100000 `[` | fromJson", null);
  }

  @Test
  void countingReachesTheEndsOfTheIntegers() {
    assertEquals(
        "9223372036854775806 9223372036854775807",
        render("seq 9223372036854775806 9223372036854775807"));
    assertEquals("[1]", render("untilStep 1 9223372036854775807 9223372036854775807"));
  }

  @Test
  void aPatternCannotFillTheHeapOrTheStack() {
    assertFails("more than 1000 times", "regexFind `((a{1000}){1000}){1000}` `a`", null);
    assertFails("too large", "regexFind (repeat 5000 `a{1000}`) `a`", null);
    assertFails("too large", "regexFind (print (repeat 20000 `(`) (repeat 20000 `)`)) `a`", null);
    assertEquals("true", render("regexMatch `^[({]{1000}\\{2}$` (print (repeat 1000 `(`) `{2}`)"));
  }

  @Test
  void ignoringCaseOverAWideRangeEnds() {
    assertEquals("Жé", render("regexFind `(?i)[\\x{a0}-\\x{d7ff}]+` `a-Жé`"));
    assertEquals("false", render("regexMatch `(?i)в` \"\\u1c81\""));
    assertFails("cannot ignore the case", "regexFind `(?i)\\x{1c80}` `a`", null);
  }

  private void assertOverLimit(String template) {
    var failure = assertThrows(TemplateException.class, () -> small.parse(template).render(null));
    assertTrue(failure.getMessage().contains("limit"), failure.getMessage());
  }
}
