package dev.platen.functions.help;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.view.ObjectView;
import dev.platen.template.Engine;
import dev.platen.template.FunctionHelp;
import dev.platen.template.FunctionSet;
import dev.platen.template.spi.Values;
import java.lang.reflect.Type;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Text for the people who write a tool's templates: what the data holds, and what the functions do.
 * Every text ends with a newline.
 *
 * <pre>{@code
 * Help.describe(Disk.class)
 * Help.functions(engine.functions())
 * }</pre>
 */
public final class Help {
  private static final String INDENT = "    ";

  private Help() {}

  /**
   * Describes a {@code Class}, any other {@link Type}, or a value in Go's notation.
   *
   * <p>A type shows the properties of records and beans, their generic types and their {@link
   * Doc}s. A class that appears again is referred to by its name. Of a value, a map shows its keys,
   * and a list what its elements have between them; of very large data, only the start is looked
   * at.
   */
  public static String describe(@Nullable Object typeOrValue) {
    return typeOrValue instanceof Type type
        ? TypeShapes.of(type).toString()
        : describe(Engine.builder().view(ObjectView.OF_SPECS).build().values(), typeOrValue);
  }

  /** Describes a value as one engine sees it, with the properties registered there. */
  public static String describe(Values values, @Nullable Object value) {
    return new ValueShapes(requireNonNull(values, "values")).of(value).toString();
  }

  /** Lists functions by name, each with its signature and its description. */
  public static String functions(FunctionSet functions) {
    StringBuilder text = new StringBuilder();
    for (String name : new TreeSet<>(functions.names())) {
      summarize(functions.help(name), text);
    }
    return text.toString();
  }

  /**
   * Explains one function: its signature, its description, an example and what that prints.
   *
   * @throws IllegalArgumentException if the set lacks it; the message gives the nearest name
   */
  public static String function(FunctionSet functions, String name) {
    FunctionHelp help = functions.help(name);
    StringBuilder text = new StringBuilder();
    summarize(help, text);
    help.example().ifPresent(example -> section("Example:", example, text));
    help.result().ifPresent(result -> section("Prints:", result.replace("\033", "\\e"), text));
    return text.toString();
  }

  private static void summarize(FunctionHelp help, StringBuilder text) {
    text.append(help.signature())
        .append('\n')
        .append(INDENT)
        .append(help.description())
        .append('\n');
  }

  private static void section(String heading, String body, StringBuilder text) {
    text.append(heading).append('\n');
    body.lines().forEach(line -> text.append(INDENT).append(line).append('\n'));
  }
}
