package dev.platen.functions.help;

import dev.platen.functions.internal.view.ShownField;
import dev.platen.layout.internal.object.Property;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the shape of a value, for one description. Its work is bounded whatever the data. */
final class ValueShapes {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 100_000;
  private static final int MAX_ELEMENTS = 1_000;

  private final Values values;

  /** The maps, and the classes of the objects, that hold the value being looked at. */
  private final IdentityHashMap<Object, Shape> open = new IdentityHashMap<>();

  private int visited;

  ValueShapes(Values values) {
    this.values = values;
  }

  Shape of(@Nullable Object value) {
    return of(value, 0);
  }

  private Shape of(@Nullable Object value, int depth) {
    Object plain = values.plain(value);
    if (plain == null || depth > MAX_DEPTH) {
      return Shape.UNKNOWN;
    }
    visited++;
    return switch (Kind.of(plain)) {
      case BOOL -> Shape.BOOL;
      case INT -> Shape.INT;
      case FLOAT -> Shape.FLOAT;
      case STRING -> Shape.STRING;
      case TIME -> Shape.TIME;
      case LIST -> list(plain, depth);
      default -> values.hasFields(plain) ? struct(plain, depth) : TypeShapes.of(plain.getClass());
    };
  }

  private Shape list(Object list, int depth) {
    Shape element = Shape.UNKNOWN;
    Iterator<?> items = values.asList(list).iterator();
    for (int i = 0; i < MAX_ELEMENTS && visited < MAX_VALUES && items.hasNext(); i++) {
      element = element.or(of(items.next(), depth + 1));
    }
    return element == Shape.UNKNOWN ? TypeShapes.of(list.getClass()) : Shape.listOf(element);
  }

  private Shape struct(Object value, int depth) {
    boolean typed = !(value instanceof Map);
    Object identity = typed ? value.getClass() : value;
    Shape outer = open.get(identity);
    if (outer != null) {
      return outer.reference(typed ? value.getClass().getSimpleName() : "Cycle");
    }
    Shape struct = Shape.struct();
    open.put(identity, struct);
    for (ShownField field : ShownField.allOf(values, value)) {
      if (visited >= MAX_VALUES) {
        break;
      }
      visited++;
      Property property = field.property();
      Shape shape = of(field.value(), depth + 1);
      if (property != null && shape.isVague()) {
        shape = TypeShapes.of(property, value.getClass(), struct);
      }
      struct.add(
          field.name(), new Shape.Member(shape, property == null ? "" : TypeShapes.doc(property)));
    }
    open.remove(identity);
    return struct;
  }
}
