package dev.platen.layout.internal.object;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What annotations and modifiers say about a property. Annotations are known by name, since Jackson
 * may be absent and this package lies below the one of {@code TableColumn}.
 *
 * @param header is empty if none is given
 */
record Marks(String header, int order, boolean hidden, List<String> tags) {
  private static final String TABLE_COLUMN = "dev.platen.layout.TableColumn";
  private static final String JSON_IGNORE = "com.fasterxml.jackson.annotation.JsonIgnore";
  private static final String JSON_PROPERTY = "com.fasterxml.jackson.annotation.JsonProperty";

  /**
   * Reads a property's marks. A {@code TableColumn} wins over the others, since it was written for
   * Platen.
   *
   * @param ignored whether the class names the property in {@code JsonIgnoreProperties}
   */
  static Marks of(List<AnnotatedElement> declarations, boolean ignored) {
    boolean hidden = ignored;
    for (AnnotatedElement declaration : declarations) {
      Annotation column = find(declaration, TABLE_COLUMN);
      if (column != null) {
        return new Marks(
            (String) Calls.require(column, "value"),
            (Integer) Calls.require(column, "order"),
            Calls.isTrue(column, "hidden"),
            List.of((String[]) Calls.require(column, "tags")));
      }
      Annotation ignore = find(declaration, JSON_IGNORE);
      hidden |= ignore != null && Calls.isTrue(ignore, "value");
      Annotation property = find(declaration, JSON_PROPERTY);
      hidden |=
          property != null && "WRITE_ONLY".equals(String.valueOf(Calls.call(property, "access")));
      hidden |= declaration instanceof Field field && Modifier.isTransient(field.getModifiers());
    }
    return new Marks("", 0, hidden, List.of());
  }

  static boolean isColumn(Method method) {
    return find(method, TABLE_COLUMN) != null;
  }

  /** Returns the names that {@code JsonIgnoreProperties} keeps out of written JSON. */
  static List<String> ignoredNames(Set<Class<?>> ancestors) {
    for (Class<?> type : ancestors) {
      Annotation ignore = Ancestors.isJdk(type) ? null : find(type, JSON_IGNORE + "Properties");
      if (ignore != null && !Calls.isTrue(ignore, "allowGetters")) {
        return List.of((String[]) Calls.require(ignore, "value"));
      }
    }
    return List.of();
  }

  private static @Nullable Annotation find(AnnotatedElement declaration, String name) {
    for (Annotation annotation : declaration.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals(name)) {
        return annotation;
      }
    }
    return null;
  }
}
