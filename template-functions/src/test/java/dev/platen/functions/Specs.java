package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Supplier;

/** One spec of each kind, for records with a name, a size and tags. */
final class Specs {
  /** These show every default field. */
  static final List<String> WHOLE =
      List.of(
          "simple",
          "grid",
          "vertical",
          "github",
          "html",
          "csv",
          "tabs",
          "json",
          "jsonl",
          "json_keyed",
          "yaml",
          "table",
          "{{json .}}",
          "{{toYaml .}}",
          "go-template={{tableAs \"grid\" .}}",
          "jsonpath={[*]}");

  /** These name the fields. */
  static final List<String> NAMING =
      List.of(
          "{{.name}} {{add .size 1}} {{len .tags}} {{index .tags 0 | upper}}",
          "{{range .tags}}<{{.}}>{{end}} {{if .tags}}{{join \",\" .tags}}{{end}} {{.tags}}",
          "table {{.name}}\\t{{printf \"%03d\" .size}}",
          "custom-columns=N:.name,T:.tags[*],BIG:.tags[?(@==\"b\")]",
          "jsonpath={range [?(@.size>1)]}{.name}:{.tags[0]} {end}",
          "go-template={{len .}}",
          "go-template={{range .}}{{.name}}={{.size}};{{end}}");

  private Specs() {}

  static String render(String spec, Object data) {
    return OutputFormat.parse(spec).render(data);
  }

  /**
   * Checks that two kinds of data print alike in these specs. The first may be good for one use.
   */
  static void assertAlike(Supplier<?> given, Object equal, List<String> specs) {
    for (String spec : specs) {
      assertEquals(render(spec, equal), render(spec, given.get()), spec);
    }
  }
}
