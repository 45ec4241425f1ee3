package dev.platen.template.internal.function;

import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns an accessible method into a plain call, as the compiler does for a method reference. */
public final class DirectCalls {
  private DirectCalls() {}

  /** A call with three values, of which a receiver is the first. */
  public interface Of3 {
    @Nullable Object apply(@Nullable Object a, @Nullable Object b, @Nullable Object c);
  }

  /** A call with four values, of which a receiver is the first. */
  public interface Of4 {
    @Nullable Object apply(
        @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d);
  }

  /** Returns null where the getter's module does not allow it; reflection then goes on serving. */
  @SuppressWarnings("unchecked") // The call site was asked for a Function.
  public static @Nullable Function<Object, @Nullable Object> function(Method getter) {
    return isPlain(getter)
        ? (Function<Object, @Nullable Object>) bind(getter, Function.class)
        : null;
  }

  /** Returns the method as an instance of an interface whose method is {@code apply}, or null. */
  static @Nullable Object bind(Method method, Class<?> face) {
    try {
      MethodHandles.Lookup lookup = lookupFor(method.getDeclaringClass());
      MethodHandle target = lookup.unreflect(method);
      CallSite site =
          LambdaMetafactory.metafactory(
              lookup,
              "apply",
              MethodType.methodType(face),
              target.type().generic(),
              target,
              target.type().wrap());
      return site.getTarget().invoke();
    } catch (VirtualMachineError fatal) {
      throw fatal;
    } catch (Throwable refused) {
      return null;
    }
  }

  /** Returns an accessible getter as a handle from {@code Object} to {@code Object}, or null. */
  public static @Nullable MethodHandle handle(Method getter) {
    try {
      return isPlain(getter)
          ? MethodHandles.lookup().unreflect(getter).asType(MethodType.genericMethodType(1))
          : null;
    } catch (IllegalAccessException refused) {
      return null;
    }
  }

  private static boolean isPlain(Method getter) {
    return getter.getParameterCount() == 0 && getter.getExceptionTypes().length == 0;
  }

  private static MethodHandles.Lookup lookupFor(Class<?> owner)
      throws ReflectiveOperationException {
    Module self = DirectCalls.class.getModule();
    if (owner.getModule() == self) {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
    }
    // The call's class is then defined here, so it must be able to name the owner.
    self.addReads(owner.getModule());
    if (Class.forName(owner.getName(), false, DirectCalls.class.getClassLoader()) != owner) {
      throw new ClassNotFoundException(owner.getName());
    }
    MethodHandles.lookup().accessClass(owner);
    return MethodHandles.lookup();
  }
}
