package dev.platen.functions;

import static dev.platen.functions.Rendering.assertFails;
import static dev.platen.functions.Rendering.data;
import static dev.platen.functions.Rendering.render;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.template.Engine;
import dev.platen.template.Extension;
import dev.platen.template.FunctionSet;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GhTest {
  record Pull(int id, String title) {}

  @Test
  void takesIntegersAsWellAsFloats() {
    assertEquals(
        "\033[0;31m5\033[0m 6 7\n",
        render(Dialect.GH, "{{color \"red\" 5}} {{autocolor \"red\" 6}} {{tablerow 7}}"));
  }

  @Test
  void aLaterRowMayBeLonger() {
    assertEquals(
        "a\nb  c\n",
        render(Dialect.GH, "{{tablerow \"a\"}}{{tablerow \"b\" \"c\"}}{{tablerender}}"));
  }

  @Test
  void cutsNothingWithoutAWidth() {
    String wide = "x".repeat(300);
    assertEquals(wide + "  y\n", render(Dialect.GH, "{{tablerow . \"y\"}}", wide));
  }

  @Test
  void aNegativeWidthLeavesNothing() {
    assertEquals("", render(Dialect.GH, "{{truncate -1 \"abc\"}}"));
  }

  @Test
  void plucksFromRecordsAndNamesAnElementThatHasNoFields() {
    assertEquals(
        "7,9",
        render(
            Dialect.GH,
            "{{pluck \"Id\" . | join \",\"}}",
            List.of(new Pull(7, "a"), new Pull(9, "b"))));
    assertFails(
        "element 1 of the list must be a map or an object, not string",
        Dialect.GH,
        "{{pluck \"k\" .}}",
        data("[{},'a']"));
  }

  @ParameterizedTest
  @CsvSource({
    "-PT5H,just now",
    "PT59S,just now",
    "PT1M,1 minute ago",
    "PT59M59S,59 minutes ago",
    "PT23H59M,23 hours ago",
    "P1D,1 day ago",
    "P29D,29 days ago",
    "P30D,1 month ago",
    "P364D,12 months ago",
    "P365D,1 year ago",
    "P2200D,6 years ago"
  })
  void tellsAnAge(Duration age, String want) {
    Instant now = Instant.parse("2024-05-06T07:08:09Z");
    Gh gh = Gh.create(PackOptions.builder().clock(Clock.fixed(now, ZoneOffset.UTC)).build());
    assertEquals(want, render(gh, "{{timeago .}}", now.minus(age)));
    assertEquals(want, render(gh, "{{timeago .}}", now.minus(age).toString()));
  }

  @Test
  void hasSprigsFourTestsOfText() {
    assertEquals(
        "true true false true false",
        render(
            Dialect.GH,
            "{{contains `x:` .}} {{hasPrefix `fix` .}} {{hasSuffix `z` .}} {{regexMatch `^f.x` .}} {{regexMatch `(` .}}",
            "fix: a"));
  }

  @Test
  void aUsersOwnFunctionReplacesOneOfTheFour() {
    FunctionSet own = FunctionSet.of("contains", "Says whose it is.", () -> "mine");
    List<Extension> ways =
        List.of(
            engine -> engine.with(Dialect.GH).with(own),
            engine -> engine.with(own).with(Dialect.GH),
            engine -> engine.with(own).with(Gh.create().functions().overriding()),
            Gh.create().functions().plus(own));
    for (Extension way : ways) {
      assertEquals("mine true", render(way, "{{contains}} {{hasPrefix `a` `ab`}}"));
    }
  }

  @Test
  void stillCombinesWithSprigsOwnFour() {
    Extension both =
        engine -> engine.with(Dialect.GH).with(Sprig.create().functions().without("join", "pluck"));
    assertEquals("true", render(both, "{{contains `a` `cat`}}"));
  }

  @Test
  void twoOfAUsersFunctionsStillClash() {
    Engine.Builder engine =
        Engine.builder()
            .with(FunctionSet.of("contains", "One.", () -> 1))
            .with(Dialect.GH)
            .with(FunctionSet.of("contains", "Two.", () -> 2));
    assertThrows(IllegalArgumentException.class, engine::build);
  }
}
