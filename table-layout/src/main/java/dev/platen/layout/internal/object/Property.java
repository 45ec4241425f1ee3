package dev.platen.layout.internal.object;

import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record component, getter or public field of one of the application's classes. */
public final class Property implements Comparable<Property> {
  private final String name;
  private final AccessibleObject member;
  private final List<AnnotatedElement> declarations;
  private final Marks marks;

  /** What Kotlin adds to the name of a getter that returns a value class, or else nothing. */
  private final String mangling;

  /**
   * Creates a property that is read through a method or a field.
   *
   * @param declarations the places that may annotate it, the nearest first
   */
  Property(String name, AccessibleObject member, List<AnnotatedElement> declarations, Marks marks) {
    this.name = name;
    this.member = member;
    this.declarations = declarations;
    this.marks = marks;
    String javaName = member instanceof Method getter ? getter.getName() : "";
    mangling = javaName.indexOf('-') < 0 ? "" : javaName.substring(javaName.indexOf('-'));
    member.trySetAccessible(); // A refusal is reported when the property is read.
  }

  /** Returns the name that Java gives it. */
  public String name() {
    return name;
  }

  /** Returns the header that an annotation gives it, or else its name. */
  public String header() {
    return marks.header().isEmpty() ? name : marks.header();
  }

  public List<String> tags() {
    return marks.tags();
  }

  public boolean isHidden() {
    return marks.hidden();
  }

  public boolean isShownWith(Set<String> chosenTags) {
    return !isHidden() && (tags().isEmpty() || !Collections.disjoint(tags(), chosenTags));
  }

  /** Tells whether a field lies behind it, so that it is not just a derived value. */
  boolean isStored() {
    for (AnnotatedElement declaration : declarations) {
      if (declaration instanceof Field) {
        return true;
      }
    }
    return false;
  }

  boolean isMangled() {
    return !mangling.isEmpty();
  }

  public Type type() {
    if (mangling.equals(KotlinValues.DURATION)) {
      return Duration.class;
    }
    return member instanceof Method getter
        ? getter.getGenericReturnType()
        : ((Field) member).getGenericType();
  }

  public <A extends Annotation> @Nullable A annotation(Class<A> type) {
    for (AnnotatedElement declaration : declarations) {
      A found = declaration.getAnnotation(type);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * Reads the property.
   *
   * @throws IllegalArgumentException if the getter fails or is out of reach
   */
  public @Nullable Object read(Object owner) {
    try {
      Object value =
          member instanceof Method getter
              ? getter.invoke(owner, Calls.NO_ARGUMENTS)
              : ((Field) member).get(owner);
      return mangling.isEmpty() ? value : KotlinValues.ofGetter(mangling, value);
    } catch (InvocationTargetException e) {
      throw Calls.failure(name, owner, e);
    } catch (IllegalAccessException e) {
      throw Calls.refusal(name, owner, e);
    }
  }

  @Override
  public int compareTo(Property other) {
    return Integer.compare(marks.order(), other.marks.order());
  }
}
