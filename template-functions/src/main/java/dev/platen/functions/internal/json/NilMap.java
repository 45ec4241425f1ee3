package dev.platen.functions.internal.json;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** A map that Go leaves nil, so that its JSON is {@code null} for as long as it is empty. */
@SuppressWarnings("serial") // It is never serialized.
public final class NilMap extends LinkedHashMap<String, @Nullable Object> implements GoValue {
  public NilMap() {}

  @Override
  public String goType() {
    return "map[string]interface {}";
  }

  @Override
  public @Nullable Object asJson() {
    return isEmpty() ? null : new LinkedHashMap<>(this);
  }
}
