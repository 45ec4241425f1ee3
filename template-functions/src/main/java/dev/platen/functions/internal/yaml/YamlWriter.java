package dev.platen.functions.internal.yaml;

import dev.platen.functions.internal.json.JsonException;
import dev.platen.functions.internal.json.NilList;
import dev.platen.functions.internal.json.OpenDicts;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values as block YAML, in the manners of Go's two YAML libraries. */
public final class YamlWriter {
  /** The choices in which YAML writers differ. */
  public enum Manner {
    /** Helm's {@code toYaml}: values as JSON has them, folded lines, lists level with their key. */
    HELM,
    /** Helm's {@code toYamlPretty}: floats as they are, no folding, indented lists. */
    PRETTY,
    /** For people: keys in the data's own order, no folding, indented lists. */
    IN_ORDER
  }

  private static final int INDENT = 2;
  private static final int FOLD_AFTER = 80;
  private static final int LONGEST_SIMPLE_KEY = 128;
  private static final int SIZE_OF_AN_ENTRY = 16;
  private static final int ONE_LINE = -1;
  private static final double EXACT_WHOLES = 0x1p53;

  private final OpenDicts dicts = new OpenDicts();
  private final Values values;
  private final Manner manner;
  private final YamlText text;

  private YamlWriter(Values values, Manner manner) {
    this.values = values;
    this.manner = manner;
    this.text = new YamlText(manner == Manner.HELM ? FOLD_AFTER : Integer.MAX_VALUE, values);
  }

  /**
   * Returns one document, without the newline that ends its last line.
   *
   * @throws JsonException for a value that the route through JSON cannot carry
   */
  public static String write(Values values, @Nullable Object value, Manner manner) {
    YamlWriter writer = new YamlWriter(values, manner);
    Object root = writer.view(value);
    writer.node(root, isBlock(root) ? 0 : INDENT, 1);
    return writer.text.finish();
  }

  // Only toYaml goes by way of JSON in Helm, and so tells a nil list from an empty one.
  private @Nullable Object view(@Nullable Object value) {
    if (manner == Manner.IN_ORDER && value instanceof Number number) {
      return ExactNumber.of(number);
    }
    return value instanceof NilList && manner != Manner.HELM ? value : JsonView.of(values, value);
  }

  /** Writes from the current place, which is where the value's first key or dash belongs. */
  private void node(@Nullable Object value, int indent, int depth) {
    if (value instanceof String string) {
      string(string, indent);
    } else if (value instanceof Double real) {
      text.append(real(real));
    } else if (value instanceof Long || value instanceof Boolean || value instanceof ExactNumber) {
      text.append(value.toString());
    } else if (value instanceof Map<?, ?>) {
      values.checkDepth(depth);
      dicts.enter(value);
      mapping(values.asMap(value), indent, depth);
      dicts.leave(value);
    } else if (value instanceof List<?> list) {
      values.checkDepth(depth);
      sequence(list, indent, depth);
    } else {
      text.append(value == null ? "null" : values.text(value));
    }
  }

  private void sequence(List<?> items, int indent, int depth) {
    if (items.isEmpty()) {
      text.append("[]");
    }
    boolean first = true;
    for (Object item : items) {
      if (!first) {
        text.newLine(indent);
      }
      first = false;
      text.append("- ");
      node(view(item), indent + INDENT, depth + 1);
    }
  }

  private void mapping(Map<String, @Nullable Object> entries, int indent, int depth) {
    String[] keys = entries.keySet().toArray(new String[entries.size()]);
    values.step((long) SIZE_OF_AN_ENTRY * keys.length);
    if (keys.length == 0) {
      text.append("{}");
    } else if (manner != Manner.IN_ORDER) {
      KeyOrder.sort(keys, manner == Manner.PRETTY);
    }
    for (int i = 0; i < keys.length; i++) {
      if (i > 0) {
        text.newLine(indent);
      }
      Object value = view(entries.get(keys[i]));
      node(value, key(keys[i], value, indent), depth + 1);
    }
  }

  /** Writes a key and what leads up to its value, and returns the value's indent. */
  private int key(String key, @Nullable Object value, int indent) {
    int inner = indent + INDENT;
    if (!isSimpleKey(key)) {
      text.append("? ");
      string(key, inner);
      text.newLine(indent);
      text.append(": ");
      return inner;
    }
    string(key, ONE_LINE);
    if (!isBlock(value)) {
      text.append(": ");
      return inner;
    }
    int valueIndent = manner == Manner.HELM && value instanceof List ? indent : inner;
    text.append(":");
    text.newLine(valueIndent);
    return valueIndent;
  }

  private void string(String string, int indent) {
    ScalarStyle style = ScalarStyle.of(string, manner != Manner.HELM);
    String valid = style == ScalarStyle.DOUBLE_QUOTED ? withoutRawBytes(string) : string;
    if (!valid.equals(string)) {
      string(valid, indent);
    } else if (manner == Manner.IN_ORDER && isTypedInYaml11(string)) {
      text.string(string, ScalarStyle.DOUBLE_QUOTED, indent);
    } else {
      text.string(string, style, indent);
    }
  }

  /** Go reads these as text, but to other readers they are a merge key, a default and a time. */
  private static boolean isTypedInYaml11(String string) {
    return string.equals("<<")
        || string.equals("=")
        || (string.startsWith("-", 4) && string.matches("\\d{4}-\\d\\d?-\\d\\d?([Tt ].*)?"));
  }

  private String real(double real) {
    if (!Double.isFinite(real)) {
      if (manner == Manner.HELM) {
        throw new JsonException(
            "JSON, which Helm's YAML is made from, cannot hold " + values.text(real));
      }
      return Double.isNaN(real) ? ".nan" : real > 0 ? ".inf" : "-.inf";
    }
    if (manner == Manner.PRETTY || real != Math.rint(real)) {
      return values.text(real);
    }
    if (Math.abs(real) < EXACT_WHOLES) {
      return Long.toString((long) real);
    }
    // JSON spells a whole float as an integer, and it stays one if 64 bits hold it.
    String shortest = values.text(real);
    BigInteger whole = new BigDecimal(shortest).toBigInteger();
    return whole.bitLength() <= (real > 0 ? Long.SIZE : Long.SIZE - 1)
        ? whole.toString()
        : shortest;
  }

  private static boolean isBlock(@Nullable Object value) {
    if (JsonView.isUsualScalar(value)) {
      return false;
    }
    return value instanceof Map<?, ?> map
        ? !map.isEmpty()
        : value instanceof List<?> list && !list.isEmpty();
  }

  private static boolean isSimpleKey(String key) {
    for (int i = 0; i < key.length(); i++) {
      if (ScalarStyle.isBreak(key.charAt(i))) {
        return false;
      }
    }
    return key.length() <= LONGEST_SIMPLE_KEY / 3 || ByteStrings.length(key) <= LONGEST_SIMPLE_KEY;
  }

  private static String withoutRawBytes(String string) {
    StringBuilder valid = new StringBuilder(string.length());
    for (int i = 0; i < string.length(); i = string.offsetByCodePoints(i, 1)) {
      int c = string.codePointAt(i);
      valid.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
    }
    return valid.toString();
  }
}
