package dev.platen.helm.internal.context;

import dev.platen.functions.internal.json.GoValue;
import dev.platen.template.spi.FieldSource;
import dev.platen.template.spi.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of Go's structs: its fields have exact names, and asking for any other is an error. */
final class Struct implements FieldSource, GoValue {
  private final String type;
  private final Values values;
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> json = new LinkedHashMap<>();

  Struct(String type, Values values) {
    this.type = type;
    this.values = values;
  }

  /** Adds a field that JSON has under this other name. */
  Struct always(String name, String jsonName, Object value) {
    fields.put(name, value);
    json.put(jsonName, value);
    return this;
  }

  /** Adds a field that JSON leaves out when it is empty. */
  Struct ifSet(String name, String jsonName, Object value) {
    fields.put(name, value);
    return values.isTrue(value) ? always(name, jsonName, value) : this;
  }

  /** Returns the fields as the plain map that Helm 4 makes of some structs. */
  Map<String, @Nullable Object> asMap() {
    return fields;
  }

  @Override
  public Object field(String name) {
    if (!fields.containsKey(name)) {
      throw new IllegalArgumentException(
          "there is no field " + name + "; the fields are " + String.join(", ", fields.keySet()));
    }
    return Optional.ofNullable(fields.get(name));
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(fields.keySet());
  }

  @Override
  public String goType() {
    return type;
  }

  @Override
  public Object asJson() {
    return json;
  }
}
