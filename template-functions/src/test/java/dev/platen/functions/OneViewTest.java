package dev.platen.functions;

import static dev.platen.functions.Specs.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.google.common.collect.Multimap;
import com.google.common.collect.Range;
import com.google.protobuf.Api;
import dev.platen.functions.help.Help;
import dev.platen.layout.Table;
import dev.platen.layout.TableColumn;
import dev.platen.template.TemplateException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every spec, help and tableAs see the same fields and values. */
class OneViewTest {
  record Login(
      String user,
      @TableColumn(hidden = true) String token,
      @TableColumn(tags = "wide") String shell) {
    @Override
    public String toString() {
      return user + token + shell;
    }
  }

  interface Signed {
    @JsonIgnore
    String getKey();
  }

  @JsonIgnoreProperties("pin")
  public static final class Session implements Signed {
    public final String id = "s1";
    public final String pin = "SECRET-pin";
    public final transient String cache = "SECRET-cache";
    int calls;

    @Override
    public String getKey() {
      return "SECRET-key";
    }

    @Override
    public String toString() {
      return cache;
    }

    public int getAndIncrement() {
      return calls++;
    }
  }

  record Host(String name, Login login, List<Session> sessions) {}

  /** Its text is what Lombok or Kotlin would generate. */
  record Team(String name, List<Login> members) {
    @Override
    public String toString() {
      return "Team(" + name + ", " + members + ")";
    }
  }

  record SignUp(String user, @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pass) {}

  public static final class Endless {
    public int getSize() {
      return 1;
    }

    public Endless getNegated() {
      return new Endless();
    }
  }

  public static final class Failing {
    @SuppressWarnings("DoNotCallSuggester")
    public String getName() throws IOException {
      throw new IOException("the disk is gone");
    }
  }

  private static final Login LOGIN = new Login("ann", "SECRET-token", "SECRET-shell");

  static Stream<String> wholeSpecs() {
    return Stream.concat(
        Specs.WHOLE.stream(),
        Stream.of(
            "{{.}}",
            "{{describe .}}",
            "custom-columns=ALL:.*",
            "go-template={{table .}}",
            "jsonpath={..*}"));
  }

