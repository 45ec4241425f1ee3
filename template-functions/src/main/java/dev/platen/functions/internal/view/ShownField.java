package dev.platen.functions.internal.view;

import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Property;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A field that an engine can read and that a table would show.
 *
 * @param property is null for a map's key, and for a field that was registered with the engine
 */
public record ShownField(String name, @Nullable Object value, @Nullable Property property) {
  /** Returns the fields of a map or an object, in a table's order. */
  public static List<ShownField> allOf(Values values, Object owner) {
    Map<String, @Nullable Object> rest = new LinkedHashMap<>(values.asMap(owner));
    List<ShownField> fields = new ArrayList<>();
    for (Property property :
        owner instanceof Map ? List.<Property>of() : ClassShape.of(owner.getClass()).properties()) {
      if (rest.containsKey(property.name())) {
        Object value = rest.remove(property.name());
        if (property.isShownWith(Set.of())) {
          fields.add(new ShownField(property.name(), value, property));
        }
      }
    }
    for (Map.Entry<String, @Nullable Object> field : rest.entrySet()) {
      fields.add(new ShownField(field.getKey(), field.getValue(), null));
    }
    return fields;
  }

  public String header() {
    return property == null ? name : property.header();
  }
}
