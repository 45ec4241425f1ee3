package dev.platen.functions.internal.helm;

import dev.platen.functions.internal.json.JsonReader;
import dev.platen.functions.internal.json.NilList;
import dev.platen.functions.internal.json.NilMap;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Helm's JSON readers. Its writers are sprig's. */
public final class JsonFunctions {
  private JsonFunctions() {}

  @TemplateFunction(
      help = "Reads a JSON object; numbers become floats. Bad text gives a map with the key Error.",
      example = "{{(fromJson `{\"port\": 80}`).port}}",
      result = "80")
  public static Map<String, @Nullable Object> fromJson(Values values, String text) {
    return isNull(text) ? new NilMap() : parse(values, text).map();
  }

  @TemplateFunction(
      help = "Reads a JSON array. Bad text gives a list of the error's message.",
      example = "{{fromJsonArray `[\"a\", 2]`}}",
      result = "[a 2]")
  public static List<@Nullable Object> fromJsonArray(Values values, String text) {
    return isNull(text) ? NilList.of() : parse(values, text).list();
  }

  private static boolean isNull(String text) {
    return text.trim().equals("null");
  }

  private static Parsed parse(Values values, String text) {
    return new Parsed(values, "", () -> JsonReader.read(values, text));
  }
}
