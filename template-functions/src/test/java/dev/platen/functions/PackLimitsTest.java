package dev.platen.functions;

import static dev.platen.functions.Rendering.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.template.Extension;
import dev.platen.template.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No function overflows the stack, or builds a value past the limit. */
class PackLimitsTest {
  private static final Extension SMALL =
      engine -> engine.with(Dialect.PLATEN).limits(Limits.defaults().withValueSize(100_000));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mustToYaml .",
        "toYamlPretty .",
        "toToml .",
        "json .",
        "tojson .",
        "table (list .)",
        "htablealt (list .)",
        "tocsv (list .)",
        "select (list .) `k`",
        "filter (list .) `k` ``",
        "tableAs `grid` (list .)",
        "tableAs `json` (list .)"
      })
  void refusesDataThatIsCyclicDeepOrExplosive(String call) {
    Map<String, Object> cycle = new HashMap<>();
    cycle.put("k", List.of(cycle));
    assertFails("", SMALL, "{{" + call + "}}", cycle);
    assertRefusesDeepAndExplosiveData(call);
  }

  @Test
  void toYamlDoesNotHideALimit() {
    assertRefusesDeepAndExplosiveData("toYaml .");
  }

  private static void assertRefusesDeepAndExplosiveData(String call) {
    Object deep = 1;
    for (int i = 0; i < 50_000; i++) {
      deep = Map.of("k", deep);
    }
    Object shared = 1;
    for (int i = 0; i < 60; i++) {
      shared = Map.of("k", shared, "j", shared);
    }
    for (Object data : List.of(deep, shared)) {
      assertFails("", SMALL, "{{" + call + "}}", data);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{pad `a` 2000000000 2000000000}}",
        "{{tabwriter `padding=2000000000` \"a\\tb\"}}",
        "{{tablex (list (dict `a` 1)) 2000000000 8 1}}",
        "{{tablerow (repeat 9999 `x`) 1}}{{range until 999}}{{tablerow 1 2}}{{end}}{{tablerender}}",
        "{{tabular until 999}}{{if not .}}{{repeat 9999 `x`}}{{end}}\t1{{end}}",
        "{{tableAs `grid` (append (until 999) (repeat 9999 `x`))}}"
      })
  void refusesTextThatPaddingBlowsUp(String template) {
    assertFails("limit", SMALL, template, null);
  }

  @Test
  void writesDataAsDeepAsTheLimit() {
    Object deep = 1;
    for (int i = 0; i < 999; i++) {
      deep = Map.of("k", deep);
    }
    assertEquals(
        "true",
        Rendering.render(
            Dialect.HELM,
            "{{eq (toYaml . | fromYaml | toToml) (toToml . | replace `= 1` `= 1.0`)}}",
            deep));
  }

  @ParameterizedTest
  @CsvSource({"mustFromYaml,'a: ',[", "mustFromToml,'a = ',[", "mustFromToml,'',a."})
  void readersRefuseDeepText(String function, String start, String step) {
    assertFails(
        "depth", Dialect.HELM, "{{" + function + " .}}", start + step.repeat(50_000) + "a = 1");
  }

  @ParameterizedTest
  @CsvSource({"fromYaml,'a: '", "fromToml,'a = '", "fromJsonArray,''"})
  void readersRefuseTooManyValues(String function, String start) {
    assertFails(
        "limit", SMALL, "{{" + function + " .}}", start + "[" + "{},".repeat(9_000) + "{}]");
  }
}
