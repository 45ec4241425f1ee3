package dev.platen.project.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.functions.OutputFormat;
import dev.platen.layout.Attribute;
import dev.platen.layout.Cell;
import dev.platen.layout.Color;
import dev.platen.layout.Edge;
import dev.platen.layout.Fit;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.layout.Truncation;
import dev.platen.project.Library;
import dev.platen.render.RenderOptions;
import dev.platen.render.Renderer;
import dev.platen.render.Renderers;
import dev.platen.template.Limits;
import dev.platen.template.Template;
import dev.platen.template.TemplateSource;
import dev.platen.template.TimeLayout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The habits that all libraries share. */
class HabitsTest {
  private static final Table TABLE = Table.builder().header("a", "b").row(1, 2).build();

  static List<Library> libraries() {
    return Library.ALL;
  }

  static List<String> formats() {
    return Renderers.names();
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void classesCanGrow(Library library) throws Exception {
    for (Class<?> type : new JavaApi(library).types) {
      assertFalse(type.isRecord(), type + " could never get another component");
      assertTrue(type.isInterface() || Modifier.isFinal(type.getModifiers()), type + " is open");
      assertEquals(List.of(), List.of(type.getConstructors()));
      for (Field field : type.getFields()) {
        assertTrue(
            Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers()),
            field + " is no constant");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void nullIsRejectedAtOnceUnlessItIsAllowed(Library library) throws Exception {
    List<String> faults = new ArrayList<>();
    for (Class<?> type : new JavaApi(library).types) {
      for (Method method : type.getDeclaredMethods()) {
        int modifiers = method.getModifiers();
        if (!Modifier.isPublic(modifiers)
            || Modifier.isAbstract(modifiers)
            || method.isSynthetic()) {
          continue;
        }
        for (int i = 0; i < method.getParameterCount(); i++) {
          if (forbidsNull(method.getAnnotatedParameterTypes()[i])) {
            Throwable thrown = callWithNull(method, i);
            if (!(thrown instanceof NullPointerException)) {
              faults.add("\n" + method + ", argument " + (i + 1) + ": " + thrown);
            }
          }
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aFormatsFailedWriteIsUnchecked(String name) throws IOException {
    Renderer format = Renderers.named(name);
    Writer closed = closedWriter();

    assertThrows(
        UncheckedIOException.class, () -> format.render(TABLE, RenderOptions.defaults(), closed));
    assertThrows(
        UncheckedIOException.class,
        () -> format.open(TABLE, RenderOptions.defaults(), closed).close());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "box",
        "json",
        "yaml",
        "table",
        "{{.a}}",
        "table {{.a}}",
        "go-template={{.}}",
        "custom-columns=A:.a"
      })
  void aSpecsFailedWriteIsUnchecked(String spec) throws IOException {
    Writer closed = closedWriter();

    assertThrows(
        UncheckedIOException.class,
        () -> OutputFormat.parse(spec).write(List.of(Map.of("a", 1)), closed));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aClosedTableTakesNoMoreRows(String name) {
    StringBuilder out = new StringBuilder();
    RowWriter rows = Renderers.named(name).open(TABLE, RenderOptions.defaults(), out);
    rows.close();
    String written = out.toString();
    rows.close();

    assertThrows(IllegalStateException.class, () -> rows.row(3, 4));
    assertThrows(IllegalStateException.class, () -> rows.footer(3, 4));
    assertEquals(written, out.toString());
  }

  @Test
  void anyCollectionOrArrayOfObjectsIsARow() {
    Map<String, String> map = new TreeMap<>(Map.of("a", "x", "b", "y"));
    Object[] words = "p q".split(" ");
    Table table =
        Table.builder()
            .header(map.keySet())
            .row(map.values())
            .row(words)
            .row(Cell.of(List.of(1)), null)
            .build();

    assertEquals(List.of("a", "b"), table.columnNames());
    assertEquals(
        List.of(List.of("x", "y"), List.of("p", "q"), Arrays.asList(List.of(1), null)),
        table.rows());
  }

  static Stream<Arguments> values() {
    return Stream.of(
        value(
            n -> Limits.defaults().withDepth(n),
            "Limits[depth=1, valueSize=16777216, steps=any, output=any, deadline=none]"),
        value(n -> TemplateSource.of("a", "x" + n), "a"),
        value(n -> TimeLayout.of("Jan " + n), "Jan 1"),
        value(n -> Template.parse("{{.a" + n + "}}").fields().get(0), ".a1 at main:1:3"),
        value(n -> Cell.of("x").withRowSpan(n), "x"),
        value(n -> Truncation.end(".".repeat(n)), "end(.)"),
        value(
            n ->
                Style.of()
                    .bold()
                    .without(Attribute.DIM)
                    .maxWidth(n)
                    .borderColor(Color.RED, Edge.TOP),
            "Style[BOLD, not DIM, MAX_WIDTH=1, BORDER_COLOR.TOP=red]"),
        value(
            n -> RenderOptions.builder().width(n).fit(Fit.FILL).build(),
            "RenderOptions[width=1, fit=[FILL], colorDepth=TRUE_COLOR, charset=UTF-8, raw=false, sampleRows=100]"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void valuesCompareByContentAndDescribeThemselves(IntFunction<Object> make, String text) {
    assertEquals(make.apply(1), make.apply(1));
    assertEquals(make.apply(1).hashCode(), make.apply(1).hashCode());
    assertNotEquals(make.apply(1), make.apply(2));
    assertEquals(text, make.apply(1).toString());
  }

  private static Arguments value(IntFunction<Object> make, String text) {
    return Arguments.of(make, text);
  }

  private static boolean forbidsNull(AnnotatedType type) {
    return !(type.getType() instanceof Class<?> plain && plain.isPrimitive())
        && !(type.getType() instanceof TypeVariable)
        && Stream.of(type.getAnnotations())
            .noneMatch(note -> note.annotationType().getSimpleName().equals("Nullable"));
  }

  private static Throwable callWithNull(Method method, int position) throws Exception {
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i == position ? null : Samples.of(method.getParameterTypes()[i]);
    }
    try {
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      method.invoke(isStatic ? null : Samples.of(method.getDeclaringClass()), arguments);
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  private static Writer closedWriter() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    return closed;
  }
}
