package dev.platen.benchmarks;

import dev.platen.benchmarks.Workload.Entrant;
import dev.platen.template.Template;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From a parsed template and its data to a string. */
final class TemplateWork {
  static final String GO =
      """
      Report: {{.Title}}
      {{range .Rows}}{{.Id}} {{.Name}} <{{.Email}}> {{.Role}} {{.Team}} {{.Address.City}} {{if .Active}}active{{else}}inactive{{end}}
      {{end}}""";
  private static final String MUSTACHE =
      """
      Report: {{Title}}
      {{#Rows}}{{Id}} {{Name}} <{{Email}}> {{Role}} {{Team}} {{Address.City}} {{#Active}}active{{/Active}}{{^Active}}inactive{{/Active}}
      {{/Rows}}""";
  private static final String PEBBLE =
      """
      Report: {{Title}}
      {% for r in Rows %}{{r.Id}} {{r.Name}} <{{r.Email}}> {{r.Role}} {{r.Team}} {{r.Address.City}} {% if r.Active %}active{% else %}inactive{% endif %}
      {% endfor %}""";
  private static final String FREEMARKER =
      """
      Report: ${Title}
      <#list Rows as r>${r.Id?c} ${r.Name} <${r.Email}> ${r.Role} ${r.Team} ${r.Address.City} <#if r.Active>active<#else>inactive</#if>
      </#list>""";
  private static final String JTE_RECORDS =
      """
      @param dev.platen.benchmarks.Report d
      Report: ${d.title()}
      @for(var r : d.rows())${r.id()} ${r.name()} <${r.email()}> ${r.role()} ${r.team()} ${r.address().city()} @if(r.active())active@else<%----%>inactive@endif
      @endfor""";
  private static final String JTE_MAPS =
      """
      @import java.util.*
      @param Map<String, Object> d
      Report: ${(String) d.get("Title")}
      @for(Object o : (List<?>) d.get("Rows"))!{var r = (Map<?, ?>) o;}${(int) (Integer) r.get("Id")} ${(String) r.get("Name")} \
      <${(String) r.get("Email")}> ${(String) r.get("Role")} ${(String) r.get("Team")} \
      ${(String) ((Map<?, ?>) r.get("Address")).get("City")} @if((Boolean) r.get("Active"))active@else<%----%>inactive@endif
      @endfor""";
  private static final String GO_LOGIC =
      """
      {{range $i, $row := .Rows}}{{$length := .Email | len}}{{$i}} {{$row.Name}} \
      {{if and .Active (eq .Role "alpha")}}admin{{else if gt .Id 1500}}late{{else}}early{{end}} {{$length}}
      {{end}}""";
  private static final String PEBBLE_LOGIC =
      """
      {% for r in rows %}{% set size = r.email | length %}{{loop.index}} {{r.name}} \
      {% if r.active and r.role == "alpha" %}admin{% elseif r.id > 1500 %}late{% else %}early{% endif %} {{size}}
      {% endfor %}""";
  private static final String FREEMARKER_LOGIC =
      """
      <#list rows as r><#assign size = r.email?length>${r?index?c} ${r.name} \
      <#if r.active && r.role == "alpha">admin<#elseif (r.id > 1500)>late<#else>early</#if> ${size?c}
      </#list>""";
  private static final Pattern FIELD =
      Pattern.compile("\\b(Title|Rows|Id|Name|Email|Role|Team|Address|City|Active)\\b");

  private TemplateWork() {}

  static List<Workload> all() {
    String few = "857a1abc4b13116566a3d0d89f7bbc9a";
    String many = "a95565fb63be13e6cba55f5688213cba";
    return List.of(
        records(20, few),
        records(1_000, many),
        maps(20, few),
        maps(1_000, many),
        logic(),
        lookups());
  }

