package dev.platen.layout.internal.path;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists the properties of an object. */
public interface PropertyReader {
  /** Returns nothing for a value that is no object. */
  Optional<Map<String, @Nullable Object>> properties(@Nullable Object value);
}
