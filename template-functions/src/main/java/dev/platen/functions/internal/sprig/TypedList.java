package dev.platen.functions.internal.sprig;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that sprig makes with an element type, by which a template can test for it. */
@SuppressWarnings("serial") // It is never serialized.
final class TypedList<E extends @Nullable Object> extends ArrayList<E> {
  private final String type;

  private TypedList(String type, List<E> items) {
    super(items);
    this.type = type;
  }

  static List<String> ofStrings(List<String> items) {
    return new TypedList<>("[]string", items);
  }

  static List<Long> ofInts(List<Long> items) {
    return new TypedList<>("[]int", items);
  }

  static List<List<@Nullable Object>> ofLists(List<List<@Nullable Object>> items) {
    return new TypedList<>("[][]interface {}", items);
  }

  /** Returns the items with the model's type, or as they are if it has none. */
  static List<@Nullable Object> like(@Nullable Object model, List<@Nullable Object> items) {
    return model instanceof TypedList<?> typed ? new TypedList<>(typed.type, items) : items;
  }

  String type() {
    return type;
  }
}
