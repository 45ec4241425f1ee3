package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.Engine;
import dev.platen.template.Limits;
import dev.platen.template.TemplateException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where Helm answers differently from sprig. The answers are Helm 4.2.0's. */
class HelmRevisionsTest {
  private static final Engine HELM = Engine.builder().with(Dialect.HELM).staticMode(true).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          >=1.21.0-0 <1.40.0;  v1.30.2-eks-1; true;  false
          >=1.21.0, <1.40.0-0; v1.30.2-eks-1; true;  false
          1.21.0-0 - 1.40.0;   v1.30.2-eks-1; true;  false
          >=1.21.0;            v1.30.2-eks-1; false; false
          !=1.2.3;             1.3.0-a;       false; true
          >=1.0.0-0, !=1.2.x;  1.3.0-a;       true;  false
          ^1.0.0-0 <2 || <3;   2.2.5-a;       false; false
          """)
  void comparesPrereleases(String constraint, String version, boolean helm, boolean sprig) {
    String call = "semverCompare `" + constraint + "` `" + version + "`";

    assertEquals(helm, HELM.eval(call, null));
    assertEquals(sprig, Engine.builder().with(Dialect.SPRIG).build().eval(call, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [{{getHostByName "localhost"}}];            []
          {{fromJson "null" | toJson}};               null
          {{fromJsonArray "null" | toJson}};          null
          {{merge (fromJson "null") (dict "a" 1) | toJson}}; {"a":1}
          {{(fromToml "a = 1").a | typeOf}};          int64
          {{(semver "1.2.3").Minor}};                 2
          """)
  void answersAsHelmDoes(String template, String expected) {
    assertEquals(expected, HELM.parse(template).render(null));
  }

  @Test
  void stillAsksAResolverThatIsGiven() {
    var options = PackOptions.builder().hostResolver(host -> List.of("192.0.2.1")).build();
    Engine engine = Engine.builder().with(Dialect.HELM.withOptions(options)).build();

    assertEquals("192.0.2.1", engine.eval("getHostByName `db.example`", null));
  }

  @Test
  void chargesForTheValuesThatAliasesMake() {
    String yaml = "a: &a [" + "0,".repeat(90) + "]\nb: [" + "*a,".repeat(90) + "]";
    Engine engine =
        Engine.builder().with(Dialect.HELM).limits(Limits.defaults().withSteps(1_000)).build();

    var failure = assertThrows(TemplateException.class, () -> engine.eval("fromYaml .", yaml));
    assertTrue(failure.reason().contains("steps"), failure.reason());
  }
}
