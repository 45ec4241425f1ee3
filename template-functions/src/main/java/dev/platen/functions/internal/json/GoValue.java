package dev.platen.functions.internal.json;

import org.jspecify.annotations.Nullable;

/** Stands for a value of one of Go's named types, such as a chart's {@code .Capabilities}. */
public interface GoValue {
  /** Returns the name that {@code typeOf} gives. */
  String goType();

  /** Returns what JSON and YAML show in its place: nil, or a plain map or list. */
  @Nullable Object asJson();
}
