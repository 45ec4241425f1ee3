package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loop that has run often is fused, and must go on doing just what a new one does. */
class HotLoopTest {
  private static final Engine ENGINE =
      Engine.builder()
          .with(
              FunctionSet.of(
                  "pair", "Joins two values.", Object.class, Object.class, (a, b) -> a + "/" + b))
          .build();
  private static final int PAST_FUSING = 400_100;

  /** On trial, the fused body gets one turn in so many. */
  private static final int ROUND = 34;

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
    Template hot = ENGINE.parse(source);
    hot.render(
        IntStream.range(0, PAST_FUSING).mapToObj(i -> USUAL.get(i % 2)), Writer.nullWriter());

    for (Object row : unusual()) {
      // One turn or three, so that the row meets every place in the round.
      List<Object> rows = Arrays.asList(row, USUAL.get(0), USUAL.get(0));
      String expected = outcome(ENGINE.parse(source), rows);
      for (int i = 0; i < ROUND; i++) {
        assertEquals(expected, outcome(hot, rows));
      }
    }
  }

  @Test
  void aBodyTooLargeToFuseWholeStillRuns() {
    Template template =
        Template.parse(
            "{{range .}}"
                + "{{if .name}}{{.id}}{{else}}{{$x := .inner.k}}{{end}}".repeat(40)
                + "{{end}}");
    template.render(Collections.nCopies(PAST_FUSING, USUAL.get(0)), Writer.nullWriter());

    assertEquals("1".repeat(40 * ROUND), template.render(Collections.nCopies(ROUND, USUAL.get(0))));
  }

  private static String outcome(Template template, Object data) {
    var out = new StringBuilder();
    try {
      template.render(data, out);
    } catch (TemplateException e) {
      out.append(e.getMessage());
    }
    return out.toString();
  }
}
