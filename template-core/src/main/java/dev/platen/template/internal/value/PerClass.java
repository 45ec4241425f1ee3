package dev.platen.template.internal.value;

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
  private final ClassValue<T> passing =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute(type);
        }
      };

  /** Makes the value. Threads that race may each call this. */
  protected abstract T compute(Class<?> type);

  public final T get(Class<?> type) {
    T value = lasting.get(type);
    if (value != null) {
      return value;
    } else if (!Loaders.outlivesPlaten(type)) {
      return passing.get(type);
    }
    value = compute(type);
    lasting.put(type, value);
    return value;
  }
}
