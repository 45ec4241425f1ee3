package dev.platen.functions;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.template.Engine;
import dev.platen.template.FunctionHelp;
import dev.platen.template.FunctionSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Runs every function's example, and keeps docs/functions.md in step with the packs. */
class FunctionReferenceTest {
  private static final Path PAGE = Path.of("../docs/functions.md");
  private static final PackOptions OPTIONS = PackOptions.builder().clock(Clock.systemUTC()).build();

  private static Map<String, FunctionSet> sections() {
    Map<String, FunctionSet> sections = new LinkedHashMap<>();
    sections.put("Go's built-ins", Engine.builder().build().functions());
    for (Sprig.Group group : Sprig.Group.values()) {
      sections.put(
          "sprig: " + group.name().toLowerCase(Locale.ROOT),
          Sprig.create(OPTIONS).functions(group));
    }
    sections.put("Helm", Helm.create().functions());
    sections.put("gh", Gh.create().functions());
    sections.put("tfortools", Tfortools.create().functions());
    sections.put("Docker", Docker.create().functions());
    sections.put(
        "Platen",
        Dialect.PLATEN
            .functions()
            .only(
                "base64decode",
                "eval",
                "exists",
                "gzip",
                "pluck",
                "tableAs",
                "tabwriter",
                "humanAge",
                "humanBytes",
                "humanDecimalBytes",
                "humanDuration",
                "humanList"));
    return sections;
  }

  @Test
  void everyExamplePrintsItsResult() {
    List<Executable> checks = new ArrayList<>();
    for (FunctionSet pack : sections().values()) {
      Engine engine =
          Engine.builder()
              .with(Dialect.PLATEN.withOptions(OPTIONS))
              .with(pack.overriding())
              .build();
      for (String name : pack.names()) {
        FunctionHelp help = pack.help(name);
        if (help.result().isPresent()) {
          checks.add(
              () ->
                  assertEquals(
                      help.result().get(),
                      engine.parse(help.example().orElseThrow()).render(null),
                      name));
        }
      }
    }
    assertAll(checks);
  }

  @Test
  void everyFunctionOfEveryDialectIsListed() {
    Set<String> listed = new HashSet<>();
    sections().values().forEach(pack -> listed.addAll(pack.names()));
    for (Dialect dialect : Dialect.values()) {
      assertEquals(
          List.of(),
          dialect.functions().names().stream().filter(name -> !listed.contains(name)).toList());
    }
  }

  @Test
  void thePageIsCurrent() throws IOException {
    String page = page();
    if (Boolean.getBoolean("platen.regenerate")) {
      Files.writeString(PAGE, page);
    }
    assertTrue(
        page.equals(Files.readString(PAGE)),
        "docs/functions.md is stale; run the tests with -Dplaten.regenerate=true");
  }

  private static String page() {
    StringBuilder page =
        new StringBuilder(
            """
        # Functions

        <!-- Generated from the functions' own help by FunctionReferenceTest. -->

        Every template function, by pack. [Packs and dialects](packs.md) says which dialect holds which
        pack, and which function wins where two share a name. A piped value is the last argument. In
        the examples, ⏎ is a newline, ⇥ a tab and ␛ the escape character; a result that varies is left
        out. An example may use functions of the `platen` dialect beside its own.
        """);
    sections()
        .forEach(
            (title, pack) -> {
              page.append("\n## ")
                  .append(title)
                  .append(
                      "\n\n| Function | What it does | Example | Prints |\n|---|---|---|---|\n");
              for (String name : new TreeSet<>(pack.names())) {
                FunctionHelp help = pack.help(name);
                String description = help.description().replaceAll("[\\\\`*_<\\[|]", "\\\\$0");
                page.append(
                    String.join(
                        " | ",
                        "| " + code(help.signature()),
                        description,
                        code(help.example().orElse("")),
                        code(help.result().orElse(""))));
                page.append(" |\n");
              }
            });
    return page.toString();
  }

  private static String code(String text) {
    String shown =
        text.replace('\n', '⏎').replace('\t', '⇥').replace('\033', '␛').replace("|", "\\|");
    return shown.isEmpty() ? "" : shown.contains("`") ? "`` " + shown + " ``" : "`" + shown + "`";
  }
}
