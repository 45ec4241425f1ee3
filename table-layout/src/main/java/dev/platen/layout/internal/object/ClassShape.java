package dev.platen.layout.internal.object;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class are read. JDK classes, enums, numbers and texts have no properties.
 */
public final class ClassShape {
  private static final ClassCache<ClassShape> SHAPES =
      new ClassCache<>() {
        @Override
        ClassShape compute(Class<?> type) {
          return new ClassShape(type);
        }
      };

  private final List<Property> properties;
  private final @Nullable ForeignType foreign;
  private final boolean lacksOwnText;
  private final boolean isSequence;
  private final boolean isPlain;
  private final boolean standsAlone;
  private final boolean hasMangledGetters;

  /** Found on first use, since it takes the shapes of other classes, which may lead back here. */
  private volatile @Nullable Boolean hasSecrets;

  private ClassShape(Class<?> type) {
    boolean single =
        Enum.class.isAssignableFrom(type)
            || CharSequence.class.isAssignableFrom(type)
            || type.isArray();
    Set<Class<?>> ancestors = Ancestors.isJdk(type) || single ? Set.of() : Ancestors.of(type);
    foreign = ancestors.isEmpty() ? null : ForeignType.of(type, ancestors);
    boolean value = foreign != null || Number.class.isAssignableFrom(type) || isContent(ancestors);
    properties = value || ancestors.isEmpty() ? List.of() : PropertyFinder.find(type, ancestors);
    lacksOwnText = !properties.isEmpty() && (!hasOwnText(type) || anyIsMangled(properties));
    isSequence = isSequence(type, properties);
    isPlain = foreign == null && !isSequence && !type.getName().startsWith("java.util.Optional");
    hasMangledGetters = anyIsMangled(properties);
    standsAlone =
        !properties.isEmpty()
            && !Map.class.isAssignableFrom(type)
            && !Iterable.class.isAssignableFrom(type)
            && Ancestors.areAllJdk(type, ancestors);
  }

  public static ClassShape of(Class<?> type) {
    return SHAPES.get(type);
  }

  /** Tells whether a value is shown by its properties: it has some, and no text of its own. */
  public static boolean isObject(@Nullable Object value) {
    return value instanceof Map || (value != null && of(value.getClass()).isShownByProperties());
  }

  /** A generated toString, such as Lombok's or Kotlin's, would give hidden properties away. */
  private boolean isShownByProperties() {
    return lacksOwnText || hasSecrets();
  }

  /** Returns all the properties in their order, hidden and tagged ones too. */
  public List<Property> properties() {
    return properties;
  }

  /** Returns the properties that are not hidden, and have no tag or one of these. */
  public List<Property> shown(Set<String> tags) {
    List<Property> shown = new ArrayList<>(properties.size());
    for (Property property : properties) {
      if (property.isShownWith(tags)) {
        shown.add(property);
      }
    }
    return shown;
  }

  /**
   * Finds any property by its name or its header. An exact name wins over a {@link Fields#alike}
   * one.
   */
  public @Nullable Property named(String name) {
    Property alike = null;
    for (Property property : properties) {
      if (property.name().equals(name)) {
        return property;
      }
      if (alike == null
          && (Fields.alike(property.name(), name) || Fields.alike(property.header(), name))) {
        alike = property;
      }
    }
    return alike;
  }

  /** Returns the kind of another library's type, or null if it is none that Platen knows. */
  public @Nullable ForeignType foreign() {
    return foreign;
  }

  /** Tells whether this is a record or a bean that extends and implements only the JDK's types. */
  public boolean standsAlone() {
    return standsAlone;
  }

  /** Tells whether a generated {@code toString} would give a hidden field away, at any depth. */
  public boolean hasSecrets() {
    Boolean known = hasSecrets;
    if (known == null) {
      known = !properties.isEmpty() && Secrets.areAmong(properties);
      hasSecrets = known;
    }
    return known;
  }

  /** Tells whether Kotlin has given a getter a name that Java and templates cannot spell. */
  public boolean hasMangledGetters() {
    return hasMangledGetters;
  }

  /**
   * Tells whether a name comes from a method such as {@code getAndIncrement}, which is no getter.
   */
  public static boolean soundsLikeAnAction(String name) {
    return PropertyFinder.soundsLikeAnAction(name);
  }

  /** Tells whether the objects stand for nothing but themselves. */
  boolean isPlain() {
    return isPlain;
  }

  /** Tells whether this is a stream, an iterator or an iterable that has nothing but its items. */
  boolean isSequence() {
    return isSequence;
  }

  private static boolean isSequence(Class<?> type, List<Property> properties) {
    boolean bare =
        properties.isEmpty()
            || (properties.size() == 1 && properties.get(0).name().equals("empty"));
    if (Iterable.class.isAssignableFrom(type)) {
      // The JDK's other iterables, such as a Path or an SQLException, are single values.
      return bare
          && !Collection.class.isAssignableFrom(type)
          && !Path.class.isAssignableFrom(type)
          && !Ancestors.isJdk(type);
    }
    if (Iterator.class.isAssignableFrom(type)) {
      return bare && !hasOwnText(type);
    }
    return BaseStream.class.isAssignableFrom(type);
  }

  private static boolean isContent(Set<Class<?>> ancestors) {
    return Ancestors.named(ancestors, "dev.platen.layout.Content") != null;
  }

  private static boolean anyIsMangled(List<Property> properties) {
    for (Property property : properties) {
      if (property.isMangled()) {
        return true;
      }
    }
    return false;
  }

  /** The compiler makes a record's {@code toString} final, and people seldom do. */
  private static boolean hasOwnText(Class<?> type) {
    try {
      Method method = type.getMethod("toString");
      return method.getDeclaringClass() != Object.class
          && !(type.isRecord() && Modifier.isFinal(method.getModifiers()));
    } catch (NoSuchMethodException anInterface) {
      return false;
    }
  }
}
