package dev.platen.functions;

import static dev.platen.functions.Rendering.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.template.Engine;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What charts do with their context, given as a JVM tool would give it. */
class ChartIdiomsTest {
  private static final Engine HELM = Engine.builder().with(Dialect.HELM).build();

  record Release(String name) {}

  record Context(Map<String, Object> values, Release release, Bundle files) {}

  @SuppressWarnings("serial")
  static final class Bundle extends TreeMap<String, String> {
    public List<String> lines(String path) {
      return getOrDefault(path, "").lines().toList();
    }
  }

  private static String render(String source) {
    var files = new Bundle();
    files.put("hosts", "elm\noak");
    return HELM.parse(source).render(new Context(Map.of("port", 80.0), new Release("web"), files));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deepCopy .",
        "deepCopy (deepCopy .)",
        "merge (dict `Scope` 1) .",
        "mergeOverwrite (dict) (merge (dict) .)",
        "deepCopy (merge (dict) .)",
        "omit (merge (dict `Scope` 1) .) `Scope`",
        "pick . `values` `release` `Files`",
        "set . `Scope` 1"
      })
  void aDerivedContextReadsAsTheOriginalDoes(String context) {
    assertEquals(
        "80 web [elm oak]",
        render(
            "{{tpl `{{.Values.port}} {{.Release.Name}} {{.Files.Lines \"hosts\"}}` ("
                + context
                + ")}}"));
  }

  @Test
  void bothSpellingsOfAPropertyMergeAsOneKey() {
    assertEquals("map[Name:own]", render("{{merge (dict `Name` `own`) .Release}}"));
    assertEquals("map[Name:web]", render("{{mergeOverwrite (dict `Name` `own`) .Release}}"));
    assertEquals("map[name:new]", render("{{set (merge (dict) .Release) `Name` `new`}}"));
  }

  @Test
  void theKeysOfMapsStayExact() {
    assertEquals("[]", render("[{{(merge (dict) .Values .Release).Port}}]"));
    assertEquals("map[A:2 a:3]", render("{{set (merge (dict) (dict `a` 1 `A` 2)) `a` 3}}"));
    assertEquals("map[A:2]", render("{{unset (unset (merge (dict) (dict `a` 1 `A` 2)) `a`) `a`}}"));
  }

  @Test
  void aCopyOfAMapWithMethodsIsStillACopy() {
    assertEquals(
        "[ash] [elm oak]",
        render("{{(set (deepCopy .Files) `hosts` `ash`).Lines `hosts`}} {{.Files.Lines `hosts`}}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "concat (list) (list)",
        "rest (list)",
        "mustInitial (list)",
        "regexFindAll `x` `y` -1",
        "regexSplit `x` `y` 0",
        "deepCopy (concat)"
      })
  void aListThatGoLeavesNilIsWrittenAsNull(String list) {
    assertEquals(
        "[] 0 slice null k: null k: [] [1]",
        render(
            "{{$l := "
                + list
                + "}}{{$l}} {{len $l}} {{kindOf $l}} {{toJson $l}} {{toYaml (dict `k` $l)}}"
                + " {{toYamlPretty (dict `k` $l)}} {{append $l 1}}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "rest (list 1)", "without (list 1) 1", "compact (concat)"})
  void anyOtherEmptyListIsWrittenWithBrackets(String list) {
    assertEquals("[] []", render("{{$l := " + list + "}}{{toJson $l}} {{toYaml $l}}"));
  }

  @ParameterizedTest
  @CsvSource({"toJson, mustToJson", "toPrettyJson, mustToPrettyJson", "toYaml, mustToYaml"})
  void aDictInsideItselfIsWrittenAsNothingUnlessItMustBeWritten(String lenient, String strict) {
    String loop = "{{$d := dict}}{{$_ := set $d `parents` (list (dict `up` $d))}}";

    assertEquals("<>", render(loop + "<{{" + lenient + " (list 1 $d)}}>"));
    assertFails("a dict is inside itself", Dialect.HELM, loop + "{{" + strict + " $d}}", null);
  }

  @Test
  void aDictThatAppearsTwiceIsNoCycle() {
    assertEquals(
        "[{\"n\":1},{\"n\":1}] - m: 1\n- m: 1",
        render(
            "{{$n := dict `n` 1}}{{$m := dict `m` 1}}{{toJson (list $n $n)}} {{toYaml (list $m $m)}}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "splitList `/` `a/b`; []string",
        "sortAlpha (list 2 1); []string",
        "keys (dict); []string",
        "toStrings (list 1); []string",
        "regexFindAll `a` `a` -1; []string",
        "regexFindAll `a` `b` -1; []string",
        "regexSplit `a` `bab` -1; []string",
        "slice (splitList `/` `a/b`) 1; []string",
        "deepCopy (splitList `/` `a/b`); []string",
        "until 0; []int",
        "untilStep 1 9 2; []int",
        "chunk 2 (list 1); [][]interface {}",
        "rest (splitList `/` `a/b`); []interface {}",
        "append (until 2) 2; []interface {}",
        "concat; []interface {}"
      })
  void aListHasTheTypeThatSprigGivesIt(String list, String type) {
    assertEquals(type, render("{{typeOf (" + list + ")}}"));
  }

  @Test
  void tplHidesATemplateOnlyByDefiningItAfresh() {
    String outer = "{{define `t`}}outer{{end}}{{define `tpl`}}helper{{end}}";

    assertEquals(
        "inner", render(outer + "{{tpl `{{define \"t\"}}inner{{end}}{{template \"t\"}}` .}}"));
    assertEquals("outer", render(outer + "{{tpl `{{define \"t\"}} {{end}}{{template \"t\"}}` .}}"));
    assertEquals("a helper", render(outer + "{{tpl `a {{include \"tpl\" .}}` .}}"));
    assertEquals("[ ]", render("[{{tpl `{{define \"u\"}} {{end}}{{template \"u\"}}` .}}]"));
    assertEquals("[]", render(outer + "[{{tpl `` .}}{{tpl `{{define \"u\"}}x{{end}}` .}}]"));
  }
}
