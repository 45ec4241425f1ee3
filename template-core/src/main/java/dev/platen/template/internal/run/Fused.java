package dev.platen.template.internal.run;

import dev.platen.template.internal.value.PerClass;
import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A statement's fused code. That refers to the classes of the data, so where they come from a
 * loader below Platen's, it is kept on one of them and not by the template. It then goes when they
 * do.
 */
public final class Fused {
  private static final PerClass<Map<Fused, MethodHandle>> KEPT_ON_CLASSES =
      new PerClass<>() {
        @Override
        protected Map<Fused, MethodHandle> compute(Class<?> type) {
          return Collections.synchronizedMap(new WeakHashMap<>());
        }
      };

  private final @Nullable MethodHandle lasting;
  private final WeakReference<MethodHandle> passing;

  private Fused(@Nullable MethodHandle lasting, MethodHandle handle) {
    this.lasting = lasting;
    this.passing = new WeakReference<>(handle);
  }

  public static Fused of(Statement statement) {
    var fuser = new Fuser();
    MethodHandle handle = statement.fuse(fuser);
    Class<?> keeper = fuser.passingClass();
    var fused = new Fused(keeper == null ? handle : null, handle);
    if (keeper != null) {
      KEPT_ON_CLASSES.get(keeper).put(fused, handle);
    }
    return fused;
  }

  /** Returns the code, or null once its classes have been unloaded. */
  public @Nullable MethodHandle handle() {
    return lasting != null ? lasting : passing.get();
  }
}
