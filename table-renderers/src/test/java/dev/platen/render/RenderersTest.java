package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Area;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderersTest {
  @TempDir Path folder;

  /** A plugin that writes only the number of rows. */
  public static class Count implements Renderer {
    @Override
    public String name() {
      return "count";
    }

    @Override
    public void write(Table table, RenderOptions options, Appendable out) throws IOException {
      out.append(table.rows().size() + "\n");
    }
  }

  /** Takes another plugin's name. */
  public static final class CountAgain extends Count {}

  /** Takes a built-in name. */
  public static final class Grid extends Count {
    @Override
    public String name() {
      return "grid";
    }
  }

  /** Takes a name that was free in 1.0.0. */
  public static final class Markdown extends Count {
    @Override
    public String name() {
      return "markdown";
    }
  }

  private <T> T withPlugins(Supplier<T> action, String... classes) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(services.resolve(Renderer.class.getName()), List.of(classes));
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader plugins = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(plugins);
      return action.get();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private String refusal(String... classes) {
    return assertThrows(IllegalStateException.class, () -> withPlugins(Renderers::names, classes))
        .getMessage();
  }

  @Test
  void everyListedNameIsItsFormats() {
    for (String name : Renderers.names()) {
      assertEquals(name, Renderers.named(name).name());
    }
  }

  @Test
  void anUnknownNameSuggestsTheNearest() {
    assertTrue(
        Drawn.failure(() -> Renderers.named("gird"))
            .startsWith("no format \"gird\" (did you mean \"grid\"?); the formats are ascii, "));
    assertEquals(Optional.empty(), Renderers.find("compact_csv"));
  }

  @Test
  void findsAPlugin() throws IOException {
    assertEquals(
        "2\n", withPlugins(() -> Tables.render(List.of("a", "b"), "count"), Count.class.getName()));
    assertTrue(withPlugins(Renderers::names, Count.class.getName()).contains("count"));
  }

  @Test
  void twoFormatsWithOneNameAreAnError() {
    assertEquals(
        "two formats are named \"count\": "
            + CountAgain.class.getName()
            + " and "
            + Count.class.getName(),
        refusal(Count.class.getName(), CountAgain.class.getName()));
    assertEquals(
        "two formats are named \"grid\": " + Grid.class.getName() + " and Platen's own",
        refusal(Grid.class.getName()));
  }

  @Test
  void aPluginKeepsANameThatPlatenAddedLater() throws IOException {
    assertEquals("github", Renderers.named("markdown").name());
    assertEquals(
        "1\n",
        withPlugins(() -> Tables.render(List.of("a"), "markdown"), Markdown.class.getName()));
  }

  @Test
  void aBrokenPluginIsNamed() {
    assertTrue(refusal("no.such.Plugin").contains("no.such.Plugin"));
  }

  @Test
  void aFormatThatCannotStreamGetsTheWholeTableAtTheEnd() {
    StringBuilder out = new StringBuilder();
    try (RowWriter rows = new Count().open(Table.of(List.of("a")), RenderOptions.defaults(), out)) {
      rows.row("b");
      assertEquals("", out.toString());
    }
    assertEquals("2\n", out.toString());
  }

  @Test
  void aWriteFailureIsUnchecked() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThrows(
        UncheckedIOException.class,
        () -> new Count().render(Table.of("a"), RenderOptions.defaults(), closed));
  }

  @Test
  void aSmallTableNeedsNoOtherLibrary() throws Exception {
    URL[] platenAlone = {location(Tables.class), location(Table.class)};
    try (URLClassLoader loader =
        new URLClassLoader(platenAlone, ClassLoader.getPlatformClassLoader())) {
      Method render =
          loader.loadClass(Tables.class.getName()).getMethod("render", Object.class, String.class);
      List<Map<String, Double>> data = List.of(Map.of("kg", 1.5));
      for (String format : DrawnFormats.NAMES) {
        assertEquals(Tables.render(data, format), render.invoke(null, data, format));
      }
    }
  }

  @Test
  void threadsShareATableAndAFormat() {
    Table table =
        Table.builder()
            .header("k", "v")
            .row("東京 words", Map.of("a", 1.5))
            .row("b", 2)
            .style(Area.row(1), Style.of().bold())
            .build();
    Renderer format = Renderers.named("grid");
    RenderOptions options = RenderOptions.builder().width(22).build();
    assertEquals(
        Set.of(format.render(table, options)),
        IntStream.range(0, 500)
            .parallel()
            .mapToObj(i -> format.render(table, options))
            .collect(Collectors.toSet()));
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
