package dev.platen.helm.internal.schema;

import com.networknt.schema.InputFormat;
import com.networknt.schema.serialization.NodeReader;
import dev.platen.functions.internal.json.JsonReader;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns values and JSON text into the trees that the validator reads. The validator's own reader
 * would load hundreds of classes more.
 */
final class JsonNodes implements NodeReader {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int SIZE_OF_A_NODE = 64;

  private final Supplier<Values> payer;

  /** Takes what gives the render that pays for the reading. */
  JsonNodes(Supplier<Values> payer) {
    this.payer = payer;
  }

  @Override
  public JsonNode readTree(String json, InputFormat format) {
    return parse(json, payer.get());
  }

  @Override
  public JsonNode readTree(InputStream json, InputFormat format) {
    try {
      return readTree(ByteStrings.decode(json.readAllBytes()), format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode parse(String json, Values values) {
    return of(JsonReader.read(values, json), values);
  }

  static JsonNode of(@Nullable Object value, Values values) {
    values.step(SIZE_OF_A_NODE);
    if (value instanceof String text) {
      return NODES.stringNode(text);
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    } else if (value instanceof Double real
        && (real != Math.rint(real) || Math.abs(real) > 0x1p62)) {
      return NODES.numberNode(real);
    } else if (value instanceof Number whole) {
      return NODES.numberNode(whole.longValue());
    } else if (value instanceof Map<?, ?> map) {
      ObjectNode object = NODES.objectNode();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        object.set((String) entry.getKey(), of(entry.getValue(), values));
      }
      return object;
    } else if (value instanceof List<?> list) {
      ArrayNode array = NODES.arrayNode();
      for (Object item : list) {
        array.add(of(item, values));
      }
      return array;
    }
    return NODES.nullNode();
  }
}
