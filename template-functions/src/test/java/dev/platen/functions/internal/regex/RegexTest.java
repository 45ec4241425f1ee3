package dev.platen.functions.internal.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.functions.Sprig;
import dev.platen.template.Engine;
import dev.platen.template.Limits;
import dev.platen.template.TemplateException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexTest {
  private static final Engine ENGINE = Engine.builder().with(Sprig.create()).build();

  /** The results are those of Helm 4.2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      \\p{So}                 | a🙂b    | 🙂
      \\p{Sc}                 | 5₽$     | ₽$
      \\p{Han}                | あ鿏漢  | 鿏漢
      \\p{Adlam}              | a𞤀      | 𞤀
      \\p{Letter}             | a1é     | aé
      \\p{lu}                 | aBᲐ     | BᲐ
      \\p{uppercase letter}   | aB      | B
      \\p{ASCII}              | aé      | a
      \\P{So}                 | a🙂     | a
      \\P{^So}                | a🙂     | 🙂
      [^\\p{So}\\d]           | a1🙂    | a
      [\\p{Han}-]             | a-      | -
      [^\\p{Han}]             | aé      | aé
      [[:upper:]-\\pN]        | aB-1    | B-1
      (?i)\\p{Lu}             | aა1     | aა
      (?i)[\\P{Lu}]           | aᲐ1     | 1
      (?i:a)\\p{Lu}           | AbaB    | aB
      ((?i)a)\\p{Lu}          | AbaB    | aB
      (?i)a(?-i)\\p{Lu}       | AbaB    | aB
      \\\\pL                  | a\\pL   | \\pL
      \\Q\\pL\\E              | a\\pL   | \\pL
      """)
  void classesAreGos(String pattern, String text, String want) {
    assertEquals(
        want,
        ENGINE
            .parse("{{regexFindAll (first .) (last .) -1 | join ``}}")
            .render(List.of(pattern, text)));
  }

  @ParameterizedTest
  @CsvSource({"\\p{Nope},\\p{Nope}", "(\\pL,(\\pL", "[a-\\pL],\\p", "\\pL[\\pN,\\pL[\\pN"})
  void aSyntaxErrorQuotesWhatTheUserWrote(String pattern, String quoted) {
    String reason =
        assertThrows(
                TemplateException.class, () -> ENGINE.parse("{{regexFind . ``}}").render(pattern))
            .reason();
    assertTrue(reason.endsWith(": " + quoted), reason);
  }

  @Test
  void aPatternMayHaveHundredsOfClasses() {
    assertEquals(
        "true",
        ENGINE.parse("{{regexMatch (repeat 400 `\\pL`) (repeat 100 `aж漢é`)}}").render(null));
  }

  @Test
  void theCacheIsBoundedByWeight() {
    ENGINE.parse("{{range 100}}{{regexMatch (printf `a{999}%d` .) ``}}{{end}}").render(null);
    long kept = RegexCache.bytes();
    assertTrue(kept > RegexCache.MOST_BYTES / 2 && kept <= RegexCache.MOST_BYTES, kept + " bytes");
  }

  @Test
  void compilingCountsAsSteps() {
    Engine untrusted = Engine.builder().with(Sprig.create()).limits(Limits.untrusted()).build();
    String source =
        "{{range 250}}{{$_ := regexMatch (printf `%s%d` (repeat 400 `\\pL`) .) ``}}{{end}}";
    String reason =
        assertThrows(TemplateException.class, () -> untrusted.parse(source).render(null)).reason();
    assertTrue(reason.endsWith("the limit of 1000000 steps"), reason);
  }
}
