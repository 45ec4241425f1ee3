package dev.platen.template;

import static dev.platen.template.Templates.assertMentions;
import static dev.platen.template.Templates.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.template.spi.Run;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionSetTest {
  record Moon(String name) {}

  static final class Tools {
    @TemplateFunction(help = "Repeats text.", example = "{{times 2 \"a\"}}", result = "aa")
    String times(int repeatCount, String text) {
      return text.repeat(repeatCount);
    }

    @TemplateFunction(help = "Adds numbers.", name = "sum")
    double add(double... numbers) {
      return Arrays.stream(numbers).sum();
    }

    @TemplateFunction(help = "Joins strings.")
    String glue(List<String> parts) {
      return String.join("-", parts);
    }

    @TemplateFunction(help = "Reads a name.")
    Object nameOf(Map<String, Object> fields) {
      return fields.get("Name");
    }

    @TemplateFunction(help = "Gives a day's number.")
    int day(DayOfWeek day) {
      return day.getValue();
    }

    @TemplateFunction(help = "Counts its calls, and prints the count at the end.")
    String tick(Run run) {
      AtomicInteger count = run.state(AtomicInteger.class, AtomicInteger::new);
      if (count.incrementAndGet() == 1) {
        run.onFinish(() -> run.write("=" + count));
      }
      return "";
    }

    @TemplateFunction(help = "Runs source.")
    String tpl(Run run, String source, Object data) {
      return run.interpret("tpl", source, data);
    }
  }

  private static final FunctionSet TOOLS = FunctionSet.from(new Tools());
  private static final Engine ENGINE = Engine.builder().with(TOOLS).build();
  private static final Map<String, Object> DATA =
      Map.of(
          "parts",
          new Object[] {"a", DayOfWeek.MONDAY},
          "moon",
          new Moon("Io"),
          "mixed",
          List.of(1));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      {{times 2.0 "ab"}}; abab
      {{sum 1 2.5}} {{sum}}; 3.5 0
      {{glue .parts}}|{{glue .nope}}|; a-MONDAY||
      {{nameOf .moon}} {{nameOf .nope}}; Io <no value>
      {{day "TUESDAY"}}; 2
      {{tick}}a{{tick}}b; ab=2
      {{define "x"}}1{{end}}{{tpl `{{template "x"}}` .}}{{tpl `{{define "x"}}2{{end}}{{template "x"}}` .}}{{template "x"}}; 121
      """)
  void convertsArguments(String template, String expected) {
    assertEquals(expected, ENGINE.parse(template).render(DATA));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      {{times 2.5 "a"}}; argument 1 of times must be an int that fits a Java Integer, but is float64 2.5
      {{3 | times 2}}; argument 2 of times must be a string, but is int 3
      {{times 2 .nope}}; argument 2 of times must be a string, but is nil
      {{times 2}}; times takes 2 arguments, but got 1
      {{glue .mixed}}; argument 1 of glue must be a list in which each element is a string, but is a list
      {{times -1 "a"}}; times: count is negative: -1
      """)
  void namesWhatIsWrong(String template, String reason) {
    assertEquals(reason, failure(ENGINE, template, DATA).reason());
  }

  @Test
  void describesItself() {
    assertEquals("times REPEAT_COUNT TEXT: Repeats text.", TOOLS.help("times").toString());
    assertEquals("sum [NUMBERS...]", TOOLS.help("sum").signature());
    assertMentions(
        assertThrows(IllegalArgumentException.class, () -> TOOLS.only("tiems")),
        "did you mean \"times\"");
  }

  @Test
  void everyExampleGivesItsResult() {
    List<FunctionHelp> shown =
        ENGINE.functions().names().stream()
            .map(ENGINE.functions()::help)
            .filter(help -> help.result().isPresent())
            .toList();

    assertEquals(19, shown.size());
    shown.forEach(
        help -> assertEquals(help.result().get(), ENGINE.parse(help.example().get()).render(null)));
  }

  @Test
  void aClashIsAnErrorUnlessOneOverrides() {
    FunctionSet and =
        FunctionSet.of(
            "and", "Joins two words.", String.class, String.class, (a, b) -> a + " and " + b);

    assertMentions(
        assertThrows(IllegalArgumentException.class, () -> Engine.builder().with(and).build()),
        "and",
        "overriding");
    assertEquals(
        " and b",
        Engine.builder().with(and.overriding()).build().parse("{{and \"\" \"b\"}}").render(null));
    assertEquals(TOOLS.names(), TOOLS.plus(TOOLS.only("sum")).names());
  }

  @Test
  void aLazySetIsSetUpOnceAndOnlyWhenNamed() {
    var loads = new AtomicInteger();
    FunctionSet lazy =
        FunctionSet.lazy(
            List.of("sum", "day"),
            () -> {
              loads.incrementAndGet();
              return TOOLS;
            });
    Engine engine = Engine.builder().with(lazy.without("day").overriding()).build();

    assertEquals("1", engine.parse("{{len \"a\"}}").render(null));
    assertEquals(0, loads.get());
    assertEquals("3", engine.parse("{{sum (sum 1) 2}}").render(null));
    assertEquals(1, loads.get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a-b", "1a", "range"})
  void refusesNamesThatNoTemplateCouldCall(String name) {
    assertThrows(IllegalArgumentException.class, () -> FunctionSet.of(name, "Nothing.", () -> 1));
  }

  static final class Aliased {
    @TemplateFunction(
        help = "Doubles.",
        aliases = "double",
        example = "twice {{twice (len ` twice `) | twice}}",
        result = "twice 28")
    static long twice(long number) {
      return 2 * number;
    }
  }

  @Test
  void anAliasIsTheSameFunctionWithItsOwnHelp() {
    FunctionSet set = FunctionSet.from(Aliased.class);

    assertEquals(8L, Engine.builder().with(set).build().eval("twice 2 | double", null));
    assertEquals("The same as twice.", set.help("double").description());
    assertEquals(
        "twice {{double (len ` twice `) | double}}", set.help("double").example().orElseThrow());
  }
}
