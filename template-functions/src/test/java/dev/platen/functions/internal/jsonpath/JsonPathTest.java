package dev.platen.functions.internal.jsonpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.render.input.JsonReader;
import dev.platen.template.Engine;
import dev.platen.template.spi.Values;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonPathTest {
  private static final Values VALUES = Engine.builder().build().values();
  private static final String DATA =
      """
      {"kind": "T", "meta": {"name": "a", "labels": {"a.b/c": "v"}}, "n": null, "s": "<b>",
       "e": [], "m": [[1, 2], [3, 4]], "@time": 9,
       "c": [{"n": "a", "r": 3, "ok": true, "w": 1.5, "t": ["x", "y"], "z": null, "v": "1.10"},
             {"n": "b", "r": 0, "ok": false, "w": 2.5, "t": [], "v": "1.1"},
             {"n": "c", "r": 7, "q": {"n": "d"}, "t": ["z"]}]}
      """;

  private static Object data() throws IOException {
    return JsonReader.open(new StringReader(DATA)).next();
  }

  private static String render(String template, Object data) throws IOException {
    StringBuilder out = new StringBuilder();
    JsonPathTemplate.parse(template).write(VALUES, data, out);
    return out.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          {.kind}-{ .meta.name }}              → T-a}
          {$.n} {.absent}{.s} {.e}{.e[*]}      → null <b> []
          {.c[2]}                              → {"n":"c","q":{"n":"d"},"r":7,"t":["z"]}
          {.c[].n} {.c[-1].n} {.c[-2].n}       → a c b
          {.c[-2:].n};{.c[:-1].n};{.c[::2].n}  → b c;a b;a c
          ({.c[1:1]}{.c[3:]}{.n[0]}{.c.n})     → ()
          {.c[0, 2].n}                         → a c
          {.c[*]['n','r']}                     → a b c 3 0 7
          {.c.*.n} {.meta.labels.*}            → a b c v
          {.c..n}                              → a b c d
          {.m..}                               → [[1,2],[3,4]] [1,2] [3,4]
          {.m..[0]}                            → [1,2] 1 3
          {.c[?(@.z)].n};{.c[?(@.ok)].n}       → a;a b
          {.c[?(@.ok==true)].n}{.c[?(@.ok != true)].n}  → ab
          {.c[?(@.w>=2.0)].n}{.c[?(@.r<3)].n}  → bb
          {.c[?(@.r<=3)].n};{.c[?(@.n>"a")].n} → a b;b c
          {.c[?(@.r==@.r)].n}                  → a b c
          {.c[0].t[?(@=='x')]}                 → x
          {.meta.labels['a\\.b/c']}{.meta.labels.a\\.b/c}{['meta.name']} → vva
          {range .c[:2]}{.n}:{range .t[*]}{@},{end};{end}!  → a:x,y,;b:;!
          {range .absent[*]}x{end}y            → y
          {'a\\x2cb'}{"\\u00e9}"}{1}{true}     → a,bé}1true
          """)
  void answersAsKubectlDoes(String template, String want) throws IOException {
    assertEquals(want, render(template, data()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          {.c[*].t[*]}              → x y z
          {.c[?(@.w>2)].n}          → b
          {.c[?(@.n==b)].r}         → 0
          {.c[?(@.v==1.10)].n}      → a
          {.c[?(@.t[*]=="y")].n}    → a
          {.meta.labels["a.b/c"]}   → v
          {.@time}                  → 9
          {range .c[*]}{.n}-        → a-b-c-
          """)
  void answersWhereKubectlFailsOrLosesValues(String template, String want) throws IOException {
    assertEquals(want, render(template, data()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          {.c[3]}            → [3] is out of range for a list of 3
          {.c[-4]}           → [-4] is out of range
          {.c[0:9]}          → [0:9] is out of range
          {.c[2:1]}          → [2:1] is out of range
          {.s[0]}            → [0] needs a list, not string
          {.meta[?(@.a)]}    → needs a list
          {.c[?(@.n>1)]}     → cannot order string and
          {.c[::0]}          → step must be 1 or more
          {.c[x]}            → from "[x]}" on
          {.c[?(@.r=3)]}     → one of ==
          {kind}             → from "kind}" on
          {.kind             → at its end
          {"a}               → never closed
          {end}              → has no range
          """)
  void namesTheFault(String template, String want) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> render(template, data())).getMessage();
    assertTrue(message.contains(want), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          kind               → [T]
          {meta.name}        → [a]
          @time              → [9]
          $.c[0].n           → [a]
          .meta.['name']     → [a]
          ..q.n              → [d]
          .n                 → []
          .c[9]              → []
          .c[-9]             → []
          .c[1:9].n          → [b, c]
          .s[0]              → []
          .c[?(@.n>1)]       → []
          """)
  void aColumnFindsNothingWhereATemplateWouldFail(String path, String want) throws IOException {
    assertEquals(want, ColumnPath.parse(path).find(VALUES, data()).toString());
  }

  @Test
  void columnsSplitOutsideBrackets() {
    assertEquals(
        List.of("A[:.a[0,1]", "B:.b\\,c", "C"), ColumnPath.splitColumns("A[:.a[0,1],B:.b\\,c,C"));
  }

  @Test
  void aStreamOfRecordsAnswersToItemsAndToEveryPath() throws IOException {
    record Pod(String name, String node) {}
    assertEquals(
        "a b;b",
        render(
            "{.items[*].name};{[?(@.node)].name}",
            Stream.of(new Pod("a", null), new Pod("b", "n"))));
  }

  @Test
  void descentIntoDataThatHoldsItselfIsAnError() {
    Map<String, Object> loop = new HashMap<>();
    loop.put("self", loop);
    assertThrows(IllegalArgumentException.class, () -> render("{..a}", loop));
  }
}
