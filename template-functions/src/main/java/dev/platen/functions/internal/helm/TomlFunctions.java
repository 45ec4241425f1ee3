package dev.platen.functions.internal.helm;

import dev.platen.functions.internal.optional.OptionalLibrary;
import dev.platen.functions.internal.toml.TomlReader;
import dev.platen.functions.internal.toml.TomlWriter;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Helm's TOML functions. */
public final class TomlFunctions {
  /** Any of the values may be a table with a key, which takes far more memory than its text. */
  private static final int SIZE_OF_A_VALUE = 128;

  private TomlFunctions() {}

  @TemplateFunction(
      help = "Writes a map as TOML, with sorted keys. Keys whose value is nil are left out.",
      example = "{{toToml (dict \"db\" (dict \"port\" 5432))}}",
      result = "[db]\n  port = 5432\n")
  public static String toToml(Values values, @Nullable Object map) {
    return TomlWriter.write(values, map);
  }

  @TemplateFunction(
      help = "The same as toToml.",
      example = "{{mustToToml (dict \"on\" true)}}",
      result = "on = true\n")
  public static String mustToToml(Values values, @Nullable Object map) {
    return toToml(values, map);
  }

  @TemplateFunction(
      help = "Reads TOML. Bad text gives a map with the key Error.",
      example = "{{(fromToml \"db.port = 5432\").db}}",
      result = "map[port:5432]")
  public static Map<String, @Nullable Object> fromToml(Values values, String text) {
    return new Parsed(values, "", () -> read(values, text)).map();
  }

  @TemplateFunction(
      help = "As fromToml, but fails on bad text.",
      example = "{{mustFromToml \"on = true\"}}",
      result = "map[on:true]")
  public static Map<String, @Nullable Object> mustFromToml(Values values, String text) {
    return values.asMap(read(values, text));
  }

  private static Object read(Values values, String text) {
    // The parser builds the whole document first, and each value of it follows one of these.
    long most = text.chars().filter(c -> c == ',' || c == '=' || c == '[' || c == '.').count();
    values.checkListSize(most);
    values.step(SIZE_OF_A_VALUE * most);
    OptionalLibrary.TOML.require();
    return TomlReader.read(text, values::int64);
  }
}
