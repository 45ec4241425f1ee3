package dev.platen.functions.internal.json;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An empty list that Go leaves nil, so that its JSON is {@code null} and not {@code []}. */
public final class NilList<E extends @Nullable Object> extends AbstractList<E> {
  private final String type;

  private NilList(String type) {
    this.type = type;
  }

  public static <E extends @Nullable Object> List<E> of() {
    return new NilList<>("[]interface {}");
  }

  public static List<String> ofStrings() {
    return new NilList<>("[]string");
  }

  /** Returns the name that Go gives the list's type. */
  public String type() {
    return type;
  }

  @Override
  public E get(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public int size() {
    return 0;
  }
}