  /** Reads each byte of a non-ASCII text and each key of a map, which must take linear time. */
  private static Workload lookups() {
    String source =
        "{{range len .text}}{{index $.text .}}{{end}}{{range .set}}{{len $.set}}{{index $.map .}}{{end}}";
    IntFunction<Map<String, Object>> data =
        scale -> {
          Map<Long, Integer> map =
              IntStream.range(0, 1_000 * scale)
                  .boxed()
                  .collect(Collectors.toMap(Integer::longValue, i -> i));
          return Map.of(
              "text", "é".repeat(500 * scale), "set", Set.copyOf(map.values()), "map", map);
        };
    return new Workload(
        "lookups-1000",
        "",
        List.of(Entrant.of("platen", scale -> platen(source, data.apply(scale)))));
  }

  /** Variables, comparisons and functions, which the report has none of. */
  private static Workload logic() {
    IntFunction<Report> data = scale -> Report.of(1_000 * scale);
    return new Workload(
        "logic-1000",
        "",
        List.of(
            Entrant.of("platen", scale -> platen(GO_LOGIC, data.apply(scale))),
            Entrant.of(
                "pebble",
                scale ->
                    Engines.pebble(
                        Engines.pebble().getTemplate(PEBBLE_LOGIC),
                        Map.of("rows", data.apply(scale).rows()))),
            Entrant.of(
                "freemarker", scale -> Engines.freeMarker(FREEMARKER_LOGIC, data.apply(scale)))));
  }

  private static Workload records(int rows, String digest) {
    IntFunction<Report> data = scale -> Report.of(rows * scale);
    return new Workload(
        "records-" + rows,
        digest,
        List.of(
            Entrant.of("platen", scale -> platen(GO, data.apply(scale))),
            Entrant.of(
                "jmustache", scale -> Engines.mustache(lowered(MUSTACHE), data.apply(scale))),
            Entrant.of(
                "pebble",
                scale ->
                    Engines.pebble(
                        Engines.pebble().getTemplate(lowered(PEBBLE)),
                        Map.of("title", "Users", "rows", data.apply(scale).rows()))),
            Entrant.of(
                "freemarker", scale -> Engines.freeMarker(lowered(FREEMARKER), data.apply(scale))),
            Entrant.of("jte", scale -> Engines.jte(JTE_RECORDS, data.apply(scale))),
            Entrant.of("by-hand", scale -> byHand(data.apply(scale)))));
  }

  private static Workload maps(int rows, String digest) {
    IntFunction<Map<String, Object>> data = scale -> Report.of(rows * scale).asMaps();
    return new Workload(
        "maps-" + rows,
        digest,
        List.of(
            Entrant.of("platen", scale -> platen(GO, data.apply(scale))),
            Entrant.of("jmustache", scale -> Engines.mustache(MUSTACHE, data.apply(scale))),
            Entrant.of(
                "pebble",
                scale -> Engines.pebble(Engines.pebble().getTemplate(PEBBLE), data.apply(scale))),
            Entrant.of("freemarker", scale -> Engines.freeMarker(FREEMARKER, data.apply(scale))),
            Entrant.of("jte", scale -> Engines.jte(JTE_MAPS, data.apply(scale)))));
  }

  /** The peers find a record's components by their Java names. */
  private static String lowered(String source) {
    return FIELD.matcher(source).replaceAll(field -> field.group().toLowerCase(Locale.ROOT));
  }

  private static Supplier<Object> platen(String source, Object data) {
    Template template = Template.parse(source);
    return () -> template.render(data);
  }

  private static Supplier<Object> byHand(Report report) {
    return () -> {
      var out = new StringBuilder(256).append("Report: ").append(report.title()).append('\n');
      for (Report.Row row : report.rows()) {
        out.append(row.id())
            .append(' ')
            .append(row.name())
            .append(" <")
            .append(row.email())
            .append("> ")
            .append(row.role())
            .append(' ')
            .append(row.team())
            .append(' ')
            .append(row.address().city())
            .append(' ')
            .append(row.active() ? "active" : "inactive")
            .append('\n');
      }
      return out.toString();
    };
  }
}
