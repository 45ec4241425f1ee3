package dev.platen.template.spi;

import org.jspecify.annotations.Nullable;

/**
 * Changes how an engine sees whole families of classes, which it need not know in advance. A
 * registered accessor or property wins over it, and the JDK's core classes never change. It is
 * asked often, so it should remember its answers for each class.
 */
public interface DataView {
  /**
   * Tells whether a class's objects stand for other values, as a JSON tree stands for a map. Static
   * mode replaces nothing.
   */
  boolean replaces(Class<?> type);

  /**
   * Returns the map, list, single value or nil that such an object stands for. A template can still
   * call the object's own methods, and a function that asks for the object's type still gets it.
   */
  @Nullable Object replacement(Object value);

  /**
   * Tells whether to leave a property out where all of them are wanted, as in printing. A template
   * that names the property still reads it.
   */
  boolean hides(Class<?> type, String property);

  /**
   * Tells whether a class's {@code toString} may give a hidden property away, as a generated one
   * does. Its objects then print as their other properties.
   */
  boolean hidesText(Class<?> type);
}
