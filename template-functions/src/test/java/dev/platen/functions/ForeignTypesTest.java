package dev.platen.functions;

import static dev.platen.functions.Specs.assertAlike;
import static dev.platen.functions.Specs.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.gson.JsonParser;
import com.google.protobuf.Api;
import com.google.protobuf.ListValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Timestamp;
import com.google.protobuf.UInt64Value;
import com.google.protobuf.Value;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.template.Engine;
import dev.platen.template.FunctionSet;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kotlin.sequences.SequencesKt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Other libraries' types print as the equal records and maps do, in every spec. */
class ForeignTypesTest {
  record Item(Object name, Object size, Object tags) {}

  record Holder(String name, Object held) {}

  /** Kotlin would name these getters with a hyphen, which the test puts in the class file. */
  public static final class Compiled {
    private final String id = "k7";
    private final int count = -1;

    public String getId$a1b2c3d() {
      return id;
    }

    public int getCount$pVg5ArA() {
      return count;
    }
  }

  record Uncompiled(String id, long count) {}

  private static final String JSON =
      "[{\"name\":\"fig\",\"size\":1,\"tags\":[\"a\",\"b\"]},{\"name\":\"elm\",\"size\":20,\"tags\":[\"c\"]}]";
  private static final List<Item> ITEMS =
      List.of(new Item("fig", 1, List.of("a", "b")), new Item("elm", 20, List.of("c")));
  private static Connection database;

  @BeforeAll
  static void connect() throws SQLException {
    database = DriverManager.getConnection("jdbc:h2:mem:");
  }

  @AfterAll
  static void disconnect() throws SQLException {
    database.close();
  }

