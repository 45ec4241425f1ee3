package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTypesTest {
  private static final Map<String, Object> DATA = Map.of("whole", 2, "real", 2.0);

  public static final class Functions {
    @TemplateFunction(help = "Doubles.")
    public static long twice(long number) {
      return 2 * number;
    }

    @TemplateFunction(help = "Counts.")
    public static long count(List<?> list) {
      return list.size();
    }

    @TemplateFunction(help = "Makes an int64.")
    public static Number wide(Values values, long number) {
      return values.int64(number);
    }
  }

  private static String render(boolean exact, String action) {
    return Engine.builder()
        .with(FunctionSet.from(Functions.class))
        .exactTypes(exact)
        .build()
        .parse("{{" + action + "}}")
        .render(DATA);
  }

  @ParameterizedTest
  @CsvSource({"twice 2", "twice 2.0", "twice .whole", ".whole | twice"})
  void takesIntsAndLiterals(String action) {
    assertEquals("4", render(true, action));
  }

  @ParameterizedTest
  @CsvSource({
    "twice .real, 4",
    "2.0 | twice, 4",
    "twice (wide 2), 4",
    "count .absent, 0",
    "count nil, 0"
  })
  void refusesWhatIsOtherwiseConverted(String action, String converted) {
    assertEquals(converted, render(false, action));
    assertThrows(TemplateException.class, () -> render(true, action));
  }
}
