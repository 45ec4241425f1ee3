package dev.platen.layout;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A record component, getter or public field of one of the application's classes. */
final class Property implements Comparable<Property> {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          List<Property> properties = isValue(type) ? List.of() : find(type);
          return new Shape(properties, !properties.isEmpty() && !hasOwnText(type));
        }
      };

  final String name;
  private final AccessibleObject member;
  private final int order;
  private final List<String> tags;

  private record Shape(List<Property> properties, boolean lacksText) {}

  private Property(String name, AccessibleObject member, @Nullable TableColumn column) {
    this.name = column == null || column.value().isEmpty() ? name : column.value();
    this.member = member;
    order = column == null ? 0 : column.order();
    tags = column == null ? List.of() : List.of(column.tags());
    member.trySetAccessible();
  }

  /** Returns a class's properties in their order. JDK classes and enums have none. */
  static List<Property> of(Class<?> type) {
    return SHAPES.get(type).properties();
  }

  /** Tells whether a class has properties, but no {@code toString} that someone wrote. */
  static boolean lacksText(Class<?> type) {
    return SHAPES.get(type).lacksText();
  }

  /** Tells whether a value is shown by its properties: it has some, and no text of its own. */
  static boolean isObject(@Nullable Object value) {
    return value instanceof Map || (value != null && lacksText(value.getClass()));
  }

  boolean isShownWith(Set<String> chosenTags) {
    return tags.isEmpty() || !Collections.disjoint(tags, chosenTags);
  }

  @Nullable Object read(Object owner) {
    Class<?> type = owner.getClass();
    try {
      return member instanceof Method getter ? getter.invoke(owner) : ((Field) member).get(owner);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(
          "reading " + name + " of " + type.getName() + " failed: " + e.getCause(), e);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(
          "cannot read "
              + name
              + " of "
              + type.getName()
              + ": add \"opens "
              + type.getPackageName()
              + " to dev.platen.layout;\" to "
              + type.getModule(),
          e);
    }
  }

  @Override
  public int compareTo(Property other) {
    return Integer.compare(order, other.order);
  }

  private static boolean isValue(Class<?> type) {
    return isJdk(type)
        || type.isArray()
        || Enum.class.isAssignableFrom(type)
        || Number.class.isAssignableFrom(type)
        || CharSequence.class.isAssignableFrom(type)
        || Content.class.isAssignableFrom(type);
  }

  private static boolean isJdk(Class<?> type) {
    String module = type.getModule().getName();
    return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
  }

  /** The compiler makes a record's {@code toString} final, and people seldom do. */
  private static boolean hasOwnText(Class<?> type) {
    try {
      Method method = type.getMethod("toString");
      return method.getDeclaringClass() != Object.class
          && !(type.isRecord() && Modifier.isFinal(method.getModifiers()));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("every class has toString", e);
    }
  }

  private static List<Property> find(Class<?> type) {
    Map<String, Field> fields = fields(type);
    Map<String, AccessibleObject> members =
        type.isRecord() ? components(type) : beanMembers(type, fields);
    List<Property> properties = new ArrayList<>();
    for (Map.Entry<String, AccessibleObject> member : members.entrySet()) {
      TableColumn column = member.getValue().getAnnotation(TableColumn.class);
      Field field = fields.get(member.getKey());
      if (column == null && field != null) {
        column = field.getAnnotation(TableColumn.class);
      }
      if (column == null || !column.hidden()) {
        properties.add(new Property(member.getKey(), member.getValue(), column));
      }
    }
    Collections.sort(properties);
    return List.copyOf(properties);
  }

  /** Returns the instance fields, those of superclasses first. */
  private static Map<String, Field> fields(@Nullable Class<?> type) {
    if (type == null || isJdk(type)) {
      return new LinkedHashMap<>();
    }
    Map<String, Field> fields = fields(type.getSuperclass());
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        fields.put(field.getName(), field);
      }
    }
    return fields;
  }

  private static Map<String, AccessibleObject> components(Class<?> type) {
    Map<String, AccessibleObject> members = new LinkedHashMap<>();
    for (RecordComponent component : type.getRecordComponents()) {
      members.put(component.getName(), component.getAccessor());
    }
    return members;
  }

  /** Reflection gives methods in no order, so getters follow their fields, or else the alphabet. */
  private static Map<String, AccessibleObject> beanMembers(
      Class<?> type, Map<String, Field> fields) {
    Map<String, Method> getters = new TreeMap<>();
    for (Method method : type.getMethods()) {
      String name = propertyName(method);
      if (name != null && !(method.isBridge() && getters.containsKey(name))) {
        getters.put(name, method);
      }
    }
    Map<String, AccessibleObject> members = new LinkedHashMap<>();
    for (Field field : fields.values()) {
      Method getter = getters.remove(field.getName());
      if (getter != null || Modifier.isPublic(field.getModifiers())) {
        members.put(field.getName(), getter != null ? getter : field);
      }
    }
    members.putAll(getters);
    return members;
  }

  private static @Nullable String propertyName(Method method) {
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() > 0
        || result == void.class
        || Modifier.isStatic(method.getModifiers())
        || isJdk(method.getDeclaringClass())) {
      return null;
    }
    String name = method.getName();
    boolean test = name.startsWith("is") && (result == boolean.class || result == Boolean.class);
    int start = test ? 2 : name.startsWith("get") ? 3 : name.length();
    if (start == name.length() || Character.isLowerCase(name.charAt(start))) {
      return method.isAnnotationPresent(TableColumn.class) ? name : null;
    }
    boolean acronym = start + 1 < name.length() && Character.isUpperCase(name.charAt(start + 1));
    return acronym
        ? name.substring(start)
        : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
  }
}
