package dev.platen.functions.internal.value;

import dev.platen.template.spi.FieldSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What split gives: Go's map of strings, in which the zero value is "" and not nil. */
public final class StringDict extends LinkedHashMap<String, @Nullable Object>
    implements FieldSource {
  private static final long serialVersionUID = 1L;

  public StringDict() {}

  @Override
  public @Nullable Object field(String name) {
    return containsKey(name) ? Optional.ofNullable(get(name)) : null;
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(keySet());
  }

  @Override
  public String zero() {
    return "";
  }
}
