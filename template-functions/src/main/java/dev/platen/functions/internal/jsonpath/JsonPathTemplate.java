package dev.platen.functions.internal.jsonpath;

import dev.platen.functions.internal.json.JsonWriter;
import dev.platen.template.spi.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The template of {@code jsonpath=}: text with paths in braces, and <code>{range PATH}...{end}
 * </code>.
 */
public final class JsonPathTemplate {
  private static final int DEEPEST = 100;

  /** A path whose results are printed or, if there is a body, ranged over. */
  private record Part(Step.Chain path, @Nullable List<Part> body) {}

  private final String source;
  private final List<Part> parts;
  private final UnaryOperator<@Nullable Object> printed;

  private JsonPathTemplate(
      String source, List<Part> parts, UnaryOperator<@Nullable Object> printed) {
    this.source = source;
    this.parts = parts;
    this.printed = printed;
  }

  /**
   * Reads a template.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static JsonPathTemplate parse(String source) {
    return new JsonPathTemplate(source, parts(new PathParser(source), 0), UnaryOperator.identity());
  }

  /** Returns a copy that passes each value through a function before it prints it. */
  public JsonPathTemplate printing(UnaryOperator<@Nullable Object> printed) {
    return new JsonPathTemplate(source, parts, printed);
  }

  /**
   * Runs the template once on all the data. A list also answers to {@code .items}, as kubectl's
   * lists do.
   *
   * @throws IllegalArgumentException if an index is out of range, or a value has the wrong type
   */
  public void write(Values values, @Nullable Object data, Appendable out) throws IOException {
    Object root = values.plain(data);
    try {
      // A stream can be read once, and the template may have many paths.
      write(parts, new Search(values, true), Search.isList(root) ? values.asList(root) : root, out);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in \"" + source + "\": " + e.getMessage(), e);
    }
  }

  private void write(List<Part> parts, Search search, @Nullable Object current, Appendable out)
      throws IOException {
    for (Part part : parts) {
      boolean asItems = Search.isList(current) && startsWithItems(part.path());
      Object start = asItems ? Collections.singletonMap("items", current) : current;
      String gap = "";
      for (Object value : part.path().find(search, start)) {
        if (part.body() == null) {
          out.append(gap).append(text(search.values(), printed.apply(value)));
          gap = " ";
        } else {
          write(part.body(), search, value, out);
        }
      }
    }
  }

  private static boolean startsWithItems(Step.Chain path) {
    return !path.steps().isEmpty() && path.steps().get(0).equals(new Step.Field("items"));
  }

  private static String text(Values values, @Nullable Object value) {
    return value == null || Search.isList(value) || values.hasFields(value)
        ? JsonWriter.write(values, value, "", true)
        : values.text(value);
  }

  /** Reads up to the {@code end} of a range, or of the source. */
  private static List<Part> parts(PathParser parser, int depth) {
    if (depth > DEEPEST) {
      throw parser.fault("ranges nest more than " + DEEPEST + " deep");
    }
    List<Part> parts = new ArrayList<>();
    while (!parser.atEnd()) {
      if (!parser.take("{")) {
        parts.add(
            new Part(new Step.Chain(List.of(new Step.Literal(parser.textBefore('{')))), null));
      } else if (parser.takeWord("end")) {
        if (depth == 0) {
          throw parser.fault("this end has no range");
        }
        parser.expect("}");
        break;
      } else {
        boolean ranges = parser.takeWord("range");
        Step.Chain path = parser.path();
        if (!parser.take("}")) {
          throw parser.fault("expected a dot, a bracket or }");
        }
        parts.add(new Part(path, ranges ? parts(parser, depth + 1) : null));
      }
    }
    return List.copyOf(parts);
  }
}