  private static ResultSet query(String sql) {
    try {
      return database.createStatement().executeQuery(sql);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  private static JsonNode jackson3(String json) {
    return JsonMapper.shared().readTree(json);
  }

  private static Object jackson2(String json) {
    try {
      return new com.fasterxml.jackson.databind.ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static List<Item> wrapped(UnaryOperator<Object> scalar, Function<List<?>, Object> list) {
    return ITEMS.stream()
        .map(
            item ->
                new Item(
                    scalar.apply(item.name()),
                    scalar.apply(item.size()),
                    list.apply((List<?>) item.tags())))
        .toList();
  }

  private static Object kotlin(String type, Class<?> inside, Object value) {
    try {
      return Class.forName(type).getMethod("box-impl", inside).invoke(null, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type, e);
    }
  }

  private static Arguments kind(String name, Supplier<?> data) {
    return Arguments.of(name, data);
  }

  static Stream<Arguments> lists() {
    JsonMapper mapper = JsonMapper.shared();
    return Stream.of(
        kind("Jackson 2", () -> jackson2(JSON)),
        kind("Jackson 3", () -> jackson3(JSON)),
        kind("Gson", () -> JsonParser.parseString(JSON)),
        kind(
            "a list of nodes",
            () ->
                List.of(
                    jackson3(JSON).get(0), JsonParser.parseString(JSON).getAsJsonArray().get(1))),
        kind("nodes in records", () -> wrapped(mapper::valueToTree, mapper::valueToTree)),
        kind(
            "Guava's Optional",
            () ->
                com.google.common.base.Optional.of(
                    wrapped(
                        com.google.common.base.Optional::of, com.google.common.base.Optional::of))),
        kind("a Kotlin sequence", () -> SequencesKt.asSequence(ITEMS.iterator())),
        kind(
            "sequences in records",
            () ->
                wrapped(
                    same -> same,
                    tags ->
                        (kotlin.sequences.Sequence<?>)
                            () -> new ArrayList<Object>(tags).iterator())),
        kind(
            "a value class",
            () ->
                wrapped(
                    value ->
                        value instanceof Integer n ? kotlin("kotlin.UInt", int.class, n) : value,
                    tags -> tags)),
        kind(
            "a result set",
            () ->
                query(
                    "select * from (values ('fig', 1, array['a', 'b']), ('elm', 20, array['c'])) t(\"name\", \"size\", \"tags\")")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lists")
  void aListPrintsAsTheEqualRecords(String name, Supplier<?> data) {
    assertAlike(data, ITEMS, Specs.NAMING);
    assertAlike(
        data,
        ITEMS,
        Specs.WHOLE.stream().filter(spec -> !spec.matches("(\\{\\{json|jsonpath).*")).toList());
  }

  private static Map<Object, Object> map(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  private static Arguments equal(String name, Supplier<?> data, Object equal) {
    return Arguments.of(name, data, equal);
  }

  static Stream<Arguments> values() {
    Object lists = map("a", List.of(1, 2), "b", List.of(3));
    String json = "{\"a\":{\"x\":1.5,\"y\":null},\"b\":true}";
    Object tree = map("a", map("x", 1.5, "y", null), "b", true);
    Value half = Value.newBuilder().setNumberValue(0.5).build();
    return Stream.of(
        equal("Jackson 2", () -> jackson2(json), tree),
        equal("Jackson 3", () -> jackson3(json), tree),
        equal("Gson", () -> JsonParser.parseString(json), tree),
        equal("Multimap", () -> ImmutableListMultimap.of("a", 1, "a", 2, "b", 3), lists),
        equal("Guava's Table", () -> ImmutableTable.of("a", "x", 1), map("a", map("x", 1))),
        equal(
            "streams and iterators",
            () -> map("a", Stream.of(1, 2), "b", List.of(3).iterator()),
            lists),
        equal(
            "protobuf",
            () ->
                com.google.protobuf.Method.newBuilder()
                    .setName("Get")
                    .setRequestStreaming(true)
                    .build(),
            map(
                "name",
                "Get",
                "requestTypeUrl",
                "",
                "requestStreaming",
                true,
                "responseTypeUrl",
                "",
                "responseStreaming",
                false,
                "options",
                List.of(),
                "syntax",
                "SYNTAX_PROTO2",
                "edition",
                "")),
        equal(
            "protobuf's Struct",
            () ->
                Struct.newBuilder()
                    .putFields(
                        "a",
                        Value.newBuilder()
                            .setListValue(ListValue.newBuilder().addValues(half))
                            .build())
                    .build(),
            map("a", List.of(0.5))),
        equal(
            "protobuf's own values",
            () -> map("a", Timestamp.newBuilder().setSeconds(60).build(), "b", UInt64Value.of(-1)),
            map("a", Instant.ofEpochSecond(60), "b", new BigInteger("18446744073709551615"))),
        equal(
            "Kotlin's Duration",
            () -> map("a", kotlin("kotlin.time.Duration", long.class, 180_000_000_000L)),
            map("a", Duration.ofSeconds(90))),
        equal(
            "an absent value",
            () -> map("a", com.google.common.base.Optional.absent()),
            map("a", null)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("values")
  void aValuePrintsAsTheEqualMapAloneOrNested(String name, Supplier<?> data, Object equal) {
    List<String> specs = new ArrayList<>(Specs.WHOLE);
    specs.addAll(List.of("{{.}}", "jsonpath={..a}", "custom-columns=A:..a"));
    assertAlike(() -> List.of(new Holder("h", data.get())), List.of(new Holder("h", equal)), specs);

    specs.addAll(
        List.of(
            "{{range $key, $value := .}}{{$key}}={{$value}} {{end}}",
            "{{.a}} {{len .}}",
            "{{if .a}}y{{end}} {{.a ?? 0}}"));
    assertAlike(data, equal, specs);
  }

  @Test
  void aKotlinGetterOfAValueClassHasItsPlainName() throws Exception {
    byte[] file;
    try (InputStream in = Compiled.class.getResourceAsStream("ForeignTypesTest$Compiled.class")) {
      file = in.readAllBytes();
    }
    String mangled =
        new String(file, StandardCharsets.ISO_8859_1)
            .replace("getId$", "getId-")
            .replace("getCount$", "getCount-");
    Class<?> type =
        MethodHandles.lookup()
            .defineHiddenClass(mangled.getBytes(StandardCharsets.ISO_8859_1), true)
            .lookupClass();
    Object record = type.getConstructor().newInstance();

    assertAlike(
        () -> List.of(record),
        List.of(new Uncompiled("k7", 4294967295L)),
        List.of(
            "grid", "json", "yaml", "csv", "table", "{{.Id}} {{.count}}", "custom-columns=I:.id"));
  }

  @Test
  void theObjectsOwnMethodsStillAnswer() {
    Api api =
        Api.newBuilder().addMethods(com.google.protobuf.Method.newBuilder().setName("Get")).build();

    assertEquals(
        "Get Get false\n",
        render(
            "{{range .MethodsList}}{{.Name}}{{end}} {{(first .methods).name}} {{.hasSourceContext}}",
            api));
    assertEquals("7\n", render("{{(.get \"a\").asInt}}", jackson3("{\"a\": 7}")));
    assertEquals(
        "map[a:[1]]\n",
        render("{{.held.asMap}}", new Holder("h", ImmutableListMultimap.of("a", 1))));
    assertEquals(
        "false -\n",
        render(
            "{{.held.isPresent}} {{.held?.x ?? \"-\"}}",
            new Holder("h", com.google.common.base.Optional.absent())));
  }

  @Test
  void aMethodDoesNotStandInForAnAbsentKey() {
    assertEquals(
        "3\n<no value>\n", render("{{.size}}", jackson3("[{\"size\": 3}, {\"name\": \"x\"}]")));
  }

  @Test
  void whatTheAuthorRegistersWins() {
    Engine engine =
        Engine.builder()
            .with(Dialect.GO)
            .accessor(com.google.gson.JsonObject.class, (object, name) -> "own " + name)
            .with(
                FunctionSet.of(
                    "kind",
                    "Names a node's type.",
                    JsonNode.class,
                    node -> node.getNodeType().name()))
            .build();

    assertEquals(
        "own a OBJECT 1",
        engine
            .parse("{{.gson.a}} {{kind .node}} {{.node.a}}")
            .render(
                Map.of(
                    "gson", JsonParser.parseString("{\"a\":1}"), "node", jackson3("{\"a\":1}"))));
  }

  @Test
  void aFormatterStillGetsTheObjectItself() {
    Table table =
        Table.of(List.of(new Holder("h", jackson3("[1, 2]")))).toBuilder()
            .style(Style.of().formatter(JsonNode.class, node -> node.size() + " items"))
            .build();

    assertEquals("name    held\nh       2 items\n", render("plain", table));
  }

  @Test
  void aDatabasesValuesKeepTheirOffsetsAndContent() {
    String sql =
        "select timestamp '2024-03-01 10:00:00' \"at\", timestamp with time zone '2024-03-01 10:00:00+02' \"zoned\","
            + " json '{\"a\":1}' \"doc\", array[array[1, 2], array[3]] \"grid\", interval '2' day \"span\"";

    assertEquals(
        "{\"at\":\"2024-03-01T10:00:00\",\"zoned\":\"2024-03-01T10:00:00+02:00\",\"doc\":\"{\\\"a\\\":1}\",\"grid\":[[1,2],[3]],\"span\":\"INTERVAL '2' DAY\"}\n",
        render("jsonl", query(sql)));
    for (String spec : List.of("csv", "yaml", "table", "grid", "{{.at}}", "custom-columns=A:.at")) {
      assertTrue(render(spec, query(sql)).contains("2024-03-01T10:00"), spec);
    }
  }

  @Test
  void anEmptyResultSetKeepsItsHeader() {
    String sql = "select 1 \"id\", 2 \"id\" where false";

    assertEquals("id,id\n", render("csv", query(sql)));
    assertEquals("ID        ID\n", render("table", query(sql)));
    assertEquals("id    id\n", render("plain", query(sql)));
  }
}
