package dev.platen.layout.internal.object;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a value for each class without keeping any class loader alive.
 *
 * <p>A {@code ClassValue} alone stores its values in the classes. A value of ours in {@code
 * Boolean} would then keep Platen's loader, and the application with it, for ever.
 */
abstract class ClassCache<V> {
  /** For the classes that live at least as long as Platen does. */
  private final Map<Class<?>, V> longLived = new ConcurrentHashMap<>();

  private volatile @Nullable ClassValue<Object[]> others;

  abstract V compute(Class<?> type);

  final V get(Class<?> type) {
    V value = longLived.get(type);
    if (value != null) {
      return value;
    }
    if (!isAtOrAbove(type.getClassLoader(), ClassCache.class.getClassLoader())) {
      return ofOtherLoader(type);
    }
    value = compute(type);
    longLived.put(type, value);
    return value;
  }

  /** A class below Platen's loader may hold its value. An unrelated one holds it weakly. */
  @SuppressWarnings("unchecked") // A slot holds only what this method has put there.
  private V ofOtherLoader(Class<?> type) {
    ClassValue<Object[]> slots = others;
    if (slots == null) {
      slots = Slots.create();
      others = slots;
    }
    Object[] slot = slots.get(type);
    Object kept = slot[0] instanceof WeakReference<?> weak ? weak.get() : slot[0];
    if (kept != null) {
      return (V) kept;
    }
    V value = compute(type);
    boolean below = isAtOrAbove(ClassCache.class.getClassLoader(), type.getClassLoader());
    slot[0] = below ? value : new WeakReference<>(value);
    return value;
  }

  private static boolean isAtOrAbove(@Nullable ClassLoader upper, @Nullable ClassLoader lower) {
    for (ClassLoader loader = lower; loader != null; loader = loader.getParent()) {
      if (loader.equals(upper)) {
        return true;
      }
    }
    return upper == null;
  }

  private static final class Slots extends ClassValue<Object[]> {
    static ClassValue<Object[]> create() {
      return new Slots();
    }

    @Override
    protected Object[] computeValue(Class<?> type) {
      return new Object[1];
    }
  }
}
