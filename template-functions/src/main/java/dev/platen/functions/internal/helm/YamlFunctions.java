package dev.platen.functions.internal.helm;

import dev.platen.functions.internal.json.JsonException;
import dev.platen.functions.internal.yaml.HelmYaml;
import dev.platen.functions.internal.yaml.YamlWriter;
import dev.platen.functions.internal.yaml.YamlWriter.Manner;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Helm's YAML functions. */
public final class YamlFunctions {
  private YamlFunctions() {}

  @TemplateFunction(
      help =
          "Writes a value as YAML, with sorted keys and no last newline. Gives \"\" for a value that JSON cannot hold.",
      example = "{{toYaml (dict \"ports\" (list 80 443) \"debug\" \"no\")}}",
      result = "debug: \"no\"\nports:\n- 80\n- 443")
  public static String toYaml(Values values, @Nullable Object value) {
    try {
      return mustToYaml(values, value);
    } catch (JsonException e) {
      return "";
    }
  }

  @TemplateFunction(
      help = "As toYaml, but fails where that gives \"\".",
      example = "{{mustToYaml (dict \"port\" 80)}}",
      result = "port: 80")
  public static String mustToYaml(Values values, @Nullable Object value) {
    return YamlWriter.write(values, value, Manner.HELM);
  }

  @TemplateFunction(
      help = "Writes a value as YAML with indented lists and unfolded lines.",
      example = "{{toYamlPretty (dict \"ports\" (list 80 443))}}",
      result = "ports:\n  - 80\n  - 443")
  public static String toYamlPretty(Values values, @Nullable Object value) {
    return YamlWriter.write(values, value, Manner.PRETTY);
  }

  @TemplateFunction(
      help =
          "Reads a YAML 1.1 map; numbers become floats. Bad text gives a map with the key Error.",
      example = "{{fromYaml \"debug: yes\"}}",
      result = "map[debug:true]")
  public static Map<String, @Nullable Object> fromYaml(Values values, String text) {
    return parse(values, text).map();
  }

  @TemplateFunction(
      help = "As fromYaml, but fails on bad text.",
      example = "{{(mustFromYaml \"port: 80\").port}}",
      result = "80")
  public static Map<String, @Nullable Object> mustFromYaml(Values values, String text) {
    Object document = firstDocument(values, text);
    if (document != null && !(document instanceof Map)) {
      throw new IllegalArgumentException(
          "the text holds " + values.typeName(document) + ", not a map");
    }
    return values.asMap(document);
  }

  @TemplateFunction(
      help = "Reads a YAML 1.1 list. Bad text gives a list of the error's message.",
      example = "{{fromYamlArray \"[a, 0x10]\"}}",
      result = "[a 16]")
  public static List<@Nullable Object> fromYamlArray(Values values, String text) {
    return parse(values, text).list();
  }

  private static Parsed parse(Values values, String text) {
    return new Parsed(
        values,
        "error unmarshaling JSON: while decoding JSON: ",
        () -> firstDocument(values, text));
  }

  private static @Nullable Object firstDocument(Values values, String text) {
    return HelmYaml.first(text, new Charge(values));
  }

  /** Charges for each value that is read, since aliases make values that the text does not show. */
  private static final class Charge implements LongConsumer {
    /** Any of the values may be a map, which takes far more memory than its text. */
    private static final int SIZE_OF_A_VALUE = 128;

    private static final int VALUES_PER_CHARGE = 64;

    private final Values values;
    private long charged;

    Charge(Values values) {
      this.values = values;
    }

    @Override
    public void accept(long soFar) {
      if (soFar - charged >= VALUES_PER_CHARGE) {
        values.step(SIZE_OF_A_VALUE * (soFar - charged));
        charged = soFar;
      }
      values.checkListSize(soFar);
    }
  }
}
