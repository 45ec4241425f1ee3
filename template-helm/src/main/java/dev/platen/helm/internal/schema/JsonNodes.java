package dev.platen.helm.internal.schema;

import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns values into the trees that the validator reads. */
final class JsonNodes {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int SIZE_OF_A_NODE = 64;

  private JsonNodes() {}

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
