package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.platen.layout.Aggregate;
import dev.platen.layout.Column;
import dev.platen.layout.Fit;
import dev.platen.layout.Humanize;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.layout.TableColumn;
import dev.platen.render.Terminal;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ListingTest {
  record Owner(String name) {}

  record Disk(
      @TableColumn("Device") String name,
      long freeSpace,
      @TableColumn(tags = "wide") Owner owner,
      @TableColumn(hidden = true) String key) {}

  private static final List<Disk> DISKS =
      List.of(
          new Disk("sda10", 52_000_000, new Owner("root"), "k1"),
          new Disk("sda2", 900, new Owner("www"), "k2"));
  private static final Listing<Disk> LAMBDAS =
      Listing.of(
              Disk.class,
              Column.of("NAME", Disk::name),
              Column.of(
                  "FREE SPACE", Disk::freeSpace, Style.of().formatter(Long.class, Humanize::bytes)),
              Column.<Disk>of("OWNER", disk -> disk.owner().name())
                  .withName("user")
                  .withTags("wide"))
          .withTable(table -> table.summarize("Total", Map.of("FREE SPACE", Aggregate.SUM)));

  private static OutputFormat format(String spec, Listing<?> listing) {
    return OutputFormat.parse(spec).withListing(listing);
  }

  @Test
  void peopleGetHeadersFormattersAndTheFooter() {
    assertEquals(
        """
        NAME    FREE SPACE   OWNER
        sda10     49.6 MiB   root
        sda2         900 B   www
        Total     49.6 MiB
        """,
        format("wide", LAMBDAS).render(DISKS));
    assertEquals(
        """
        |   FREE SPACE | key   |
        |-------------:|:------|
        |        900 B | k2    |
        |     49.6 MiB | k1    |
        """,
        format("github", LAMBDAS)
            .withColumns("free-space", "key")
            .withSort("freeSpace")
            .render(DISKS));
  }

  @Test
  void programsGetNamesAndRawValues() {
    assertEquals(
        "name,freeSpace\nsda10,52000000\nsda2,900\n", format("csv", LAMBDAS).render(DISKS));
    assertEquals("name: sda2\nfreeSpace: 900\n", format("yaml", LAMBDAS).render(DISKS.get(1)));
    assertEquals(
        "{\"user\":\"www\"}\n", format("jsonl", LAMBDAS).withColumns("owner").render(DISKS.get(1)));
    assertEquals(
        "{\"sda10\":{\"freeSpace\":52000000},\"sda2\":{\"freeSpace\":900}}\n",
        format("compact_json_keyed", LAMBDAS).render(DISKS));
  }

  @Test
  void aTablesStylesAndFooterAreForPeopleToo() {
    Table table =
        Table.builder()
            .header("name", "size")
            .row("a", 2048L)
            .footer("Total", 2048L)
            .style(Style.of().formatter(Long.class, Humanize::bytes))
            .build();

    assertEquals("name,size\na,2048\n", OutputFormat.parse("csv").render(table));
    assertEquals("{\"name\":\"a\",\"size\":2048}\n", OutputFormat.parse("jsonl").render(table));
    assertEquals("- size: 2048\n", OutputFormat.parse("yaml").withColumns("size").render(table));
  }

  @Test
  void theClassCanGiveTheColumns() {
    Listing<Disk> disks = Listing.of(Disk.class);

    assertEquals(
        "DEVICE   FREE SPACE\nsda2            900\n", format("table", disks).render(DISKS.get(1)));
    assertEquals("name,freeSpace\nsda2,900\n", format("csv", disks).render(DISKS.get(1)));
    assertEquals(
        "www,sda2\nroot,sda10\n",
        format("csv", disks)
            .withColumns("owner.name", "Device")
            .withSort("name:natural")
            .withoutHeader()
            .render(DISKS));
    assertEquals(List.of("name", "freeSpace", "owner"), disks.columnNames());
  }

  @Test
  void wholeRecordsLeaveTheColumnsToPeople() {
    Listing<Disk> summary =
        Listing.of(Disk.class, Column.of("NAME", Disk::name)).withWholeRecords();

    assertEquals("NAME\nsda2\n", format("table", summary).render(DISKS.get(1)));
    assertEquals(
        "{\"name\":\"sda2\",\"freeSpace\":900}\n", format("jsonl", summary).render(DISKS.get(1)));
    assertEquals("name,freeSpace\nsda2,900\n", format("csv", summary).render(DISKS.get(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          table#                NAME   FREE SPACE/# No disks./
          custom-columns=N:.name# N/#               No disks./
          table {{.Name}}#      NAME/#              No disks./
          csv#                  name,freeSpace/#    name,freeSpace/
          json#                 []/#                []/
          yaml#                 []/#                []/
          {{.Name}}#            ''#                 ''
          """)
  void anEmptyListKeepsItsHeaderOrGivesTheMessage(String spec, String header, String message) {
    Listing<Disk> disks = LAMBDAS.withTable(table -> table);

    assertEquals(
        header, format(spec, disks).withSort("-name").render(List.of()).replace('\n', '/'));
    assertEquals(
        message,
        format(spec, disks.withEmptyMessage("No disks."))
            .render(Stream.empty())
            .replace('\n', '/'));
  }

  @Test
  void undeclaredRecordsCanBeChosenAndSortedToo() {
    List<Object> maps =
        List.of(Map.of("a", Map.of("b", 2)), Map.of("c", 0), Map.of("a", Map.of("b", 10)));

    assertEquals(
        "a.b,c\n10,\n2,\n,0\n",
        OutputFormat.parse("csv").withColumns("a.b", "C").withSort("-a.b").render(maps));
    assertEquals(
        "sda2\nsda10\n",
        OutputFormat.parse("{{.Name}}").withSort("freeSpace").render(DISKS.stream()));
    assertEquals("[]\n", OutputFormat.parse("json").withSort("size").render(List.of()));
    assertEquals(
        "sda2      900       {www}\n",
        OutputFormat.parse("wide").withoutHeader().render(DISKS.get(1)));
  }

  @Test
  void aWrongNameFailsAsSoonAsItCanBeKnown() {
    assertFails(
        "\"name\"", () -> OutputFormat.parse("csv").withColumns("nmae").withListing(LAMBDAS));
    assertFails("no column \"sise\"", () -> format("json", LAMBDAS).withSort("-sise"));
    assertFails("no field \"Nmae\"", () -> format("table {{.Name}}\\t{{upper .Nmae}}", LAMBDAS));
    assertFails("cannot be chosen", () -> OutputFormat.parse("{{.Name}}").withColumns("name"));
    assertFails(
        "no key \"nmae\"",
        () -> OutputFormat.parse("grid").withColumns("owner.nmae").render(DISKS));
    assertFails(
        "no column \"b\"",
        () -> OutputFormat.parse("yaml").withColumns("b").render(List.of(Map.of("a", 1))));
    assertFails(
        "two columns",
        () -> Listing.of(Disk.class, Column.of("A B", Disk::name), Column.of("a_b", Disk::key)));
    assertFails(
        "a record is a java.lang.String", () -> format("csv", LAMBDAS).render(List.of("x")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{.Owner.Name}}",
        "{{(dict \"x\" .Owner).x.Name}}",
        "{{with .Owner}}{{.Name}}{{end}}",
        "{{$d := .}}{{$d.Owner.Name}}"
      })
  void aTemplateIsNotRefusedForWhatItReadsElsewhere(String spec) {
    assertEquals("www\n", format(spec, LAMBDAS).render(DISKS.get(1)));
  }

  private static void assertFails(String words, org.junit.jupiter.api.function.Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void theUserChoosesTheFit() {
    StringBuilder out = new StringBuilder();
    format("wide", LAMBDAS.withTable(table -> table))
        .withFit(Fit.VERTICAL)
        .write(DISKS.get(1), Terminal.builder(out).width(20).build());

    assertTrue(
        out.toString().lines().anyMatch(line -> line.matches("OWNER\\W+www")), out.toString());
  }

  @Test
  void aConverterMakesJsonAndYamlJacksons() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    io.fabric8.kubernetes.api.model.Pod pod =
        new PodBuilder()
            .withNewMetadata()
            .withName("web")
            .addToLabels("app.kubernetes.io/name", "shop")
            .endMetadata()
            .withNewSpec()
            .withHostIPC(true)
            .addNewContainer()
            .withName("main")
            .withNewResources()
            .addToLimits("cpu", new Quantity("500m"))
            .endResources()
            .withNewLivenessProbe()
            .withNewHttpGet()
            .withNewPort(8080)
            .endHttpGet()
            .endLivenessProbe()
            .endContainer()
            .endSpec()
            .build();
    Listing<?> pods =
        Listing.of(pod.getClass()).withConverter(o -> mapper.convertValue(o, Object.class));
    String jackson = mapper.writeValueAsString(pod);

    assertEquals(jackson + "\n", format("compact_json", pods).render(pod));
    assertEquals(
        "[" + jackson + "]",
        mapper.writeValueAsString(new Yaml().load(format("yaml", pods).render(List.of(pod)))));
    assertEquals("500m", format("jsonpath={..limits.cpu}", pods).render(pod));
    assertEquals(
        "web 8080\n",
        format("{{.metadata.name}} {{(first .spec.containers).livenessProbe.httpGet.port}}", pods)
            .render(pod));
    assertEquals(
        "kind,metadata.name\nPod,web\n",
        format("csv", pods).withColumns("kind", "metadata.name").render(pod));
  }

  @Test
  void aConverterForOneTypeLeavesTheColumnsAlone() {
    Listing<Disk> disks =
        Listing.of(Disk.class)
            .withConverter(o -> o instanceof Owner owner ? "~" + owner.name() : o);

    assertEquals(
        "DEVICE   FREE SPACE   OWNER\nsda2            900   ~www\n",
        format("wide", disks).render(DISKS.get(1)));
    assertEquals("~www\n", format("{{.Owner}}", disks).render(DISKS.get(1)));
  }

  @Provide
  Arbitrary<Object> cells() {
    Arbitrary<Object> scalars =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(6),
            Arbitraries.strings().withChars("01.e-+:_x #\n~").ofMaxLength(6),
            Arbitraries.of(
                "yes", "null", "1e3", "2024-03-01", "=", "<<", "0o7", "\033[1mon\033[0m"),
            Arbitraries.longs(),
            Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
            Arbitraries.of(
                1.0,
                -0.0,
                1e-5,
                1e21,
                0.1f,
                true,
                Thread.State.NEW,
                Duration.ofSeconds(90),
                Instant.EPOCH,
                LocalTime.NOON,
                LocalDateTime.of(2024, 3, 1, 9, 0),
                "2024-13-45",
                new Owner("x"),
                new byte[] {-1}));
    Arbitrary<Object> values = scalars.injectNull(0.05);
    return Arbitraries.oneOf(
        values,
        values.list().ofMaxSize(3),
        values.map(value -> Collections.singletonMap("k", value)));
  }

  @Property(tries = 300, seed = "13")
  void jsonJsonLinesAndYamlParseToTheSameValues(
      @ForAll("cells") Object first, @ForAll("cells") Object second) throws IOException {
    record Pair(Object left, Object right) {}
    Listing<Pair> pairs =
        Listing.of(
            Pair.class,
            Column.of("LEFT SIDE", Pair::left, Style.of().formatter(Object.class, value -> "?")),
            Column.of("N", Pair::right));
    List<Pair> records = List.of(new Pair(first, second), new Pair(second, first));
    ObjectMapper json = new ObjectMapper();
    Object want = json.readValue(format("json", pairs).render(records), Object.class);

    assertEquals(
        want,
        json.readerFor(Object.class).readValues(format("jsonl", pairs).render(records)).readAll());
    assertEquals(want, new Yaml().load(format("yaml", pairs).render(records)));
  }

  @Test
  void aFooterGoesWhenItCouldPassForARecordOrSaysNothing() {
    record Box(String name, String owner, int size) {}
    List<Box> boxes = List.of(new Box("a", "x", 1), new Box("b", "y", 2));
    OutputFormat table =
        OutputFormat.parse("table")
            .withListing(
                Listing.of(Box.class)
                    .withTable(all -> all.summarize("Total", Map.of("size", Aggregate.SUM))));

    assertEquals(
        "SIZE NAME 1 a 2 b 3 Total", words(table.withColumns("size", "name").render(boxes)));
    assertEquals("SIZE 1 2", words(table.withColumns("size").render(boxes)));
    assertEquals("NAME OWNER a x b y", words(table.withColumns("name", "owner").render(boxes)));
    assertEquals("a x 1 b y 2", words(table.withoutHeader().render(boxes)));
  }

  @Test
  void theSpecTableKeepsTheFooterOfATable() {
    Table table = Table.builder().header("name", "size").row("a", 1).footer("Total", 1).build();

    assertEquals("NAME SIZE a 1 Total 1", words(OutputFormat.parse("table").render(table)));
  }

  private static String words(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
