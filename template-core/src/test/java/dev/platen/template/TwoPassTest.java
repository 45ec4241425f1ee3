package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoPassTest {
  private static final Engine FIRST =
      Engine.builder()
          .with(Piping.functions())
          .with(Piping.block())
          .missingKey(MissingKey.IGNORE)
          .build();
  private static final Engine LAST =
      Engine.builder()
          .with(Piping.functions())
          .with(Piping.block())
          .missingKey(MissingKey.ERROR)
          .build();
  private static final Map<String, Object> EARLY =
      Map.of(
          "x", 1, "no", false, "l", List.of(Map.of(), Map.of()), "open", "{", "m", Map.of("y", 2));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a {{- .late | len -}} b; a{{ .late | len }}b
      {{if .no}}a{{else if .late}}b{{else}}c{{end}}; {{if .late}}b{{else}}c{{end}}
      {{if .late}}a {{- /* why */}}{{else if .x}}b{{end}}; {{if .late}}a{{else if .x}}b{{end}}
      {{range .l}}{{$.late}}{{end}}; {{$.late}}{{$.late}}
      {{$v := .late}}{{if .x}}{{$v = 2}}{{end}}{{$v}}; {{$v := .late}}{{$v = 2}}{{$v}}
      {{define "a"}}{{template "b"}}{{end}}{{define "b"}}B{{end}}{{define "c"}}C{{end}}{{template "a" .late}}; {{template "a" .late}}{{define "a"}}{{template "b"}}{{end}}{{define "b"}}B{{end}}
      {{block "a" .late}}{{.}}{{end}}; {{template "a" .late}}{{define "a"}}{{.}}{{end}}
      {{define "a"}}{{.late}}{{end}}{{include "a" . | len}}; {{include "a" . | len}}{{define "a"}}{{.late}}{{end}}
      {{pipe len}}{{.x}}{{.late}}{{end}}; {{pipe len}}{{.x}}{{.late}}{{end}}
      {{.open}}{{.open}}a{{.open}}{{.late}}; {{"{{"}}a{{"{"}}{{.late}}
      {{or .x .late}}; 1
      """)
  void echoes(String template, String expected) {
    assertEquals(expected, FIRST.parse(template).render(EARLY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      {{.x}} {{range .l}}a{{.late}}{{end}} {{.x}}; 1 {{range .l}}a{{.late}}{{end}} 1
      {{if .x}}{{.x}}{{with .m}}{{.y}}{{.x}}{{end}}{{end}}; 1{{with .m}}{{.y}}{{.x}}{{end}}
      {{range .l}}{{$.late}}{{with .}}{{else}}{{.late}}{{end}}{{end}}; {{range .l}}{{$.late}}{{with .}}{{else}}{{.late}}{{end}}{{end}}
      {{.x}}{{$v := .x}}-{{print $v .late}}{{$v}}{{.x}}; 1{{$v := .x}}-{{print $v .late}}{{$v}}1
      {{define "a"}}b{{$.late}}{{end}}{{template "a" index .l 0}}; {{template "a" index .l 0}}{{define "a"}}b{{$.late}}{{end}}
      {{range .l}}{{if $.late}}{{break}}{{end}}{{end}}; {{range .l}}{{if $.late}}{{break}}{{end}}{{end}}
      {{$v := .late}}{{if .x}}{{$v := .later}}{{end}}{{$v}}; {{$v := .late}}{{if .x}}{{$v := .later}}{{end}}{{$v}}
      {{$ = .late}}{{$.x}}{{.x}}; {{$ = .late}}{{$.x}}1
      """)
  void writesBackAsMuchAsKeepsTheMeaning(String template, String expected) {
    assertEquals(expected, FIRST.parse(template).render(EARLY));
  }

  @Test
  void echoesInTheEnginesDelimiters() {
    Engine engine = Engine.builder().delimiters("<<", ">>").missingKey(MissingKey.IGNORE).build();

    assertEquals("{{<<\"<<\">> <<.b>>", engine.parse("{{<<.a>> <<.b>>").render(Map.of("a", "<<")));
  }

  private static final Map<String, Object> ALL =
      Map.of(
          "a",
          "{",
          "b",
          "{{.a}} -}}",
          "c",
          "",
          "d",
          2,
          "l",
          List.of("{", "x"),
          "m",
          Map.of("a", "{{"),
          "n",
          List.of(Map.of("a", "1"), Map.of("a", "")));

  @Property(seed = "20261221", tries = 1_500)
  void twoPassesEqualOne(@ForAll("templates") String body, @ForAll("keys") Set<String> known) {
    String source =
        "{{define \"t\"}}({{.}}){{end}}{{define \"all\"}}{{.a}}{{$.d}}{{end}}{{$w := 0}}"
            + body
            + "{{$w}}";
    var part = new HashMap<>(ALL);
    part.keySet().retainAll(known);
    if (!known.contains("a")) {
      part.replace("m", Map.of("other", 1));
      part.replace("n", List.of(Map.of("a", "1"), Map.of()));
    }

    String between = FIRST.parse(source).render(part);

    assertEquals(LAST.parse(source).render(ALL), LAST.parse(between).render(ALL), between);
  }

  @Provide
  Arbitrary<Set<String>> keys() {
    return Arbitraries.subsetOf(new TreeSet<>(ALL.keySet()));
  }

  @Provide
  Arbitrary<String> templates() {
    return bodies(3);
  }

  private static Arbitrary<String> bodies(int depth) {
    Arbitrary<String> field = Arbitraries.of("$.a", "$.b", "$.c", "$.d", "$.m.a");
    Arbitrary<String> shape =
        depth == 0
            ? Arbitraries.of(
                "text ",
                "{ {{- F}}",
                "{{F -}} {\n",
                "{{F | printf \"%v!\"}}",
                "{{and F $.d}}",
                "{{$v := F}}{{$v}}",
                "{{template \"t\" F}}",
                "{{$w = F}}",
                "{{$w := F}}",
                "{{print $w F}}",
                "{{with $.m}}<{{.a}}>{{end}}",
                "{{range $.n}}{{$w = print $w 1}}{{.a}}{{end}}",
                "{{range $.l}}{{.}}{{if F}}{{break}}{{end}}{{end}}",
                "{{template \"all\" $}}",
                "{{include \"all\" $ | len}}",
                "{ {{- /* gap */ -}} { ")
            : Arbitraries.of(
                "B B",
                "{{$u := F}}B{{$u}}B{{print $u $.d}}",
                "{{range $row := $.n}}B{{$row.a}}{{end}}",
                "{{if F}}B{{end}}",
                "{{if F}}B{{else if $.c}}B{{else}} B{{end}}",
                "{{with F}}{{.}}B{{else with $.d}}B{{end}}",
                "{{range $i, $e := $.l}}{{$e}} B{{end}}",
                "{{pipe printf \"%q\"}}B{{end}}");
    Arbitrary<String> inner =
        depth == 0 ? Arbitraries.just("") : Arbitraries.oneOf(bodies(0), bodies(depth - 1));
    return Combinators.combine(shape, field, inner, inner)
        .as(
            (text, read, first, rest) ->
                text.replace("F", read)
                    .replaceFirst("B", Matcher.quoteReplacement(first))
                    .replace("B", rest));
  }
}
