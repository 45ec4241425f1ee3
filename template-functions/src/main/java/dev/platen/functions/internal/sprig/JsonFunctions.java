package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.json.JsonException;
import dev.platen.functions.internal.json.JsonReader;
import dev.platen.functions.internal.json.JsonWriter;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import org.jspecify.annotations.Nullable;

/** Functions that write and read JSON. */
public final class JsonFunctions {
  private JsonFunctions() {}

  @TemplateFunction(
      help =
          "Writes compact JSON with sorted keys. A value that JSON cannot hold gives the empty string.",
      example = "{{dict \"a\" (list 1 2) | toJson}}",
      result = "{\"a\":[1,2]}")
  static String toJson(Values values, @Nullable Object value) {
    return orNothing(values, value, "");
  }

  @TemplateFunction(
      help = "Writes as toJson does, but fails for a value that JSON cannot hold.",
      example = "{{mustToJson \"a&b\"}}",
      result = "\"a\\u0026b\"")
  static String mustToJson(Values values, @Nullable Object value) {
    return JsonWriter.write(values, value, "", true);
  }

  @TemplateFunction(
      help = "Writes indented JSON. A value that JSON cannot hold gives the empty string.",
      example = "{{list 1 | toPrettyJson}}",
      result = "[\n  1\n]")
  static String toPrettyJson(Values values, @Nullable Object value) {
    return orNothing(values, value, "  ");
  }

  @TemplateFunction(
      help = "Writes as toPrettyJson does, but fails for a value that JSON cannot hold.",
      example = "{{list 1 | mustToPrettyJson}}",
      result = "[\n  1\n]")
  static String mustToPrettyJson(Values values, @Nullable Object value) {
    return JsonWriter.write(values, value, "  ", true);
  }

  @TemplateFunction(
      aliases = "mustToRawJson",
      help = "Writes compact JSON without escaping HTML's special characters.",
      example = "{{toRawJson \"a&b\"}}",
      result = "\"a&b\"")
  static String toRawJson(Values values, @Nullable Object value) {
    return JsonWriter.write(values, value, "", false);
  }

  @TemplateFunction(
      help = "Reads JSON, and gives nil for bad input. Every number is a float.",
      example = "{{fromJson \"[1, true]\"}}",
      result = "[1 true]")
  static @Nullable Object fromJson(Values values, String text) {
    try {
      return JsonReader.read(values, text);
    } catch (JsonException e) {
      return null;
    }
  }

  @TemplateFunction(
      help = "Reads as fromJson does, but fails for text that is not JSON.",
      example = "{{mustFromJson \"[1, true]\"}}",
      result = "[1 true]")
  static @Nullable Object mustFromJson(Values values, String text) {
    return JsonReader.read(values, text);
  }

  private static String orNothing(Values values, @Nullable Object value, String indent) {
    try {
      return JsonWriter.write(values, value, indent, true);
    } catch (JsonException e) {
      return "";
    }
  }
}
