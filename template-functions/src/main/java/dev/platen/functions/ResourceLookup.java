package dev.platen.functions;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers Helm's {@code lookup}, which asks a cluster for a resource. */
@FunctionalInterface
public interface ResourceLookup {
  /**
   * Returns the resource, or an empty map if there is none. An empty name asks for a list, under
   * the key {@code items}; an empty namespace asks for all namespaces. An exception thrown here
   * ends the run as a {@link dev.platen.template.TemplateException}.
   */
  Map<String, ? extends @Nullable Object> find(
      String apiVersion, String kind, String namespace, String name);
}
