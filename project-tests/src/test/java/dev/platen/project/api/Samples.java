package dev.platen.project.api;

import dev.platen.functions.Docker;
import dev.platen.functions.Gh;
import dev.platen.functions.Helm;
import dev.platen.functions.Listing;
import dev.platen.functions.OutputFormat;
import dev.platen.functions.PackOptions;
import dev.platen.functions.Sprig;
import dev.platen.functions.Tabular;
import dev.platen.functions.Tfortools;
import dev.platen.helm.Chart;
import dev.platen.helm.ReleaseOptions;
import dev.platen.layout.Adapter;
import dev.platen.layout.Area;
import dev.platen.layout.Borders;
import dev.platen.layout.Cell;
import dev.platen.layout.CellFormatter;
import dev.platen.layout.Color;
import dev.platen.layout.Column;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Layout;
import dev.platen.layout.Style;
import dev.platen.layout.TabWriter;
import dev.platen.layout.Table;
import dev.platen.layout.Tree;
import dev.platen.layout.Truncation;
import dev.platen.picocli.OutputOptions;
import dev.platen.render.CsvFormat;
import dev.platen.render.HtmlFormat;
import dev.platen.render.JsonFormat;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderer;
import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import dev.platen.render.input.CsvReader;
import dev.platen.render.input.TableReader;
import dev.platen.safenav.SafeNavigation;
import dev.platen.template.Engine;
import dev.platen.template.FunctionSet;
import dev.platen.template.Limits;
import dev.platen.template.TimeLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A valid value of each type that the API takes, or on which it has methods. */
final class Samples {
  private static final Map<String, byte[]> CHART =
      Map.of(
          "Chart.yaml",
          "{apiVersion: v2, name: a, version: 1.0.0}".getBytes(StandardCharsets.UTF_8));

  private Samples() {}

  /**
   * Returns a new value of the type. An interface without one gets a stand-in that does nothing.
   */
  static Object of(Class<?> type) throws IOException {
    if (type.isArray()) {
      return Array.newInstance(type.componentType(), 0);
    }
    if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    for (Object value : all()) {
      if (MethodType.methodType(type).wrap().returnType().isInstance(value)) {
        return value;
      }
    }
    if (!type.isInterface()) {
      throw new AssertionError("add a " + type.getName() + " to Samples");
    }
    return Proxy.newProxyInstance(
        Samples.class.getClassLoader(),
        new Class<?>[] {type},
        (self, method, arguments) ->
            method.isDefault() ? InvocationHandler.invokeDefault(self, method, arguments) : null);
  }

  private static List<Object> all() throws IOException {
    Table table = Table.builder().header("a").row(1).build();
    Engine engine = Engine.builder().build();
    Terminal terminal = Terminal.to(new StringBuilder());
    Renderer box = Renderers.named("box");
    return List.of(
        "a",
        1,
        1L,
        true,
        ',',
        String.class,
        Writer.nullWriter(),
        List.of(),
        Map.of(),
        new StringReader("a\n1\n"),
        InputStream.nullInputStream(),
        Path.of("a"),
        Pattern.compile(","),
        StandardCharsets.UTF_8,
        Clock.systemUTC(),
        ZoneOffset.UTC,
        ZonedDateTime.now(ZoneOffset.UTC),
        engine,
        engine.values(),
        Engine.builder(),
        engine.parse("a"),
        FunctionSet.of("a", "Gives 1.", () -> 1),
        Limits.defaults(),
        TimeLayout.of("a"),
        SafeNavigation.create(),
        table,
        Table.builder(),
        Adapter.defaults(),
        Area.BODY,
        Borders.BOX,
        Cell.of(1),
        CellFormatter.of(table),
        Color.RED,
        DisplayWidth.standard(),
        Layout.builder(),
        Layout.builder().build(table),
        Style.of(),
        TabWriter.builder(),
        Truncation.end("."),
        box,
        box.open(table, RenderOptions.defaults(), new StringBuilder()),
        CsvFormat.CSV,
        JsonFormat.ARRAY,
        RenderOptions.defaults(),
        RenderOptions.builder(),
        terminal,
        terminal.toBuilder(),
        terminal.live(box),
        CsvReader.create(),
        CsvReader.create().open(new StringReader("a\n1\n")),
        OutputFormat.parse("box"),
        PackOptions.defaults(),
        PackOptions.builder(),
        Sprig.create(),
        Helm.create(),
        Gh.create(),
        Tfortools.create(),
        Docker.create(),
        Tabular.create(),
        Duration.ofSeconds(1),
        Instant.EPOCH,
        Locale.ROOT,
        Stream.empty(),
        Tree.of("a"),
        Column.of("a", record -> record),
        HtmlFormat.HTML,
        TableReader.aligned(),
        Listing.of(String.class),
        OutputOptions.of(Listing.of(String.class)),
        Chart.of(CHART),
        Chart.of(CHART).render(Map.of()),
        ReleaseOptions.builder(),
        ReleaseOptions.builder().build());
  }
}
