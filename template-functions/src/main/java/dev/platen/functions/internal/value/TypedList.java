package dev.platen.functions.internal.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that sprig makes with an element type, by which a template can test for it. */
@SuppressWarnings("serial") // It is never serialized.
public final class TypedList<E extends @Nullable Object> extends ArrayList<E> {
  private final String type;

  private TypedList(String type, List<E> items) {
    super(items);
    this.type = type;
  }

  public static List<String> ofStrings(List<String> items) {
    return new TypedList<>("[]string", items);
  }

  public static List<Long> ofInts(List<Long> items) {
    return new TypedList<>("[]int", items);
  }

  public static List<List<@Nullable Object>> ofLists(List<List<@Nullable Object>> items) {
    return new TypedList<>("[][]interface {}", items);
  }

  /** Returns the items with the model's type, or as they are if it has none. */
  public static List<@Nullable Object> like(@Nullable Object model, List<@Nullable Object> items) {
    return model instanceof TypedList<?> typed ? new TypedList<>(typed.type, items) : items;
  }

  /** Static, since a template could call a method of the list. */
  public static String typeOf(TypedList<?> list) {
    return list.type;
  }
}
