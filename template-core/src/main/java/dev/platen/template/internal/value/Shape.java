package dev.platen.template.internal.value;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the values of one class are read by name. */
public interface Shape {

  /** Returns the member of a name, or null where the class can never have it. */
  @Nullable Member member(String name);

  /** Returns the names of a value's properties, in order. */
  List<String> properties(Object value);

  /** Returns a property that {@link #properties} leaves out, if there is one of this name. */
  default @Nullable Member unlisted(Object value, String name) {
    return null;
  }

  /** Returns the names that {@link #member} knows, for hints. */
  default List<String> names(Object value) {
    return properties(value);
  }

  /** Tells whether values are records, beans or maps, rather than just having methods. */
  boolean hasFields();

  /** Tells whether each value has keys of its own, as a map does. */
  default boolean isKeyed() {
    return false;
  }

  /** Tells whether a value prints as its {@code toString}, rather than as its properties. */
  default boolean printsItself() {
    return !hasFields();
  }

  /** Finds a name as it is, or else with its first letter in the other case. */
  static <T> @Nullable T find(Map<String, T> members, String name) {
    T exact = members.get(name);
    return exact != null || name.isEmpty() ? exact : members.get(flipFirst(name));
  }

  static String flipFirst(String name) {
    int first = name.codePointAt(0);
    int flipped =
        Character.isUpperCase(first) ? Character.toLowerCase(first) : Character.toUpperCase(first);
    return Character.toString(flipped) + name.substring(Character.charCount(first));
  }

  /** A shape whose properties are all known in advance. */
  record Listed(Map<String, Member> members) implements Shape {
    @Override
    public @Nullable Member member(String name) {
      return find(members, name);
    }

    @Override
    public List<String> properties(Object value) {
      return List.copyOf(members.keySet());
    }

    @Override
    public boolean hasFields() {
      return !members.isEmpty();
    }
  }
}
