package dev.platen.template.internal.value;

/**
 * Tells which classes an engine may hold on to. A server unloads an application by dropping its
 * class loader, which works only if nothing that lives longer refers to one of its classes.
 */
public final class Loaders {
  private Loaders() {}

  /** Tells whether a class stays loaded for as long as Platen does. */
  public static boolean outlivesPlaten(Class<?> type) {
    return outlives(type, Loaders.class);
  }

  /** Tells whether a class stays loaded for as long as another does. */
  public static boolean outlives(Class<?> type, Class<?> other) {
    ClassLoader loader = type.getClassLoader();
    ClassLoader ancestor = other.getClassLoader();
    while (ancestor != loader && ancestor != null) {
      ancestor = ancestor.getParent();
    }
    return ancestor == loader;
  }
}
