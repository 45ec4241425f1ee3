package dev.platen.helm.internal.context;

import dev.platen.functions.internal.json.GoValue;
import dev.platen.template.spi.FieldSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A chart's annotations. One that is absent reads as an empty string. */
@SuppressWarnings("serial") // It is never serialized.
final class Annotations extends LinkedHashMap<String, String> implements FieldSource, GoValue {
  private final boolean given;

  Annotations(@Nullable Map<String, String> annotations) {
    super(annotations == null ? Map.of() : annotations);
    given = annotations != null;
  }

  @Override
  public @Nullable Object field(String name) {
    return get(name);
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(keySet());
  }

  @Override
  public String zero() {
    return "";
  }

  @Override
  public String goType() {
    return "map[string]string";
  }

  @Override
  public @Nullable Object asJson() {
    return given ? new LinkedHashMap<>(this) : null;
  }
}
