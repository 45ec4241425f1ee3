package dev.platen.template.internal.value;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A value for each class, kept where it stops no class loader from being unloaded: in Platen for a
 * class that outlives Platen, and on the class itself for any other.
 *
 * @param <T> the value's type
 */
public abstract class PerClass<T> {
  private final Map<Class<?>, T> lasting = new ConcurrentHashMap<>();
  private final ClassValue<Object[]> passing =
      new ClassValue<>() {
        @Override
        protected Object[] computeValue(Class<?> type) {
          return new Object[1];
        }
      };

  /** Makes the value. Threads that race may each call this. */
  protected abstract T compute(Class<?> type);

  public final T get(Class<?> type) {
    T value = lasting.get(type);
    if (value != null) {
      return value;
    } else if (!Loaders.outlivesPlaten(type)) {
      return ofPassing(type);
    }
    value = compute(type);
    lasting.put(type, value);
    return value;
  }

  /** A class of an unrelated loader may outlive Platen after all, so it holds its value weakly. */
  @SuppressWarnings("unchecked") // A slot holds only what this method has put there.
  private T ofPassing(Class<?> type) {
    Object[] slot = passing.get(type);
    Object kept = slot[0] instanceof WeakReference<?> weak ? weak.get() : slot[0];
    if (kept != null) {
      return (T) kept;
    }
    T value = compute(type);
    slot[0] = Loaders.outlives(PerClass.class, type) ? value : new WeakReference<>(value);
    return value;
  }
}
