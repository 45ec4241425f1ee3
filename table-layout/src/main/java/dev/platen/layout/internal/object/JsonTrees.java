package dev.platen.layout.internal.object;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Reads the JSON trees of Jackson and Gson. */
final class JsonTrees {
  private JsonTrees() {}

  /** Reads a node, given the two method names in which Jackson 2 and 3 differ. */
  static @Nullable Object jackson(Object node, String entriesMethod, String textMethod) {
    return switch (Calls.require(node, "getNodeType").toString()) {
      case "OBJECT" -> object(Calls.require(node, entriesMethod));
      case "ARRAY" -> array(node);
      case "STRING" -> Calls.call(node, textMethod);
      case "NUMBER" -> Calls.call(node, "numberValue");
      case "BOOLEAN" -> Calls.call(node, "booleanValue");
      case "BINARY" -> Calls.call(node, "binaryValue");
      case "POJO" -> Calls.call(node, "getPojo");
      default -> null;
    };
  }

  static @Nullable Object gson(Object element) {
    if (element instanceof Iterable) {
      return array(element);
    } else if (Calls.isTrue(element, "isJsonObject")) {
      return object(Calls.require(element, "entrySet"));
    } else if (Calls.isTrue(element, "isJsonNull")) {
      return null;
    } else if (Calls.isTrue(element, "isNumber")) {
      Number number = (Number) Calls.require(element, "getAsNumber");
      return Ancestors.isJdk(number.getClass()) ? number : parse(number.toString());
    }
    return Calls.call(element, Calls.isTrue(element, "isBoolean") ? "getAsBoolean" : "getAsString");
  }

  /** Gson keeps a number that it has read as text. */
  private static Number parse(String digits) {
    if (NumberKind.of(digits) != NumberKind.INTEGER) {
      return Decimals.parse(digits);
    }
    BigInteger whole = new BigInteger(digits);
    return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
  }

  private static Fields object(Object entries) {
    Iterator<?> each = entries instanceof Iterable<?> all ? all.iterator() : (Iterator<?>) entries;
    Fields fields = new Fields();
    while (each.hasNext()) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each.next();
      fields.put((String) entry.getKey(), Plain.lazy(entry.getValue()));
    }
    return fields;
  }

  private static List<@Nullable Object> array(Object node) {
    List<Object> nodes = new ArrayList<>();
    for (Object item : (Iterable<?>) node) {
      nodes.add(item);
    }
    return new Items(nodes);
  }

  /** Reads an item when it is asked for, so that one field of a large tree costs little. */
  private static final class Items extends AbstractList<@Nullable Object> implements RandomAccess {
    private final List<Object> nodes;

    Items(List<Object> nodes) {
      this.nodes = nodes;
    }

    @Override
    public @Nullable Object get(int index) {
      return Plain.lazy(nodes.get(index));
    }

    @Override
    public int size() {
      return nodes.size();
    }
  }
}
