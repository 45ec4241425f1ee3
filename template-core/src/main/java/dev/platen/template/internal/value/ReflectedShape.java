package dev.platen.template.internal.value;

import dev.platen.template.internal.function.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The record components, getters, public fields and public methods of an application's class. */
final class ReflectedShape implements Shape {
  private static final PerClass<Shape> FULL = new Cache(false);
  private static final PerClass<Shape> STATIC = new Cache(true);

  private final Map<String, Member> properties = new LinkedHashMap<>();
  private final Map<String, Member> members = new HashMap<>();
  private final boolean hasFields;
  private final boolean printsItself;

  private static final class Cache extends PerClass<Shape> {
    private final boolean staticMode;

    Cache(boolean staticMode) {
      this.staticMode = staticMode;
    }

    @Override
    protected Shape compute(Class<?> type) {
      return Resources.includes(type) ? Members.TEXT_ONLY : new ReflectedShape(type, staticMode);
    }
  }

  private record FieldReader(Field field) implements Member {
    FieldReader {
      field.trySetAccessible(); // A refusal is reported when the field is read.
    }

    @Override
    public @Nullable Object read(Object receiver) {
      return Reflection.read(field, receiver);
    }
  }

  static Shape of(Class<?> type, boolean staticMode) {
    return (staticMode ? STATIC : FULL).get(type);
  }

  private ReflectedShape(Class<?> type, boolean staticMode) {
    Map<String, List<Method>> methods =
        staticMode ? componentAccessors(type) : callableMethods(type);
    var getters = new TreeMap<String, Member>();
    for (Map.Entry<String, List<Method>> named : methods.entrySet()) {
      Member member = JavaMember.of(named.getKey(), named.getValue());
      members.put(named.getKey(), member);
      for (Method method : named.getValue()) {
        if (!staticMode && !propertyName(method).isEmpty()) {
          getters.put(propertyName(method), member);
        }
      }
    }
    addInFieldOrder(type, getters);
    // A record's data is its components; getters that it adds can still be read by name.
    (type.isRecord() ? members : properties).putAll(getters);
    members.putAll(properties);
    printsItself = !staticMode && hasOwnText(type);
    if (printsItself) {
      members.putIfAbsent("String", JavaMember.TEXT);
    }
    boolean scalar =
        Enum.class.isAssignableFrom(type)
            || Number.class.isAssignableFrom(type)
            || CharSequence.class.isAssignableFrom(type);
    hasFields = !scalar && (type.isRecord() || !properties.isEmpty());
  }

  private void addInFieldOrder(Class<?> type, Map<String, Member> getters) {
    if (type.getSuperclass() != null && !Members.isJdk(type.getSuperclass())) {
      addInFieldOrder(type.getSuperclass(), getters);
    }
    for (Field field : type.getDeclaredFields()) {
      String name = field.getName();
      if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) {
        continue;
      }
      Member getter = getters.remove(name);
      if (type.isRecord()) {
        properties.put(name, members.getOrDefault(name, new FieldReader(field)));
      } else if (getter != null) {
        properties.put(name, getter);
      } else if (Modifier.isPublic(field.getModifiers())) {
        properties.put(name, new FieldReader(field));
      }
    }
  }

  // An accessor may mask what its component holds, so the field itself is not read.
  private static Map<String, List<Method>> componentAccessors(Class<?> type) {
    var accessors = new HashMap<String, List<Method>>();
    if (type.isRecord()) {
      for (Method method : type.getDeclaredMethods()) {
        if (isComponent(method) && !method.isBridge()) {
          accessors.put(method.getName(), List.of(method));
        }
      }
    }
    return accessors;
  }

  private static Map<String, List<Method>> callableMethods(Class<?> type) {
    var methods = new HashMap<String, List<Method>>();
    for (Method method : type.getMethods()) {
      if (isCallable(method)) {
        List<Method> overloads = methods.get(method.getName());
        if (overloads == null) {
          overloads = new ArrayList<>();
          methods.put(method.getName(), overloads);
        }
        overloads.add(method);
      }
    }
    return methods;
  }

  // An override of a JDK method, such as a list's add, is refused as the JDK's own method is.
  private static boolean isCallable(Method method) {
    if (Modifier.isStatic(method.getModifiers())
        || method.getReturnType() == void.class
        || Members.isJdk(method.getDeclaringClass())) {
      return false;
    }
    boolean reads =
        !propertyName(method).isEmpty()
            || method.getName().equals("toString")
            || isComponent(method);
    if (reads && !Proxy.isProxyClass(method.getDeclaringClass())) {
      return true;
    }
    for (Method overridden : Reflection.declarationsAbove(method)) {
      if (Members.isJdk(overridden.getDeclaringClass())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isComponent(Method method) {
    if (method.getDeclaringClass().isRecord() && method.getParameterCount() == 0) {
      for (Field field : method.getDeclaringClass().getDeclaredFields()) {
        if (field.getName().equals(method.getName()) && !Modifier.isStatic(field.getModifiers())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the property that a getter reads, or an empty string for any other method. */
  private static String propertyName(Method method) {
    String name = method.getName();
    boolean flag =
        method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class;
    int prefix = name.startsWith("get") ? 3 : flag && name.startsWith("is") ? 2 : name.length();
    if (method.getParameterCount() > 0
        || prefix == name.length()
        || Character.isLowerCase(name.charAt(prefix))) {
      return "";
    }
    String rest = name.substring(prefix);
    boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
    return acronym ? rest : Shape.flipFirst(rest);
  }

  // The toString that the compiler gives a record is final.
  private static boolean hasOwnText(Class<?> type) {
    if (type.isInterface()) {
      return false;
    }
    try {
      Method text = type.getMethod("toString");
      return text.getDeclaringClass() != Object.class
          && !(type.isRecord() && Modifier.isFinal(text.getModifiers()));
    } catch (NoSuchMethodException e) {
      throw new LinkageError("every class has toString", e);
    }
  }

  @Override
  public @Nullable Member member(String name) {
    return Shape.find(members, name);
  }

  @Override
  public List<String> properties(Object value) {
    return List.copyOf(properties.keySet());
  }

  @Override
  public List<String> names(Object value) {
    return List.copyOf(members.keySet());
  }

  @Override
  public boolean hasFields() {
    return hasFields;
  }

  @Override
  public boolean printsItself() {
    return printsItself;
  }
}
