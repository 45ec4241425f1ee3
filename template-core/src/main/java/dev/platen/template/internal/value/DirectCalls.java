package dev.platen.template.internal.value;

import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a getter into a plain call, as the compiler does for a method reference. */
final class DirectCalls {
  private DirectCalls() {}

  /** Returns null where the getter's module does not allow it; reflection then goes on serving. */
  @SuppressWarnings("unchecked") // The call site was asked for a Function.
  static @Nullable Function<Object, @Nullable Object> function(Method getter) {
    if (!isPlain(getter)) {
      return null;
    }
    try {
      MethodHandles.Lookup lookup = lookupFor(getter.getDeclaringClass());
      MethodHandle target = lookup.unreflect(getter);
      CallSite site =
          LambdaMetafactory.metafactory(
              lookup,
              "apply",
              MethodType.methodType(Function.class),
              MethodType.methodType(Object.class, Object.class),
              target,
              target.type().wrap());
      return (Function<Object, @Nullable Object>) site.getTarget().invoke();
    } catch (VirtualMachineError fatal) {
      throw fatal;
    } catch (Throwable refused) {
      return null;
    }
  }

  /** Returns an accessible getter as a handle from {@code Object} to {@code Object}, or null. */
  static @Nullable MethodHandle handle(Method getter) {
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
