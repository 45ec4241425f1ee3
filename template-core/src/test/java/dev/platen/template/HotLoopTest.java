package dev.platen.template;

import static dev.platen.template.Templates.failure;
import static dev.platen.template.Templates.outcome;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A loop that has run often is fused, and a deep one is planned. Each must do what a new one does.
 */
class HotLoopTest {
  private static final Engine ENGINE =
      Engine.builder()
          .with(
              FunctionSet.of(
                  "pair", "Joins two values.", Object.class, Object.class, (a, b) -> a + "/" + b))
          .build();
  private static final int PAST_FUSING = 2_000_001;

  /** A getter is called directly after fewer calls than this. */
  private static final int PAST_REFLECTION = 2_500;

  @SuppressWarnings("UnusedMethod") // Templates use it.
  private record Row(Object name, int id, Object inner) {
    @Override
    public Object name() {
      if (id < 0) {
        throw new IllegalStateException("no name");
      }
      return name;
    }
  }

  private static final List<Object> USUAL =
      List.of(new Row("a", 1, Map.of("k", "v")), new Row("", 2, Map.of("k", 3)));

  private static List<Object> unusual() {
    var cycle = new ArrayList<Object>();
    cycle.add(cycle);
    return Arrays.asList(
        USUAL.get(0),
        USUAL.get(1),
        null,
        "text",
        Map.of(),
        Map.of("name", "m", "id", 7L, "inner", Map.of("k", 1.5)),
        new Row(null, 3, null),
        new Row(Optional.of("o"), 3, Optional.empty()),
        new Row("x", -1, Map.of()),
        new Row(cycle, 4, Map.of()),
        new Row(DayOfWeek.MONDAY, 9, Collections.singletonMap("k", null)),
        new Row(2.5, 0, new TreeMap<>(Map.of("k", OptionalInt.of(4)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<{{.name}}> {{.id}}:{{.inner.k}}",
        "{{if .name}}{{.name}}{{else if gt .id 2}}late{{else}}early{{end}}",
        "{{with .inner}}{{.k}}{{else}}none{{end}}",
        "{{$n := .name | len}}{{$n}} {{$i}} {{$row.id}}{{$n = .id}}{{$n}}",
        "{{and .name (eq .id 1) .inner.k}} {{or .name .id}} {{.id | and 1}}",
        "{{pair .name .id}} {{.id | pair .inner.k | printf \"%s%5v%v\" \"p\" .id}} {{print}}",
        "a{{if eq .id 9}}{{break}}{{else if eq .id 2}}{{continue}}{{end}}b{{range 2}}{{.}}{{end}}",
        "{{template \"t\" .inner}}{{(.inner).k}}{{if eq .id 3}}{{len}}{{end}}"
      })
  void doesWhatANewLoopDoes(String body) {
    String source = "{{define \"t\"}}{{.k}}{{end}}{{range $i, $row := .}}" + body + "{{end}}";
    Template hot = Way.FUSED.force(() -> ENGINE.parse(source));
    Template deep = Way.PLANNED.force(() -> ENGINE.parse(source));

    for (Object row : unusual()) {
      // The usual rows come first, so that the unusual one meets code that was fused for them.
      List<Object> rows = Arrays.asList(USUAL.get(0), USUAL.get(1), row, USUAL.get(0));
      String expected = outcome(ENGINE.parse(source), rows);
      assertEquals(expected, outcome(hot, rows));
      assertEquals(expected, outcome(deep, rows));
    }
  }

  @Test
  void aLoopThatHasRunMillionsOfTurnsGoesOnAsBefore() {
    String source = "{{range .}}{{.name}}\n{{if .inner}}{{end}}{{end}}";
    Template template = ENGINE.parse(source);
    template.render(Collections.nCopies(PAST_FUSING, USUAL.get(0)), Writer.nullWriter());

    for (Object row : unusual()) {
      List<Object> rows = Arrays.asList(USUAL.get(0), row);
      assertEquals(outcome(ENGINE.parse(source), rows), outcome(template, rows));
    }
  }

  @Test
  void aBodyTooLargeToFuseWholeStillRuns() {
    String body = "{{if .name}}{{.id}}{{else}}{{$x := .inner.k}}{{end}}".repeat(40);
    Way.assertAllAgree(ENGINE, "{{range .}}" + body + "{{end}}", USUAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{if .}}{{end}}",
        "{{with .}}{{end}}",
        "{{and . 1}}",
        "{{.}}",
        "{{range .}}{{end}}",
        "{{len .}}"
      })
  void aFailureOfTheDataIsBlamedOnItsOwnLine(String action) {
    Iterable<Object> broken =
        () -> {
          throw new IllegalStateException("no elements");
        };
    String source = "{{range .}}\n{{1}}\n" + action + "\n{{2}}{{end}}";

    assertEquals(3, failure(ENGINE, source, List.of(broken)).position().line());
    Way.assertAllAgree(ENGINE, source, List.of(List.of(1), broken));
  }

  @Test
  void outputOverALimitIsBlamedOnTheSameAction() {
    String loop = "{{range .}}\n{{.}}\n{{.}}\n{{end}}";
    Engine.Builder builder = Engine.builder().with(Piping.block());
    var rows = Collections.nCopies(9, "abc");

    Way.assertAllAgree(builder.limits(Limits.defaults().withOutput(20)).build(), loop, rows);
    Way.assertAllAgree(
        builder.limits(Limits.defaults().withValueSize(20)).build(),
        "{{pipe len}}" + loop + "{{end}}",
        rows);
  }

  /** Throws a checked exception that it does not declare, as Kotlin's and Lombok's code may. */
  public record Sneaky(boolean fails) {
    public String getText() {
      return fails ? HotLoopTest.<RuntimeException>sneak(new IOException("disk is gone")) : "";
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> String sneak(Exception thrown) throws E {
    throw (E) thrown;
  }

  @Test
  void anUndeclaredExceptionIsTheTemplatesErrorHotOrCold() {
    String source = "{{range .}}{{.Text}}{{end}}";
    List<Sneaky> rows = List.of(new Sneaky(false), new Sneaky(true));
    String cold = outcome(ENGINE.parse(source), rows);
    ENGINE.parse(source).render(Collections.nCopies(PAST_REFLECTION, new Sneaky(false)));

    assertTrue(cold.contains(".Text: IOException: disk is gone"), cold);
    assertEquals(cold, outcome(ENGINE.parse(source), rows));
    Way.assertAllAgree(ENGINE, source, rows);
  }

  @Test
  void anUndeclaredExceptionOfALambdaIsNoFailedWrite() {
    Engine engine =
        Engine.builder()
            .with(FunctionSet.of("read", "Fails.", () -> new Sneaky(true).getText()))
            .property(Sneaky.class, "text", Sneaky::getText)
            .build();

    for (String source : List.of("{{read}}", "{{.Text}}", "{{.}}")) {
      assertTrue(outcome(engine.parse(source), new Sneaky(true)).contains("main:1:3: "), source);
      Way.assertAllAgree(engine, source, new Sneaky(true));
    }
  }
}