  @ParameterizedTest
  @MethodSource("wholeSpecs")
  void whatIsHiddenStaysOutAtAnyDepth(String spec) {
    Session session = new Session();
    for (Object record :
        List.of(
            LOGIN,
            session,
            new Host("h", LOGIN, List.of(session)),
            new SignUp("ann", "SECRET-pass"),
            Map.of("id", 1, "team", new Team("t", List.of(LOGIN))),
            Map.of("id", 1, "entry", Map.entry("k", List.of(LOGIN))),
            Map.of("id", 1, "visits", Map.of(LOGIN, 3)))) {
      String text = render(spec, List.of(record));

      assertFalse(text.matches("(?is).*(secret|token|shell|cache|increment).*"), text);
    }
    assertEquals(0, session.calls);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{.Token}}",
        "{{index . \"token\"}}",
        "{{get . \"token\"}}",
        "table {{.Token}}",
        "custom-columns=T:.token",
        "jsonpath={[0].token}",
        "go-template={{select . \"token\"}}",
        "go-template={{table (cols . \"token\")}}"
      })
  void namingAHiddenFieldReachesIt(String spec) {
    assertTrue(render(spec, List.of(LOGIN)).contains("SECRET-token"));
  }

  @Test
  void helpListsWhatTheSpecsShow() {
    assertEquals("struct {\n\tuser string\n}\n", Help.describe(Login.class));
    assertEquals("struct {\n\tid string\n}\n", Help.describe(new Session()));
  }

  @Test
  void helpLooksInsideOtherLibrariesTypes() {
    record Foreign(
        Multimap<String, Integer> counts,
        com.google.common.base.Optional<String> note,
        com.google.protobuf.Timestamp at,
        com.google.gson.JsonElement doc) {}

    assertEquals(
        "struct {\n\tcounts map[string][]int\n\tnote   string\n\tat     time.Time\n\tdoc    any\n}\n",
        Help.describe(Foreign.class));
    assertTrue(
        Help.describe(Api.class).matches("(?s)struct \\{\n\tname +string\n\tmethods +\\[]struct.*"),
        Help.describe(Api.class));
  }

  @Test
  void aHeaderAndAnOrderAreTheSameEverywhere() {
    record Account(@TableColumn("User") String name, @TableColumn(order = -1) int id) {}
    List<Account> accounts = List.of(new Account("root", 0));

    assertEquals("{\"id\":0,\"User\":\"root\"}\n", render("jsonl", accounts));
    assertEquals("- id: 0\n  User: root\n", render("yaml", accounts));
    assertEquals("ID        USER\n0         root\n", render("table", accounts));
    assertEquals("id,User\n0,root\n", render("go-template={{tableAs \"csv\" .}}", accounts));
    assertEquals("root 0\n", render("{{.Name}} {{.ID}}", Table.of(accounts)));
  }

  @Test
  void entriesAndEmptyRecordsAreRecords() {
    record Empty() {}

    assertEquals("KEY       VALUE\na         1\n", render("table", Map.of("a", 1).entrySet()));
    assertEquals("- {}\n", render("yaml", List.of(new Empty())));
    assertEquals("{}\n", render("jsonl", List.of(new Empty())));
  }

  static Stream<Arguments> times() {
    OffsetDateTime noon = OffsetDateTime.parse("2024-03-01T12:00+02:00");
    return Stream.of(
        Arguments.of(noon, "2024-03-01T12:00:00+02:00"),
        Arguments.of(
            noon.atZoneSameInstant(ZoneId.of("Europe/Athens")), "2024-03-01T12:00:00+02:00"),
        Arguments.of(GregorianCalendar.from(noon.toZonedDateTime()), "2024-03-01T12:00:00+02:00"),
        Arguments.of(noon.toLocalDateTime(), "2024-03-01T12:00:00"),
        Arguments.of(Date.from(noon.toInstant()), "2024-03-01T10:00:00Z"),
        Arguments.of(
            java.sql.Timestamp.from(noon.toInstant().plusNanos(1)),
            "2024-03-01T10:00:00.000000001Z"),
        Arguments.of(java.sql.Date.valueOf("2024-03-01"), "2024-03-01"),
        Arguments.of(Duration.ofSeconds(90), "PT1M30S"));
  }

  @ParameterizedTest
  @MethodSource("times")
  void theDataFormatsAgreeOnTimes(Object time, String text) {
    List<Object> data = List.of(Map.of("t", time));

    assertEquals("{\"t\":\"" + text + "\"}\n", render("jsonl", data));
    assertEquals("t\n" + text + "\n", render("csv", data));
    assertEquals("- t: " + text + "\n", render("yaml", data).replace("\"", ""));
    assertEquals(text, render("jsonpath={[0].t}", data));
  }

  @Test
  void yamlKeepsAFloatAFloatAndDropsColour() {
    assertEquals(
        "- 1.0\n- 1.0e-05\n- 1.0e+21\n- 0.1\n- 1.0e+3\n- 3.10\n- .nan\n- UP\n",
        render(
            "yaml",
            List.of(
                1.0,
                0.00001,
                1e21,
                0.1f,
                new BigDecimal("1E+3"),
                new BigDecimal("3.10"),
                Double.NaN,
                "\033[32mUP\033[0m")));
  }

  @ParameterizedTest
  @MethodSource("wholeSpecs")
  void aGetterThatFailsIsNamed(String spec) {
    RuntimeException failure =
        assertThrows(RuntimeException.class, () -> render(spec, List.of(new Failing())));

    assertTrue(
        failure instanceof IllegalArgumentException || failure instanceof TemplateException,
        failure.toString());
    assertTrue(failure.getMessage().contains("the disk is gone"), failure.getMessage());
  }

  static Stream<String> deepSpecs() {
    return wholeSpecs().filter(spec -> !spec.contains("describe"));
  }

  @ParameterizedTest
  @MethodSource("deepSpecs")
  void endlessGettersAreAClearError(String spec) {
    RuntimeException failure =
        assertThrows(RuntimeException.class, () -> render(spec, List.of(new Endless())));

    assertTrue(failure.getMessage().matches("(?s).*(deep|nest).*"), failure.toString());
  }

  @Test
  void aCalendarIsATimeForPeopleToo() {
    var noon = OffsetDateTime.parse("2024-03-01T12:00+02:00").toZonedDateTime();
    List<Object> data = List.of(Map.of("t", GregorianCalendar.from(noon)));

    assertEquals("t\n2024-03-01T12:00:00+02:00\n", render("plain", data));
    assertEquals("12:00 +02:00\n", render("{{.t.Format `15:04 Z07:00`}}", data));
    assertEquals("{\"t\":\"2024-03-01T12:00:00+02:00\"}\n", render("{{json .}}", data));
  }

  @Test
  void aRangeKeepsItsBounds() {
    Specs.assertAlike(
        () -> List.of(Map.of("ports", Range.closed(1, 2))),
        List.of(Map.of("ports", "[1..2]")),
        Specs.WHOLE);
  }
}
