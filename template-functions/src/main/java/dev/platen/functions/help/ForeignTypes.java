package dev.platen.functions.help;

import dev.platen.layout.internal.object.Plain;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Finds the Java types inside Kotlin's value classes and protobuf's generated messages. */
final class ForeignTypes {
  private ForeignTypes() {}

  static Type insideValueClass(Class<?> type) {
    return type.getName().equals("kotlin.time.Duration")
        ? Duration.class
        : resultOf(type, "unbox-impl");
  }

  /** Returns what a message with no field set stands for, or null if the class is not generated. */
  static @Nullable Object emptyMessage(Class<?> type) {
    try {
      return Plain.lazy(type.getMethod("getDefaultInstance").invoke(null));
    } catch (ReflectiveOperationException notGenerated) {
      return null;
    }
  }

  static Type ofField(Class<?> message, String name) {
    String getter = "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return resultOf(message, getter, getter + "List");
  }

  /** Returns the result type of the first of these methods that the class has. */
  private static Type resultOf(Class<?> type, String... methods) {
    for (String name : methods) {
      for (Method method : type.getMethods()) {
        if (method.getName().equals(name)
            && method.getParameterCount() == 0
            && !method.isBridge()) {
          return method.getGenericReturnType();
        }
      }
    }
    return Object.class;
  }
}
