package dev.platen.helm.internal.context;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods that a template may call on {@code .Values}. Paths have dots between their keys. */
public interface ValuesMethods {
  Map<String, @Nullable Object> asMap();

  Map<String, @Nullable Object> table(String path);

  @Nullable Object pathValue(String path);

  /** Templates call this {@code YAML}. */
  String getYAML();
}
