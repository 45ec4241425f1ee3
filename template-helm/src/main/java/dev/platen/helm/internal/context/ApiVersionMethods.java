package dev.platen.helm.internal.context;

/** The method that a template may call on {@code .Capabilities.APIVersions}. */
public interface ApiVersionMethods {
  boolean has(String version);
}
