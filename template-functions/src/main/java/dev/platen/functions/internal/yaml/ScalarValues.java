package dev.platen.functions.internal.yaml;

import dev.platen.functions.internal.yaml.YamlDocuments.Schema;
import dev.platen.render.internal.values.PaddedDouble;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Turns scalars into values and keys, by their tags or else by the schema. */
final class ScalarValues {
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";

  private final Schema schema;
  private final boolean floats;
  private final boolean keepsZeros;

  ScalarValues(Schema schema, boolean floats, boolean keepsZeros) {
    this.keepsZeros = keepsZeros;
    this.schema = schema;
    this.floats = floats;
  }

  static boolean isMergeKey(ScalarEvent scalar) {
    return scalar.getValue().equals("<<")
        && (scalar.getTag() == null ? scalar.isPlain() : standardTag(scalar).equals("merge"));
  }

  @Nullable Object value(ScalarEvent scalar) {
    Object value = typed(scalar);
    if (schema == Schema.HELM && value instanceof Double real && !Double.isFinite(real)) {
      throw YamlDocuments.fault(scalar, "Helm's values cannot hold " + scalar.getValue());
    }
    if (keepsZeros && value instanceof Double real) {
      return PaddedDouble.keepingZeros(real, scalar.getValue());
    }
    return floats && value instanceof Number number ? Double.valueOf(number.doubleValue()) : value;
  }

  String key(ScalarEvent scalar) {
    if (schema == Schema.CORE) {
      return scalar.getValue();
    }
    Object key = typed(scalar);
    if (key == null || key instanceof BigInteger) {
      throw YamlDocuments.fault(scalar, "the key \"" + scalar.getValue() + "\" needs quotes");
    }
    return key instanceof Double real ? singlePrecision(real.floatValue()) : key.toString();
  }

  private @Nullable Object typed(ScalarEvent scalar) {
    String text = scalar.getValue();
    if (scalar.getTag() == null) {
      return scalar.isPlain() ? resolve(text) : text;
    }
    String tag = standardTag(scalar);
    return switch (tag) {
      case "null", "bool", "int", "float" -> asTagged(scalar, tag);
      case "binary" -> binary(scalar);
      default -> text;
    };
  }

  private @Nullable Object resolve(String text) {
    return schema == Schema.HELM ? PlainScalars.helm(text) : PlainScalars.core(text);
  }

  private @Nullable Object asTagged(ScalarEvent scalar, String tag) {
    Object value = PlainScalars.helm(scalar.getValue());
    boolean fits =
        switch (tag) {
          case "null" -> value == null;
          case "bool" -> value instanceof Boolean;
          case "int" -> value instanceof Long || value instanceof BigInteger;
          default -> value instanceof Number;
        };
    if (!fits) {
      throw YamlDocuments.fault(scalar, "\"" + scalar.getValue() + "\" is not a !!" + tag);
    }
    return tag.equals("float") && value instanceof Number number
        ? Double.valueOf(number.doubleValue())
        : value;
  }

  private static String binary(ScalarEvent scalar) {
    try {
      byte[] bytes = Base64.getDecoder().decode(scalar.getValue().replace("\n", ""));
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw YamlDocuments.fault(scalar, "a !!binary value is not base64");
    }
  }

  private static String standardTag(ScalarEvent scalar) {
    String tag = scalar.getTag();
    return tag.startsWith(STANDARD_TAG) ? tag.substring(STANDARD_TAG.length()) : "";
  }

  /** Helm keeps only a float32's digits of a key that is a number. */
  static String singlePrecision(float key) {
    if (!Float.isFinite(key) || key == 0) {
      return YamlNumbers.real(key);
    }
    BigDecimal exact = new BigDecimal(key);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.floatValue() == key) {
        return YamlNumbers.real(rounded.doubleValue());
      }
    }
  }
}
