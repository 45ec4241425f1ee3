package dev.platen.layout.internal.object;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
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

/** Finds a record's components, or a bean's getters and public fields. */
final class PropertyFinder {
  private final Set<Class<?>> ancestors;
  private final List<String> ignored;
  private final List<Property> found = new ArrayList<>();

  private PropertyFinder(Set<Class<?>> ancestors) {
    this.ancestors = ancestors;
    this.ignored = Marks.ignoredNames(ancestors);
  }

  static List<Property> find(Class<?> type, Set<Class<?>> ancestors) {
    PropertyFinder finder = new PropertyFinder(ancestors);
    Map<String, Field> fields = fields(type);
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        String name = component.getName();
        finder.add(name, component.getAccessor(), fields.get(name), component);
      }
    } else {
      finder.addBeanMembers(type, fields);
    }
    Collections.sort(finder.found);
    return List.copyOf(finder.found);
  }

  /** Reflection gives methods in no order, so getters follow their fields, or else the alphabet. */
  private void addBeanMembers(Class<?> type, Map<String, Field> fields) {
    Map<String, Method> getters = new TreeMap<>();
    for (Method method : type.getMethods()) {
      String name = propertyName(method);
      boolean acts = name != null && soundsLikeAnAction(name) && !fields.containsKey(name);
      if (name != null && !acts && !(method.isBridge() && getters.containsKey(name))) {
        getters.put(name, method);
      }
    }
    for (Field field : fields.values()) {
      Method getter = getters.remove(field.getName());
      if (getter != null || Modifier.isPublic(field.getModifiers())) {
        add(field.getName(), getter != null ? getter : field, field, null);
      }
    }
    for (Map.Entry<String, Method> getter : getters.entrySet()) {
      // Kotlin and Lombok give the field "isOpen" the getter "isOpen()".
      add(getter.getKey(), getter.getValue(), fields.get(getter.getValue().getName()), null);
    }
  }

  private void add(
      String name,
      AccessibleObject member,
      @Nullable Field field,
      @Nullable RecordComponent component) {
    List<AnnotatedElement> declarations = new ArrayList<>();
    declarations.add(member);
    if (field != null) {
      declarations.add(field);
    }
    if (component != null) {
      declarations.add(component);
    }
    if (member instanceof Method getter) {
      addOverridden(getter, declarations);
    }
    found.add(
        new Property(name, member, declarations, Marks.of(declarations, ignored.contains(name))));
  }

  /** An interface or a proxy's superclass can be the one that hides a getter. */
  private void addOverridden(Method getter, List<AnnotatedElement> declarations) {
    for (Class<?> ancestor : ancestors) {
      if (ancestor == getter.getDeclaringClass() || Ancestors.isJdk(ancestor)) {
        continue;
      }
      for (Method method : ancestor.getDeclaredMethods()) {
        if (method.getParameterCount() == 0 && method.getName().equals(getter.getName())) {
          declarations.add(method);
        }
      }
    }
  }

  /** Returns the instance fields, those of superclasses first. */
  private static Map<String, Field> fields(@Nullable Class<?> type) {
    if (type == null || Ancestors.isJdk(type)) {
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

  /** Methods such as {@code getAndIncrement} and {@code getOrCreateChild} change their object. */
  static boolean soundsLikeAnAction(String name) {
    int end = name.startsWith("and") ? 3 : name.startsWith("orCreate") ? 8 : -1;
    return end > 0 && (end == name.length() || Character.isUpperCase(name.charAt(end)));
  }

  private static @Nullable String propertyName(Method method) {
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() > 0
        || result == void.class
        || Modifier.isStatic(method.getModifiers())
        || Ancestors.isJdk(method.getDeclaringClass())) {
      return null;
    }
    int mangled = method.getName().indexOf('-');
    String name = mangled < 0 ? method.getName() : method.getName().substring(0, mangled);
    boolean test = name.startsWith("is") && (result == boolean.class || result == Boolean.class);
    int start = test ? 2 : name.startsWith("get") ? 3 : name.length();
    if (start == name.length() || Character.isLowerCase(name.charAt(start))) {
      return Marks.isColumn(method) ? name : null;
    }
    boolean acronym = start + 1 < name.length() && Character.isUpperCase(name.charAt(start + 1));
    return acronym
        ? name.substring(start)
        : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
  }
}
