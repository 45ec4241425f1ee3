package dev.platen.layout.internal.object;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Keeps a {@code toString} from giving a hidden field away. */
public final class Secrets {
  private Secrets() {}

  /**
   * Returns the text of a value that cannot be shown by its properties, such as a map's key. That
   * is its {@code toString}, unless a hidden field could be in it.
   */
  public static String text(@Nullable Object value) {
    return value instanceof String text ? text : text(value, new ArrayList<>());
  }

  /** Tells whether one of these fields is hidden, or has a declared type that leads to one. */
  static boolean areAmong(List<Property> properties) {
    Set<Type> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>();
    boolean found = anyIsHidden(properties, pending);
    while (!found && !pending.isEmpty()) {
      Type type = pending.pop();
      if (!seen.add(type)) {
        continue;
      }
      if (type instanceof ParameterizedType generic) {
        pending.add(generic.getRawType());
        Collections.addAll(pending, generic.getActualTypeArguments());
      } else if (type instanceof WildcardType wildcard) {
        Collections.addAll(pending, wildcard.getUpperBounds());
      } else if (type instanceof GenericArrayType array) {
        pending.add(array.getGenericComponentType());
      } else if (type instanceof Class<?> array && array.isArray()) {
        pending.add(array.getComponentType());
      } else if (type instanceof Class<?> plain && !Ancestors.isJdk(plain)) {
        found = anyIsHidden(ClassShape.of(plain).properties(), pending);
      }
    }
    return found;
  }

  /** Also collects the types of the fields that are not hidden. */
  private static boolean anyIsHidden(List<Property> properties, Deque<Type> types) {
    for (Property property : properties) {
      if (property.isStored()) {
        if (property.isHidden()) {
          return true;
        }
        types.add(property.type());
      }
    }
    return false;
  }

  private static String text(@Nullable Object value, List<String> path) {
    Object content = Plain.content(value);
    if (content == null || !areIn(content, path)) {
      return String.valueOf(value);
    } else if (content instanceof Map.Entry<?, ?> entry) {
      return textAt("key", entry.getKey(), path) + "=" + textAt("value", entry.getValue(), path);
    } else if (content instanceof Map || content instanceof Collection) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (Object item : parts(content)) {
        items.add(textAt("[]", item, path));
      }
      return items.toString();
    }
    StringJoiner fields = new StringJoiner(", ", content.getClass().getSimpleName() + "[", "]");
    for (Property property : ClassShape.of(content.getClass()).shown(Set.of())) {
      fields.add(property.name() + "=" + textAt(property.name(), property.read(content), path));
    }
    return fields.toString();
  }

  private static String textAt(String key, @Nullable Object value, List<String> path) {
    path.add(key);
    Depth.check(path);
    String text = text(value, path);
    path.remove(path.size() - 1);
    return text;
  }

  private static boolean areIn(Object value, List<String> path) {
    boolean found = ClassShape.of(value.getClass()).hasSecrets();
    path.add("[]");
    Depth.check(path);
    for (Object part : parts(value)) {
      Object content = Plain.content(part);
      found = found || (content != null && areIn(content, path));
    }
    path.remove(path.size() - 1);
    return found;
  }

  /** Returns the values whose texts make up that of one of the JDK's containers. */
  private static Collection<?> parts(Object value) {
    if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    }
    return value instanceof Collection<?> items ? items : List.of();
  }
}
