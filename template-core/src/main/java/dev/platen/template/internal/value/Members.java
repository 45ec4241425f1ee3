package dev.platen.template.internal.value;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.scalar.Complex;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.time.NamedInt;
import dev.platen.template.internal.time.TimeValues;
import dev.platen.template.spi.Accessor;
import dev.platen.template.spi.DataView;
import dev.platen.template.spi.FieldSource;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the shape of a class, by what an engine has registered or else by what the class is. */
public final class Members {
  /** An accessor that was registered for a type. */
  public record Dynamic<T>(Class<T> type, Accessor<? super T> accessor) {
    public Dynamic {
      requireNonNull(type, "type");
      requireNonNull(accessor, "accessor");
    }
  }

  /** A property that was registered for a type. */
  public record Fixed<T>(
      Class<T> type, String name, Function<? super T, ? extends @Nullable Object> getter)
      implements Member {
    public Fixed {
      requireNonNull(type, "type");
      requireNonNull(name, "name");
      requireNonNull(getter, "getter");
    }

    @Override
    public @Nullable Object read(Object receiver) {
      return getter.apply(type.cast(receiver));
    }
  }

  static final Shape TEXT_ONLY = new Shape.Listed(Map.of());

  private final List<Dynamic<?>> accessors;
  private final List<Fixed<?>> properties;
  private final List<Class<?>> allowed;
  private final @Nullable DataView view;
  private final boolean staticMode;
  private final Map<Class<?>, Shape> registered = new ConcurrentHashMap<>();

  public Members(
      List<Dynamic<?>> accessors,
      List<Fixed<?>> properties,
      List<Class<?>> allowed,
      @Nullable DataView view,
      boolean staticMode) {
    this.view = view;
    this.accessors = List.copyOf(accessors);
    this.properties = List.copyOf(properties);
    this.allowed = List.copyOf(allowed);
    this.staticMode = staticMode;
  }

  public boolean isStatic() {
    return staticMode;
  }

  /** Returns what an optional or a replaced object stands for, or else the value itself. */
  public @Nullable Object see(@Nullable Object given) {
    Object value = Optionals.unwrap(given);
    DataView chosen = view;
    return chosen != null && value != null && isReplaced(value)
        ? Optionals.unwrap(chosen.replacement(value))
        : value;
  }

  /** Tells whether the engine's view has another value for this one. */
  public boolean isReplaced(@Nullable Object value) {
    DataView chosen = view;
    return chosen != null
        && value != null
        && value.getClass().getClassLoader() != null
        && !(value instanceof Special)
        && !staticMode
        && chosen.replaces(value.getClass())
        && !isRegistered(value);
  }

  private boolean isRegistered(Object value) {
    for (Fixed<?> property : properties) {
      if (property.type().isInstance(value)) {
        return true;
      }
    }
    for (Dynamic<?> accessor : accessors) {
      if (accessor.type().isInstance(value)) {
        return true;
      }
    }
    return value instanceof FieldSource;
  }

  public Shape shapeOf(Object value) {
    if (accessors.isEmpty() && properties.isEmpty() && allowed.isEmpty() && view == null) {
      return natural(value);
    }
    Shape shape = registered.get(value.getClass());
    if (shape == null) {
      shape = choose(value);
      if (mayKeep(value.getClass())) {
        registered.put(value.getClass(), shape);
      }
    }
    return shape;
  }

  /**
   * Tells whether the class lives at least as long as this engine, which holds what is registered.
   */
  private boolean mayKeep(Class<?> type) {
    for (int i = 0; i < properties.size(); i++) {
      if (Loaders.outlives(type, properties.get(i).type())) {
        return true;
      }
    }
    return Loaders.outlivesPlaten(type);
  }

  private Shape choose(Object value) {
    var listed = new LinkedHashMap<String, Member>();
    for (Fixed<?> property : properties) {
      if (property.type().isInstance(value)) {
        listed.put(property.name(), property);
      }
    }
    if (!listed.isEmpty()) {
      return new Shape.Listed(listed);
    }
    for (int i = accessors.size() - 1; i >= 0; i--) {
      if (accessors.get(i).type().isInstance(value)) {
        return new AccessorShape<>(accessors.get(i));
      }
    }
    return isReplaced(value) ? new ReplacedShape(natural(value), this) : natural(value);
  }

  private Shape natural(Object value) {
    Class<?> granted = granted(value);
    boolean callsMethods = !staticMode || granted != null;
    Class<?> type = staticMode && granted != null ? granted : value.getClass();
    if (value instanceof FieldSource) {
      return AccessorShape.FIELD_SOURCE;
    } else if (value instanceof Map) {
      return !callsMethods || isOutOfReach(value) || (granted == null && isOwn(type))
          ? MapShape.INSTANCE
          : new MapShape(ReflectedShape.of(type, false));
    } else if (value instanceof Map.Entry) {
      return MapShape.entry();
    } else if (TimeValues.isTime(value) || value instanceof Duration) {
      return callsMethods ? new TimeShape(TimeValues.methodNames(value)) : TEXT_ONLY;
    } else if (value instanceof NamedInt) {
      // Only a time's methods give one, so those have been allowed.
      return new TimeShape(List.of("String"));
    } else if (value instanceof SizedInt || value instanceof Complex || isOutOfReach(value)) {
      return TEXT_ONLY;
    }
    Shape reflected = ReflectedShape.of(type, !callsMethods);
    return view == null ? reflected : PartlyHiddenShape.of(reflected, value, view);
  }

  /** Returns the narrowest type of the value whose methods are allowed, or null. */
  private @Nullable Class<?> granted(Object value) {
    Class<?> narrowest = null;
    for (int i = 0; i < allowed.size(); i++) {
      Class<?> type = allowed.get(i);
      if (type.isInstance(value) && (narrowest == null || narrowest.isAssignableFrom(type))) {
        narrowest = type;
      }
    }
    return narrowest == null || Resources.includes(value.getClass()) ? null : narrowest;
  }

  private static boolean isOwn(Class<?> type) {
    return type.getName().startsWith("dev.platen.") && type.getName().contains(".internal.");
  }

  // A class loader or a thread leads to classes and code, even if the application subclassed it.
  private static boolean isOutOfReach(Object value) {
    return isJdk(value.getClass())
        || value.getClass().isArray()
        || value instanceof ClassLoader
        || value instanceof Thread;
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    String module = type.getModule().getName();
    // Some of the JDK's tools are loaded beside the application. Proxies get modules named
    // jdk.proxyN.
    return loader == null
        || loader == ClassLoader.getPlatformClassLoader()
        || (module != null && module.startsWith("jdk.") && !module.startsWith("jdk.proxy"));
  }
}
