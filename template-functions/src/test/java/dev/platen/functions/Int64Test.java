package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.template.Engine;
import dev.platen.template.FunctionSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sprig's arithmetic gives Go's int64. The answers for the helm dialect are Go's. */
class Int64Test {
  private static final Engine HELM = Engine.builder().with(Dialect.HELM).build();
  private static final Engine PLATEN = Engine.builder().with(Dialect.PLATEN).build();

  public record Ports(Set<Object> open) {
    public boolean allows(Object port) {
      return open.contains(port);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add 1 2",
        "add1 2",
        "sub 5 2",
        "mul 1 3",
        "div 6 2",
        "mod 7 4",
        "max 1 3",
        "min 3 4",
        "biggest 3",
        "int64 3",
        "toDecimal 3",
        "default (add 3) 0",
        "ternary (add 3) 1 true",
        "coalesce (add 3)",
        "or 0 (add 3)",
        "required `x` (add 3)",
        "first (list (add 3))",
        "last (mustAppend list (add 3))",
        "(deepCopy (dict `a` (add 3))).a",
        "(merge dict (dict `a` (add 3))).a"
      })
  void isAnInt64UnlessNumbersCompareByValue(String three) {
    String template =
        "{{$n := "
            + three
            + "}}{{typeOf $n}} {{kindOf $n}} {{printf `%T` $n}} {{has $n (list 3)}}"
            + " {{uniq (list 3 $n $n)}} {{without (list 3 $n) 3}} {{deepEqual (list $n) (list 3)}}";

    assertEquals("int64 int64 int64 false [3 3] [3] false", HELM.parse(template).render(null));
    assertEquals("int int int true [3] [] true", PLATEN.parse(template).render(null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"int (add 3)", "atoi `3`", "len `abc`", "last (until (add 4))", "index .n 0"})
  void otherIntegersAreInts(String three) {
    assertEquals("int", HELM.eval("typeOf (" + three + ")", Map.of("n", List.of(3L))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eq N 2",
        "lt 1 N",
        "repeat N `ab`",
        "index (list 4 5 6) N",
        "printf `%*d %#v %x` N N N N",
        "not N",
        "toJson (list N)",
        "toYaml (dict `a` N)",
        "toToml (dict `a` N)",
        "addf N 0.5",
        "seq N",
        "tableAs `json` (list (dict `a` N))",
        "tableAs `github` (list (dict `a` N) (dict `a` 10))"
      })
  void servesWhereverAnIntDoes(String use) {
    Engine engine = Engine.builder().with(Dialect.HELM).with(Tabular.create()).build();

    assertEquals(
        engine.eval(use.replace("N", "2"), null), engine.eval(use.replace("N", "(add 2)"), null));
  }

  @Test
  void rangesInItsOwnType() {
    assertEquals(
        "0 int64,1 int64,", HELM.parse("{{range add 2}}{{.}} {{typeOf .}},{{end}}").render(null));
  }

  @Test
  void reachesJavaCodeAsALong() {
    Engine engine =
        Engine.builder()
            .with(Dialect.SPRIG)
            .with(
                FunctionSet.of(
                    "isLong", "Tests the class.", Object.class, value -> value instanceof Long))
            .build();

    assertEquals(3L, engine.eval("add 1 2", null));
    assertEquals(
        Map.of("a", List.of(List.of(3L))), engine.eval("dict `a` (chunk 1 (list (add 3)))", null));
    assertEquals(true, engine.eval("isLong (add 3)", null));
    assertEquals(true, engine.eval(".Allows (add 80)", new Ports(Set.of(80L))));
  }

  @Test
  void isMadeALongInACyclicResult() {
    var data = new HashMap<String, Object>();

    HELM.eval("set (set . `self` .) `n` (add 3)", data);

    assertEquals(3L, data.get("n"));
  }
}
